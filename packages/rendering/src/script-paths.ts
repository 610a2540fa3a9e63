import type { Chunk } from "@bundler/chunks";
import { getUndoPath } from "@bundler/module-graph";
import type { RenderedBuild } from "./build";
import type { PathData } from "@bundler/output-files";
import { getChunkFilenameTemplate } from "./javascript-files";

/** The name of a chunk's script, once its hashes are known. */
export function scriptFilename(compilation: RenderedBuild, chunk: Chunk, hash = compilation.hash): string {
  const template = getChunkFilenameTemplate(chunk, compilation.outputOptions) as string;
  return compilation.getPath(template, {
    chunk,
    runtime: chunk.runtime,
    contentHashType: "javascript",
    hash,
  });
}

/** The name of a chunk's script with a stand-in for each hash, which is enough to know how deep it lies. */
export function scriptFilenameShape(compilation: RenderedBuild, chunk: Chunk): string {
  const data: PathData = { chunk, runtime: chunk.runtime, contentHashType: "javascript", hash: "x" };
  const template = getChunkFilenameTemplate(chunk, compilation.outputOptions);
  const text = typeof template === "function" ? (template as (data: PathData) => string)(data) : template;
  return compilation.getPath(text.replace(/\[(?:full|chunk|content)?hash(?::\w+)*\]/g, "x"), data);
}

/** The way from the folder of a chunk's script back to the output folder: `../`, or else nothing or `./`. */
export function pathToOutputFolder(compilation: RenderedBuild, chunk: Chunk, startWithDot: boolean): string {
  return getUndoPath(
    scriptFilenameShape(compilation, chunk),
    compilation.outputOptions.path ?? "",
    startWithDot,
  );
}
