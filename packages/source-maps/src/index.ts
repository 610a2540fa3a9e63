export { embeddedSheetComment } from "./embedded-sheet";
export { EvalDevToolModulePlugin, type EvalDevToolOptions } from "./eval-plugin";
export { EvalSourceMapDevToolPlugin } from "./eval-source-map-plugin";
export * as ModuleFilenameHelpers from "./module-filenames";
export { SourceMapDevToolModuleOptionsPlugin, type SourceMapOptions } from "./options";
export { SourceMapDevToolPlugin } from "./source-map-plugin";
