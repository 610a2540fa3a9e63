// The classes here only tap hooks. Each loads its algorithm when a build first needs it.
export * from "./asset-plugins";
export * from "./graph-plugins";
export * from "./ids/plugins";
export type { CacheGroupOptions, SplitChunksOptions } from "./split/options";
