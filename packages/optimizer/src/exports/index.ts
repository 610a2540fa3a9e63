export { InnerGraphPlugin } from "./inner-graph-plugin";
export { MangleExportsPlugin } from "./mangle-exports";
export { SideEffectsFlagPlugin } from "./side-effects-plugin";
export { FlagDependencyUsagePlugin } from "./used-exports-plugin";
