// The exports of this package that other packages define.

import type { FileCacheOptions } from "@bundler/config";
import { perCompilation as perBuild } from "@bundler/rendering";
import type { Compilation } from "./core/compilation";
import type { Offloader } from "./modules/offloader";
import type { Plugin } from "./core/types";

export {
  Cache,
  CacheFacade,
  type Etag,
  type GotHandler,
  type Hashable,
  ItemCacheFacade,
  MemoryCachePlugin,
} from "@bundler/cache";
export { type ChunkGraphBuilder, CodeGenerationResults, createChunks } from "@bundler/chunks";
export * from "@bundler/contexts";
export { awaited, settle } from "@bundler/hooks";
export * from "@bundler/logging";
export {
  type ConsultedPaths,
  markAsync,
  ModuleFactory,
  type ModuleFactoryContextInfo,
  type ModuleFactoryCreateData,
  type ModuleFactoryResult,
  NullFactory,
} from "@bundler/module-graph";
export type * from "@bundler/output-files";
export {
  AssetStage,
  contentOf,
  EmittedPath,
  hashContent,
  interpolatePath,
  OutputFolder,
  replaceFile,
} from "@bundler/output-files";
export * from "@bundler/rendering";
export { type DecodedText, decodeText, isUtf16 } from "@bundler/resolver";
export type * from "@bundler/watcher";
export { LazySet, NodeWatchFileSystem } from "@bundler/watcher";

export const perCompilation: <T>(create: (compilation: Compilation) => T) => (compilation: Compilation) => T =
  perBuild;

/** Makes the `DiskCachePlugin` of `@bundler/disk-cache`, which has to be installed. */
export function diskCachePlugin(options: FileCacheOptions, releases: string[]): Plugin {
  return new (require("@bundler/disk-cache").DiskCachePlugin)(options, releases);
}

/** The compilation's offloader, or else one that takes no file. */
export function parsePoolOf(compilation: Compilation): Pick<Offloader, "countParsed" | "offer"> {
  return compilation.offloader ?? { countParsed() {}, offer: () => false };
}
