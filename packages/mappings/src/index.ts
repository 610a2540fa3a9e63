export { type Edit, type EditedText, editText, mapAroundEdits } from "./edited-text";
export { mapOf } from "./map-of";
export { mapOfOffsets, offsetsOfMap } from "./offset-pairs";
export { Origins, TransformedSource } from "./transformed-source";
export type { MapOptions, SourceMap, TransformMap } from "./types";
