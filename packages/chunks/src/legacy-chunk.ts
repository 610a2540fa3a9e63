import type { Module } from "@bundler/module-graph";
import type { Chunk } from "./chunk";
import type { ChunkGraph } from "./chunk-graph";
import type { Order } from "./comparators";
import { compareModulesByIdentifier } from "./comparators";
import type { ChunkId, ChunkSizeOptions } from "./types";

export const graphOfChunk = new WeakMap<object, ChunkGraph>();

export function graphOf(chunk: object): ChunkGraph {
  const graph = graphOfChunk.get(chunk);
  if (!graph) throw new Error("This chunk is in no chunk graph. Ask compilation.chunkGraph instead.");
  return graph;
}

interface ChunkMaps {
  hash: Record<ChunkId, string | undefined>;
  contentHash: Record<string, Record<ChunkId, string>>;
  name: Record<ChunkId, string>;
}

/** The methods that a chunk had in webpack 4, which plugins still call. Each asks the chunk graph. */
export abstract class LegacyChunk {
  get entryModule(): Module | undefined {
    return [...graphOf(this).getChunkEntryModulesIterable(this as unknown as Chunk)].at(-1);
  }

  get modulesIterable(): Iterable<Module> {
    const chunk = this as unknown as Chunk;
    return graphOf(this).getOrderedChunkModulesIterable(chunk, compareModulesByIdentifier);
  }

  hasEntryModule(this: Chunk): boolean {
    return graphOf(this).getNumberOfEntryModules(this) > 0;
  }

  addModule(this: Chunk, module: Module): boolean {
    const isNew = !this.containsModule(module);
    graphOf(this).connectChunkAndModule(this, module);
    return isNew;
  }

  removeModule(this: Chunk, module: Module): void {
    graphOf(this).disconnectChunkAndModule(this, module);
  }

  moveModule(this: Chunk, module: Module, target: Chunk): void {
    this.removeModule(module);
    graphOf(this).connectChunkAndModule(target, module);
  }

  containsModule(this: Chunk, module: Module): boolean {
    return graphOf(this).isModuleInChunk(module, this);
  }

  getModules(this: Chunk): Module[] {
    return graphOf(this).getChunkModules(this);
  }

  getNumberOfModules(this: Chunk): number {
    return graphOf(this).getNumberOfChunkModules(this);
  }

  isEmpty(this: Chunk): boolean {
    return this.getNumberOfModules() === 0;
  }

  compareTo(this: Chunk, other: Chunk): Order {
    return graphOf(this).compareChunks(this, other);
  }

  remove(this: Chunk): void {
    graphOf(this).disconnectChunk(this);
  }

  canBeIntegrated(this: Chunk, other: Chunk): boolean {
    return graphOf(this).canChunksBeIntegrated(this, other);
  }

  integrate(this: Chunk, other: Chunk): boolean {
    if (!this.canBeIntegrated(other)) return false;
    graphOf(this).integrateChunks(this, other);
    return true;
  }

  modulesSize(this: Chunk): number {
    return graphOf(this).getChunkModulesSize(this);
  }

  size(this: Chunk, options?: ChunkSizeOptions): number {
    return graphOf(this).getChunkSize(this, options);
  }

  integratedSize(this: Chunk, other: Chunk, options?: ChunkSizeOptions): number {
    return graphOf(this).getIntegratedChunksSize(this, other, options);
  }

  hasModuleInGraph(
    this: Chunk,
    filter: (module: Module) => boolean,
    chunkFilter?: (chunk: Chunk, graph: ChunkGraph) => boolean,
  ): boolean {
    return graphOf(this).hasModuleInGraph(this, filter, chunkFilter);
  }

  getChunkModuleMaps(this: Chunk, filter: (module: Module) => boolean): { id: object; hash: object } {
    const graph = graphOf(this);
    return {
      id: graph.getChunkModuleIdMap(this, filter),
      hash: graph.getChunkModuleRenderedHashMap(this, filter),
    };
  }

  getChunkMaps(this: Chunk, realHash?: boolean): ChunkMaps {
    const maps: ChunkMaps = { hash: {}, contentHash: {}, name: {} };
    for (const chunk of this.getAllAsyncChunks()) {
      const id = chunk.id as ChunkId;
      maps.hash[id] = realHash ? chunk.hash : chunk.renderedHash;
      if (chunk.name) maps.name[id] = chunk.name;
      for (const [type, hash] of Object.entries(chunk.contentHash)) {
        (maps.contentHash[type] ??= {})[id] = hash;
      }
    }
    return maps;
  }
}
