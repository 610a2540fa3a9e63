import { Diagnostic, didYouMean } from "@bundler/diagnostics";
import { some } from "../format";
import type { Graph } from "./graph";
import { packagesOf, type Subject } from "./why";

/** The copies of the package with this name, or else the modules that it is the path of. */
export function findSubjects(graph: Graph, query: string): Subject[] {
  const copies = [...packagesOf(graph).values()].filter((copy) => copy.package.name === query);
  if (copies.length > 0) return copies;
  const names = graph.build.modules.map(({ name }) => name);
  return findByPath(names, query).map((place) => ({ name: names[place], modules: [place] }));
}

/** The places of the names that are this path, or else that end with it. Its extension may be left out. */
export function findByPath(names: string[], query: string): number[] {
  const wanted = query.replaceAll("\\", "/").replace(/^\.\//, "");
  const paths = names.map((name) => name.replace(/^.*!/, "").replace(/^\.\//, ""));
  const bare = (path: string): string => path.replace(/\?.*| \(.*\)$/, "");
  const tests: ((path: string) => boolean)[] = [
    (path) => path === wanted,
    (path) => bare(path) === wanted,
    (path) => `/${bare(path)}`.endsWith(`/${wanted}`),
    (path) => `/${bare(path).replace(/\.\w+$/, "")}`.endsWith(`/${wanted}`),
  ];
  const found =
    tests
      .map((test) => [...paths.keys()].filter((place) => test(paths[place])))
      .find((places) => places.length > 0) ?? [];
  const files = [...new Set(found.map((place) => bare(paths[place])))];
  if (files.length > 1)
    throw new Diagnostic(`"${query}" could be any of ${files.length} modules.`, {
      code: "ambiguous-module",
      hint: some(files, 10).join("\n"),
    });
  return found;
}

export function notFound(query: string, names: string[]): Diagnostic {
  const last = (name: string): string => name.slice(name.lastIndexOf("/") + 1);
  const nearest = didYouMean(last(query), names.map(last));
  return new Diagnostic(`The build has no module or package "${query}".`, {
    code: "unknown-module",
    hint: nearest
      ? `Did you mean "${names.find((name) => last(name) === nearest)}"?`
      : "Nothing imports it, or only a barrel file whose export of it is never used.",
  });
}
