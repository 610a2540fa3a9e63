import type { Chunk, ChunkGraph } from "@bundler/chunks";
import type { OutputOptions } from "@bundler/config";
import { scriptEntryModules } from "./entry-startup";

export type ChunkFilenameTemplate = NonNullable<Chunk["filenameTemplate"]>;

/** Whether a script is written for the chunk. One that holds only CSS, say, has none to load. */
export function chunkHasJs(chunk: Chunk, chunkGraph: ChunkGraph): boolean {
  return (
    scriptEntryModules(chunk, chunkGraph).length > 0 ||
    Boolean(chunkGraph.getChunkModulesIterableBySourceType(chunk, "javascript"))
  );
}

export function getChunkFilenameTemplate(chunk: Chunk, output: OutputOptions): ChunkFilenameTemplate {
  if (chunk.filenameTemplate) return chunk.filenameTemplate;
  if (chunk.isHotUpdate()) return output.hotUpdateChunkFilename as ChunkFilenameTemplate;
  if (chunk.getEntryOptions()?.worker) return output.workerChunkFilename as ChunkFilenameTemplate;
  return (chunk.canBeInitial() ? output.filename : output.chunkFilename) as ChunkFilenameTemplate;
}
