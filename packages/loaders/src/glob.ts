import picomatch from "picomatch";
import { invalidRule } from "./rule-error";

/** A relative pattern matches at any depth, and one that starts with `!` takes paths away. */
export function compileGlobs(path: string, option: unknown): (resource: string) => boolean {
  const patterns = [option].flat();
  if (!patterns.every((pattern): pattern is string => typeof pattern === "string" && pattern !== "")) {
    throw invalidRule(path, "must be a pattern or an array of patterns");
  }
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!")).map(compileGlob);
  const unwanted = patterns
    .filter((pattern) => pattern.startsWith("!"))
    .map((pattern) => compileGlob(pattern.slice(1)));
  return (resource) => {
    const matches = (test: (path: string) => boolean): boolean => test(resource.replaceAll("\\", "/"));
    return (wanted.length === 0 || wanted.some(matches)) && !unwanted.some(matches);
  };
}

function compileGlob(pattern: string): (path: string) => boolean {
  const portable = pattern.replaceAll("\\", "/").replace(/^\.\//, "");
  return picomatch(/^(?:\/|[a-z]:\/|\*\*\/)/i.test(portable) ? portable : `**/${portable}`, { dot: true });
}
