import type { FileCacheOptions } from "@bundler/config";
import type { Plugin } from "../core/types";

export { MemoryCachePlugin } from "./memory-cache-plugin";
export type { CacheMiss, CacheReport } from "./module-store";

/** The plugin for `cache: { type: "filesystem" }`. Its code is loaded only by builds that use it. */
export function diskCachePlugin(options: FileCacheOptions, releases: string[]): Plugin {
  const { DiskCachePlugin } =
    require("./disk/disk-cache-plugin") as typeof import("./disk/disk-cache-plugin");
  return new DiskCachePlugin(options, releases);
}
