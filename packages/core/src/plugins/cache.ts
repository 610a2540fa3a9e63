import { diskCachePlugin, MemoryCachePlugin, type Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import { releases } from "../releases";

/** The stores behind `compiler.cache`. */
export function cachePlugins({ cache }: Options): Plugin[] {
  if (!cache) return [];
  if (cache.type === "memory") return [new MemoryCachePlugin(cache)];
  const maxGenerations = cache.maxMemoryGenerations;
  return [
    ...(maxGenerations === 0 ? [] : [new MemoryCachePlugin({ maxGenerations })]),
    diskCachePlugin(cache, releases()),
  ];
}
