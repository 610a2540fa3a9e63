export { Bitset } from "./bitset";
export { buildChunkGraph } from "./build-chunk-graph";
export { ChunkSets, type ChunkSet } from "./chunk-sets";
export { partitionBySize, stableHash, type SizedItem, type Sizes } from "./partition";
export type * from "./types";
