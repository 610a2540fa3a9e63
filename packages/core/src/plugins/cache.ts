import { MemoryCachePlugin } from "@bundler/cache";
import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { releases } from "../releases";

/** What one build leaves for the next, and the stores behind `compiler.cache`. */
export function cachePlugins({ cache }: Options): Plugin[] {
  if (!cache) return [];
  const { RebuildPlugin } = require("@bundler/rebuilds") as typeof import("@bundler/rebuilds");
  if (cache.type === "memory") return [new RebuildPlugin(), new MemoryCachePlugin(cache)];
  const { DiskCachePlugin } = require("@bundler/disk-cache") as typeof import("@bundler/disk-cache");
  const maxGenerations = cache.maxMemoryGenerations;
  return [
    new RebuildPlugin(),
    ...(maxGenerations === 0 ? [] : [new MemoryCachePlugin({ maxGenerations })]),
    new DiskCachePlugin(cache, releases()),
  ];
}
