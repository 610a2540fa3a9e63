export * from "./javascript-files";
export * from "./javascript-hooks";
export * from "./entry-startup";
export * from "./script-paths";
export * from "./per-compilation";
export * from "./static-urls";
export * from "./entry-hints";
export * from "./url-hints";
