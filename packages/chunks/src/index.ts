export { Chunk, HotUpdateChunk } from "./chunk";
export { ChunkGraph } from "./chunk-graph";
export { ChunkGroup } from "./chunk-group";
export { Entrypoint } from "./entrypoint";
export * from "./comparators";
export type * from "./types";
