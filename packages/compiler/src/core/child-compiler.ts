import type { Chunk } from "@bundler/chunks";
import { makePathsRelative } from "@bundler/module-graph";
import { awaited } from "@bundler/hooks";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";
import type { Falsy, Plugin, Records } from "./types";

/** Taps on these are about the parent's own build. A child inherits all others. */
const NOT_INHERITED = new Set(["make", "compile", "emit", "afterEmit", "invalid", "done", "thisCompilation"]);

/** Makes a new compiler the child of a compilation. */
export function adoptChild(
  child: Compiler,
  compilation: Compilation,
  name: string,
  index: number,
  plugins: (Plugin | Falsy)[] = [],
): Compiler {
  const parent = compilation.compiler;
  child.name = name;
  child.parentCompilation = compilation;
  child.compilerPath = `${parent.compilerPath}${name}|${index}|`;

  const siblings = (parent.records[makePathsRelative(parent.context, name)] ??= []) as Records[];
  child.records = siblings[index] ??= {};

  child.applyPlugins(plugins);
  for (const hook of Object.keys(parent.hooks) as (keyof Compiler["hooks"])[]) {
    if (!NOT_INHERITED.has(hook) && child.hooks[hook]) child.hooks[hook].taps = [...parent.hooks[hook].taps];
  }
  compilation.hooks.childCompiler.call(child, name, index);
  return child;
}

/** Compiles, and hands the assets to the parent compilation. */
export async function runAsChild(child: Compiler): Promise<[entries: Chunk[], compilation: Compilation]> {
  const startTime = Date.now();
  const compilation = await awaited<Compilation>((done) => child.compile(done));
  child.parentCompilation?.children.push(compilation);
  for (const { name, source, info } of compilation.getAssets())
    child.parentCompilation?.emitAsset(name, source, info);
  compilation.startTime = startTime;
  compilation.endTime = Date.now();
  return [[...compilation.entrypoints.values()].flatMap((entrypoint) => entrypoint.chunks), compilation];
}
