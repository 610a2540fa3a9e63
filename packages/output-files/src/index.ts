export * from "./asset-table";
export type * from "./asset-types";
export * from "./emitted-path";
export * from "./output-folder";
export * from "./path-template";
export * from "./process-assets";
export { replaceFile } from "./replace-file";
