export { createChunks } from "./create-chunks";
export type { ChunkGraphBuilder } from "@bundler/chunk-graph";
