import { repeatable } from "@bundler/hooks";
import type { Chunk } from "@bundler/chunks";
import { ConstDependency, type Module, RuntimeGlobals } from "@bundler/module-graph";
import { literal } from "@bundler/runtime-templates";
import { ReplaceSource } from "webpack-sources";
import type { RenderedBuild } from "./build";
import { getJavascriptHooks } from "./javascript-hooks";
import { perCompilation } from "./per-compilation";
import { pathToOutputFolder } from "./script-paths";

const NAME = "StaticUrls";
/** Stands for the way to the output folder, since one module's code may be written to files at several depths. */
const OUTPUT_FOLDER = "__BUNDLER_OUTPUT_FOLDER__/";
const HOLDS_OUTPUT_FOLDER = "static url";
const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/)/i;

/**
 * The arguments of a `new URL()` that needs no runtime, and that the next bundler can follow. Nothing where the
 * address may be known only at run time.
 */
export function staticUrlArguments(
  compilation: RenderedBuild,
  name: string,
  ownPublicPath: string | undefined,
  runtimeRequirements: Set<string>,
): string | undefined {
  const { publicPath, importMetaName } = compilation.outputOptions;
  const folder = ownPublicPath ?? (publicPath === "auto" ? "" : publicPath);
  if (typeof folder !== "string" || folder.includes("[") || !allowsStaticUrls(compilation)) return undefined;
  if (ABSOLUTE.test(folder + name)) return `${literal(folder + name)}, ${importMetaName}.url`;
  // The way from one relative public path to another is known only at run time.
  if (ownPublicPath !== undefined && relativePublicFolder(compilation) !== "") return undefined;
  runtimeRequirements.add(HOLDS_OUTPUT_FOLDER);
  const path = ((ownPublicPath ?? "") + name).replace(/^\.\//, "");
  return `${literal(OUTPUT_FOLDER + path)}, ${importMetaName}.url`;
}

/** The build's public path, if that leads from the output folder to another. */
function relativePublicFolder({ outputOptions: { publicPath } }: RenderedBuild): string {
  const isRelative = typeof publicPath === "string" && publicPath !== "auto" && !ABSOLUTE.test(publicPath);
  return isRelative ? publicPath.replace(/^\.\//, "") : "";
}

/** A lazy chunk was itself loaded through the public path, and an entry's was not. */
function pathToFiles(compilation: RenderedBuild, chunk: Chunk): string {
  const toRoot = pathToOutputFolder(compilation, chunk, true);
  return chunk.canBeInitial() ? toRoot + relativePublicFolder(compilation) : toRoot;
}

/** Whether modules' code can use `import.meta`. Code that is evaluated from a string can't. */
export function hasImportMeta({ outputOptions, options }: RenderedBuild): boolean {
  return Boolean(outputOptions.module) && !JSON.stringify(options.devtool).includes("eval");
}

const allowsStaticUrls = perCompilation((compilation: RenderedBuild): boolean => {
  const { outputOptions, entries, modules } = compilation;
  if (!hasImportMeta(compilation) || outputOptions.chunkFormat !== "module") return false;
  const hasOwnBase = [...entries.values()].some(
    ({ options: own }) => (own.baseUri ?? own.publicPath) !== undefined,
  );
  return !hasOwnBase && ![...modules].some(namesLocation);
});

/** Whether the module uses `__webpack_public_path__` or `__webpack_base_uri__`, which it may set. */
function namesLocation(module: Module): boolean {
  const locations: string[] = [RuntimeGlobals.publicPath, RuntimeGlobals.baseURI];
  return ((module as { modules?: Module[] }).modules ?? [module]).some(({ presentationalDependencies }) =>
    presentationalDependencies?.some(
      (edit) => edit instanceof ConstDependency && locations.includes(edit.expression),
    ),
  );
}

export function completeStaticUrls(compilation: RenderedBuild): void {
  const hooks = getJavascriptHooks(compilation);
  hooks.renderModuleContent.tap(repeatable(NAME, -100), (source, module, { chunk, chunkGraph }) => {
    if (!chunkGraph.getModuleRuntimeRequirements(module, chunk.runtime).has(HOLDS_OUTPUT_FOLDER))
      return source;
    const folder = pathToFiles(compilation, chunk);
    const completed = new ReplaceSource(source);
    for (const { index } of source.source().toString().matchAll(new RegExp(OUTPUT_FOLDER, "g"))) {
      completed.replace(index, index + OUTPUT_FOLDER.length - 1, folder);
    }
    return completed;
  });
  hooks.chunkHash.tap(NAME, (chunk, hash, { chunkGraph }) => {
    if (!chunkGraph.getChunkRuntimeRequirements(chunk).has(HOLDS_OUTPUT_FOLDER)) return;
    hash.update(pathToFiles(compilation, chunk));
  });
}
