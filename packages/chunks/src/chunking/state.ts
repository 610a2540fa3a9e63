import type { ChunkGraphBuilder } from "@bundler/chunk-graph";
import type { OutputOptions } from "@bundler/config";
import type { Dependency, ModuleGraph } from "@bundler/module-graph";
import type { Chunk } from "../chunk";
import type { ChunkGraph } from "../chunk-graph";
import type { ChunkGroup } from "../chunk-group";
import type { Entrypoint } from "../entrypoint";
import type { EntryOptions } from "../types";

export interface EntryData {
  /** The modules that run when the entry starts. */
  dependencies: Dependency[];
  /** Modules that are in its chunk without being run. */
  includeDependencies: Dependency[];
  options: EntryOptions;
}

/** The part of a compilation that chunking reads and fills. */
export interface ChunkingState {
  compiler: { parts: { buildChunkGraph?: ChunkGraphBuilder } };
  outputOptions: OutputOptions;
  entries: Map<string, EntryData>;
  globalEntry: EntryData;
  moduleGraph: ModuleGraph;
  chunkGraph: ChunkGraph;
  chunks: Set<Chunk>;
  chunkGroups: ChunkGroup[];
  namedChunks: Map<string, Chunk>;
  namedChunkGroups: Map<string, ChunkGroup>;
  entrypoints: Map<string, Entrypoint>;
  asyncEntrypoints: Entrypoint[];
  errors: Error[];
  addChunk(name?: string | null): Chunk;
}
