export { mapOf } from "./map-of";
export { Origins, TransformedSource } from "./transformed-source";
export type { MapOptions, SourceMap, TransformMap } from "./types";
