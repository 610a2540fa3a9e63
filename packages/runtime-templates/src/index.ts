export { CodeStyle, type Environment, type StyleOptions } from "./code-style";
export { js, type Part } from "./js";
export { Template } from "./template";
export { literal } from "./text";
export { templates } from "./templates";
export type { NameGroup, NamePiece } from "./chunk-filename";
export type { LoaderOptions } from "./loaders/chunk-table";
export type { Hint } from "./resource-hints";
export type { Id, Startup } from "./startup";
