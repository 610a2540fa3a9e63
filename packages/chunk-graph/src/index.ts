export { Bitset } from "./bitset";
export { buildChunkGraph } from "./build-chunk-graph";
export type * from "./types";
