import type { SourceLocation } from "@bundler/diagnostics";
import type { AsyncDependenciesBlock, Module } from "@bundler/module-graph";
import type { EntryDescriptionNormalized } from "@bundler/config";

export type ChunkId = string | number;
export type ModuleId = string | number;

/** A file name pattern, or a function that gives one. The compiler knows the function's arguments. */
export type ChunkFilenameTemplate = string | { name(pathData: object, assetInfo?: object): string }["name"];

/** What the chunk graph needs of a module that is part of the runtime. */
export interface ChunkRuntimeModule extends Module {
  name: string;
  stage: number;
  /** Its code holds the hashes of other chunks. */
  dependentHash?: boolean;
  getGeneratedCode(): string | null | undefined;
  shouldIsolate(): boolean;
}

export interface ChunkGroupOptions {
  name?: string | null;
  preloadOrder?: number;
  prefetchOrder?: number;
  fetchPriority?: "auto" | "low" | "high";
}

export type EntryOptions = Omit<EntryDescriptionNormalized, "import"> & { name?: string };

/** The place that asked for a chunk group: an entry of the config, or a split point. */
export interface ChunkGroupOrigin {
  /** The split point, where the origin is one. */
  block?: AsyncDependenciesBlock;
  module: Module | null;
  loc: SourceLocation;
  request: string;
}

export interface ChunkSizeOptions {
  /** The cost of one request, in bytes. The default is 10,000. */
  chunkOverhead?: number;
  /** How much more a byte weighs in an initial chunk. The default is 10. */
  entryChunkMultiplicator?: number;
}

export interface HashSink {
  update(data: string): unknown;
}

export interface ModuleHashes {
  hash: string;
  renderedHash: string;
}
