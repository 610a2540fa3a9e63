import type { Hash } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import { perCompilation } from "@bundler/compiler";
import { SyncBailHook, SyncHook, SyncWaterfallHook } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";
import type { Source } from "webpack-sources";

export const cssHooksOf = perCompilation(() => ({
  /** Gets a chunk's sheets sorted by name, and may give the order to write them in. */
  orderModules: new SyncBailHook<[Chunk, Module[], object], Module[] | undefined>([
    "chunk",
    "modules",
    "compilation",
  ]),
  chunkHash: new SyncHook<[Chunk, Hash, object]>(["chunk", "hash", "context"]),
  renderModulePackage: new SyncWaterfallHook<[Source, Module, object]>(["source", "module", "renderContext"]),
}));

/** Each gets the statements that make `link` for `chunkId`. */
export const loadingHooksOf = perCompilation(() => ({
  createStylesheet: new SyncWaterfallHook<[string, Chunk]>(["source", "chunk"]),
  /** Gets the statements that put `link` in the document, if `needAttach`. In a hot update, `hmr` is the link that it replaces. */
  linkInsert: new SyncWaterfallHook<[string, Chunk]>(["source", "chunk"]),
  linkPreload: new SyncWaterfallHook<[string, Chunk]>(["source", "chunk"]),
  linkPrefetch: new SyncWaterfallHook<[string, Chunk]>(["source", "chunk"]),
}));
