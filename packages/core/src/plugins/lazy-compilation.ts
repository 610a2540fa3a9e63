import type { Plugin } from "@bundler/compiler";
import type { Options } from "@bundler/config";

export function lazyCompilationPlugins({ experiments: { lazyCompilation } }: Options): Plugin[] {
  if (!lazyCompilation) return [];
  const { LazyCompilationPlugin } = require("@bundler/hmr") as typeof import("@bundler/hmr");
  return [new LazyCompilationPlugin(lazyCompilation)];
}
