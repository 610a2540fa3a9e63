import type { RuntimeSpec } from "@bundler/module-graph";
import { ListSet, mergeRuntime, SortableSet } from "@bundler/module-graph";
import type { ChunkGraph } from "./chunk-graph";
import type { ChunkGroup } from "./chunk-group";
import { compareChunkGroupsByIndex, compareIds, compareStrings } from "./comparators";
import type { Entrypoint } from "./entrypoint";
import { LegacyChunk } from "./legacy-chunk";
import { withDescendants } from "./reachable";
import type { ChunkFilenameTemplate, ChunkId, EntryOptions, HashSink } from "./types";

type ChunkFilter = (chunk: Chunk, graph: ChunkGraph) => boolean;

let nextDebugId = 1000;

/** A unit of output and of loading. Which modules it holds is kept in the `ChunkGraph`. */
export class Chunk extends LegacyChunk {
  id: ChunkId | null = null;
  /** Its own id, and those of the chunks whose modules it includes. */
  ids: ChunkId[] | null = null;
  debugId = nextDebugId++;
  name: string | null | undefined;
  idNameHints = new SortableSet<string>(undefined, compareStrings);
  preventIntegration = false;
  filenameTemplate: ChunkFilenameTemplate | undefined = undefined;
  cssFilenameTemplate: ChunkFilenameTemplate | undefined = undefined;
  runtime: RuntimeSpec = undefined;
  files: Set<string> = new ListSet();
  auxiliaryFiles = new Set<string>();
  rendered = false;
  hash: string | undefined = undefined;
  contentHash: Record<string, string> = Object.create(null);
  renderedHash: string | undefined = undefined;
  chunkReason: string | undefined = undefined;
  extraAsync = false;

  private readonly groups = new SortableSet<ChunkGroup>(undefined, compareChunkGroupsByIndex);

  constructor(name?: string | null) {
    super();
    this.name = name;
  }

  hasRuntime(): boolean {
    for (const group of this.groups) {
      if (group.isEntrypoint() && group.getRuntimeChunk() === this) return true;
    }
    return false;
  }

  isHotUpdate(): boolean {
    return false;
  }

  canBeInitial(): boolean {
    for (const group of this.groups) if (group.isInitial()) return true;
    return false;
  }

  isOnlyInitial(): boolean {
    for (const group of this.groups) if (!group.isInitial()) return false;
    return this.groups.size > 0;
  }

  getEntryOptions(): EntryOptions | undefined {
    for (const group of this.groups) {
      if (group.isEntrypoint()) return group.options as EntryOptions;
    }
    return undefined;
  }

  addGroup(group: ChunkGroup): void {
    this.groups.add(group);
  }

  removeGroup(group: ChunkGroup): void {
    this.groups.delete(group);
  }

  isInGroup(group: ChunkGroup): boolean {
    return this.groups.has(group);
  }

  getNumberOfGroups(): number {
    return this.groups.size;
  }

  get groupsIterable(): SortableSet<ChunkGroup> {
    this.groups.sort();
    return this.groups;
  }

  disconnectFromGroups(): void {
    for (const group of this.groups) group.removeChunk(this);
  }

  /** Makes `part` load wherever this chunk loads, just before it. */
  split(part: Chunk): void {
    for (const group of this.groups) {
      group.insertChunk(part, this);
      part.addGroup(group);
    }
    for (const hint of this.idNameHints) part.idNameHints.add(hint);
    part.runtime = mergeRuntime(part.runtime, this.runtime);
  }

  /** Hashes the chunk's identity and what it starts. The compiler adds the code of its modules. */
  updateHash(hash: HashSink, graph: ChunkGraph): void {
    hash.update(`${this.id} ${this.ids?.join() ?? ""} ${this.name ?? ""} `);
    for (const [module, entrypoint] of graph.getChunkEntryModulesWithChunkGroupIterable(this)) {
      hash.update(`entry ${graph.getModuleId(module)} ${entrypoint?.id}`);
    }
  }

  /** The chunks that may be loaded on demand from here. */
  getAllAsyncChunks(): Set<Chunk> {
    const groups = [...this.groupsIterable];
    const alwaysThere = new Set(
      groups[0]?.chunks.filter((chunk) => groups.every((group) => chunk.isInGroup(group))),
    );
    const initial = new Set(groups);
    const lazy = new Set<ChunkGroup>();
    for (const group of initial) {
      // An entry that depends on this one shares its runtime, but the page loads it.
      for (const child of group.childrenIterable) (child.isEntrypoint() ? initial : lazy).add(child);
    }
    const chunks = chunksOf(withDescendants(lazy));
    for (const chunk of alwaysThere) chunks.delete(chunk);
    return chunks;
  }

  getAllInitialChunks(): Set<Chunk> {
    const groups = new Set<ChunkGroup>();
    for (const group of this.groupsIterable) if (group.isInitial()) groups.add(group);
    for (const group of groups) {
      for (const child of group.childrenIterable) if (child.isInitial()) groups.add(child);
    }
    return chunksOf(groups);
  }

  /** This chunk, those that load with it, and all that they can load. */
  getAllReferencedChunks(): Set<Chunk> {
    return chunksOf(withDescendants(this.groupsIterable));
  }

  getAllReferencedAsyncEntrypoints(): Set<Entrypoint> {
    const entrypoints = new Set<Entrypoint>();
    for (const group of withDescendants(this.groupsIterable)) {
      for (const entrypoint of group.asyncEntrypointsIterable) entrypoints.add(entrypoint);
    }
    return entrypoints;
  }

  hasAsyncChunks(): boolean {
    return this.getAllAsyncChunks().size > 0;
  }

  /** The ids to preload and to prefetch with this chunk. A group's last chunk speaks for the group. */
  getChildIdsByOrders(graph: ChunkGraph, filter?: ChunkFilter): Record<string, ChunkId[]> {
    const ids: Record<string, Set<ChunkId>> = {};
    const groups = [...this.groupsIterable].filter((group) => group.chunks.at(-1) === this);
    for (const { key, child } of orderedChildren(groups, graph)) {
      for (const chunk of child.chunks) {
        if (filter && !filter(chunk, graph)) continue;
        (ids[key.slice(0, -"Order".length)] ??= new Set()).add(chunk.id as ChunkId);
      }
    }
    return Object.fromEntries(Object.entries(ids).map(([kind, set]) => [kind, [...set]]));
  }

  /** `type` is an option's name, such as `prefetchOrder`. Each item says what to fetch after what. */
  getChildrenOfTypeInOrder(
    graph: ChunkGraph,
    type: string,
  ): { onChunks: Chunk[]; chunks: Set<Chunk> }[] | undefined {
    const runs: { onChunks: Chunk[]; chunks: Set<Chunk> }[] = [];
    for (const { key, parent, child } of orderedChildren(this.groupsIterable, graph)) {
      if (key !== type) continue;
      if (runs.at(-1)?.onChunks !== parent.chunks) {
        runs.push({ onChunks: parent.chunks, chunks: new Set() });
      }
      for (const chunk of child.chunks) runs[runs.length - 1].chunks.add(chunk);
    }
    return runs.length > 0 ? runs : undefined;
  }

  /** For each kind of hint, a table from a chunk's id to the ids that it hints at. */
  getChildIdsByOrdersMap(
    graph: ChunkGraph,
    includeDirectChildren?: boolean,
    filter?: ChunkFilter,
  ): Record<string, Record<ChunkId, ChunkId[]>> {
    const tables: Record<string, Record<ChunkId, ChunkId[]>> = Object.create(null);
    const own = includeDirectChildren ? chunksOf(this.groupsIterable) : [];
    for (const chunk of [...own, ...this.getAllAsyncChunks()]) {
      for (const [kind, ids] of Object.entries(chunk.getChildIdsByOrders(graph, filter))) {
        (tables[kind] ??= Object.create(null))[chunk.id as ChunkId] = ids;
      }
    }
    return tables;
  }

  /** `type` is a kind of hint, such as `prefetch`. */
  hasChildByOrder(
    graph: ChunkGraph,
    type: string,
    includeDirectChildren?: boolean,
    filter?: ChunkFilter,
  ): boolean {
    return type in this.getChildIdsByOrdersMap(graph, includeDirectChildren, filter);
  }
}

/** The changed modules of a chunk, rendered as a hot update. */
export class HotUpdateChunk extends Chunk {
  override isHotUpdate(): boolean {
    return true;
  }
}

function chunksOf(groups: Iterable<ChunkGroup>): Set<Chunk> {
  const chunks = new Set<Chunk>();
  for (const group of groups) for (const chunk of group.chunks) chunks.add(chunk);
  return chunks;
}

interface OrderedChild {
  key: string;
  order: number;
  parent: ChunkGroup;
  child: ChunkGroup;
}

function orderedChildren(parents: Iterable<ChunkGroup>, graph: ChunkGraph): OrderedChild[] {
  const found: OrderedChild[] = [];
  for (const parent of parents) {
    for (const child of parent.childrenIterable) {
      for (const [key, order] of Object.entries(parent.getChildOrderOptions(child, graph))) {
        found.push({ key, order, parent, child });
      }
    }
  }
  return found.sort((a, b) => b.order - a.order || compareIds(a.child.index ?? null, b.child.index ?? null));
}
