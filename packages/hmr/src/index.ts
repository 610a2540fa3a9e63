export { HotModuleReplacementPlugin } from "./hot-module-replacement-plugin";
export { LazyCompilationPlugin } from "./lazy/lazy-compilation-plugin";
export { contentHashOf } from "./updates/state";
