export { LazySet } from "./lazy-set";
export { NodeWatchFileSystem } from "./node-watch-file-system";
export { PathChanges } from "./path-changes";
export { PathSet } from "./path-set";
export type * from "./types";
export * from "./path-index";
