import { createHash } from "@bundler/cache";
import type { Module, RuntimeSpec } from "@bundler/module-graph";
import { chunkGraphOf, chunkGraphs, getRuntimeKey, mergeRuntime } from "@bundler/module-graph";
import type { Chunk } from "./chunk";
import { compareIterables, compareModulesById, compareModulesByIdentifier, type Order } from "./comparators";
import { graphOf, graphOfChunk } from "./legacy-chunk";
import { Membership } from "./membership";
import { PerRuntime } from "./per-runtime";
import { isAlwaysLoadedBefore } from "./reachable";
import { findRootModules } from "./root-modules";
import type { ChunkId, ChunkSizeOptions, ModuleHashes, ModuleId } from "./types";

type ModuleFilter = (module: Module) => boolean;
type ChunkFilter = (chunk: Chunk, graph: ChunkGraph) => boolean;

const NOTHING: ReadonlySet<string> = new Set();
const compareModuleLists = compareIterables(compareModulesByIdentifier);

/** How modules and chunks relate, and what one build has learnt about each: ids, hashes and needs. */
export class ChunkGraph extends Membership {
  /** Works out a module's hash the first time that it is asked for. The compilation sets it. */
  hashModule: ((module: Module, runtime: RuntimeSpec) => ModuleHashes) | undefined;

  /** Set by a rebuild while it makes chunks: gives the roots that the same modules had before, or else what `find` gives. */
  rememberRoots: ((chunk: Chunk, find: () => Module[]) => Module[]) | undefined;

  private hashes = new PerRuntime<ModuleHashes>();
  private moduleRequirements = new PerRuntime<Set<string>>();
  private readonly chunkRequirements = new Map<Chunk, Set<string>>();
  private readonly treeRequirements = new Map<Chunk, Set<string>>();
  private readonly runtimeIds = new Map<string, ChunkId>();

  /** The other chunks that must be loaded before this one's entry modules run. */
  getChunkEntryDependentChunksIterable(chunk: Chunk): Iterable<Chunk> {
    const chunks = new Set<Chunk>();
    for (const group of chunk.groupsIterable) {
      if (!group.isEntrypoint()) continue;
      const entryChunk = group.getEntrypointChunk();
      for (const entrypoint of this.ofChunk(entryChunk).entryModules.values()) {
        for (const other of entrypoint?.chunks ?? []) {
          if (other !== chunk && other !== entryChunk && !other.hasRuntime()) chunks.add(other);
        }
      }
    }
    return chunks;
  }

  /** The initial chunks, other than entry chunks, of every entry that uses this runtime chunk. */
  getRuntimeChunkDependentChunksIterable(chunk: Chunk): Iterable<Chunk> {
    const chunks = chunk.getAllInitialChunks();
    for (const other of chunks) {
      if (other.hasRuntime() || this.getNumberOfEntryModules(other) > 0) chunks.delete(other);
    }
    return chunks;
  }

  hasChunkEntryDependentChunks(chunk: Chunk): boolean {
    for (const entrypoint of this.ofChunk(chunk).entryModules.values()) {
      if (entrypoint?.chunks.some((other) => other !== chunk)) return true;
    }
    return false;
  }

  getChunkModuleIdMap(
    chunk: Chunk,
    filter: ModuleFilter,
    includeAllChunks = false,
  ): Record<ChunkId, ModuleId[]> {
    const table: Record<ChunkId, ModuleId[]> = Object.create(null);
    for (const [other, module] of this.modulesBelow(chunk, filter, includeAllChunks)) {
      (table[other.id as ChunkId] ??= []).push(this.getModuleId(module) as ModuleId);
    }
    return table;
  }

  getChunkModuleRenderedHashMap(
    chunk: Chunk,
    filter: ModuleFilter,
    hashLength = 0,
    includeAllChunks = false,
  ): Record<ChunkId, Record<ModuleId, string>> {
    const table: Record<ChunkId, Record<ModuleId, string>> = Object.create(null);
    for (const [other, module] of this.modulesBelow(chunk, filter, includeAllChunks)) {
      const hash = this.getRenderedModuleHash(module, other.runtime);
      const hashes = (table[other.id as ChunkId] ??= Object.create(null));
      hashes[this.getModuleId(module) as ModuleId] = hashLength ? hash.slice(0, hashLength) : hash;
    }
    return table;
  }

  private *modulesBelow(
    chunk: Chunk,
    filter: ModuleFilter,
    includeAllChunks: boolean,
  ): Iterable<[Chunk, Module]> {
    const chunks = includeAllChunks ? chunk.getAllReferencedChunks() : chunk.getAllAsyncChunks();
    for (const other of chunks) {
      const modules = this.getChunkModules(other).filter(filter);
      for (const module of modules.sort(compareModulesById(this))) yield [other, module];
    }
  }

  getChunkConditionMap(chunk: Chunk, filter: ChunkFilter): Record<ChunkId, boolean> {
    const table: Record<ChunkId, boolean> = Object.create(null);
    for (const other of chunk.getAllReferencedChunks()) {
      table[other.id as ChunkId] = filter(other, this);
    }
    return table;
  }

  hasModuleInGraph(chunk: Chunk, filter: ModuleFilter, chunkFilter?: ChunkFilter): boolean {
    for (const other of chunk.getAllReferencedChunks()) {
      if (chunkFilter && !chunkFilter(other, this)) continue;
      for (const module of this.getChunkModulesIterable(other)) if (filter(module)) return true;
    }
    return false;
  }

  /** The chunk with more modules comes first. */
  compareChunks(a: Chunk, b: Chunk): Order {
    const difference = this.getNumberOfChunkModules(b) - this.getNumberOfChunkModules(a);
    if (difference !== 0) return difference < 0 ? -1 : 1;
    return compareModuleLists(
      this.getOrderedChunkModulesIterable(a, compareModulesByIdentifier),
      this.getOrderedChunkModulesIterable(b, compareModulesByIdentifier),
    );
  }

  getChunkRootModules(chunk: Chunk): Module[] {
    const find = (): Module[] => findRootModules(this.ofChunk(chunk).modules, this.moduleGraph);
    return this.rememberRoots?.(chunk, find) ?? find();
  }

  getChunkModulesSize(chunk: Chunk): number {
    const record = this.ofChunk(chunk);
    return (record.size ??= totalSize(record.modules));
  }

  getChunkModulesSizes(chunk: Chunk): Record<string, number> {
    const sizes: Record<string, number> = Object.create(null);
    for (const module of this.ofChunk(chunk).modules) {
      for (const type of module.getSourceTypes()) {
        sizes[type] = (sizes[type] ?? 0) + module.weigh(type);
      }
    }
    return sizes;
  }

  getChunkSize(chunk: Chunk, options?: ChunkSizeOptions): number {
    return weigh(this.getChunkModulesSize(chunk), chunk.canBeInitial(), options);
  }

  getIntegratedChunksSize(a: Chunk, b: Chunk, options?: ChunkSizeOptions): number {
    const shared = this.getChunkModules(b).filter((module) => this.isModuleInChunk(module, a));
    const size = this.getChunkModulesSize(a) + this.getChunkModulesSize(b) - totalSize(shared);
    return weigh(size, a.canBeInitial() || b.canBeInitial(), options);
  }

  canChunksBeIntegrated(a: Chunk, b: Chunk): boolean {
    if (a.preventIntegration || b.preventIntegration) return false;
    if (a.hasRuntime() !== b.hasRuntime()) {
      // A runtime can't be loaded on demand, so it must be there wherever the other chunk is needed.
      const [host, guest] = a.hasRuntime() ? [a, b] : [b, a];
      return isAlwaysLoadedBefore(host.groupsIterable, guest.groupsIterable);
    }
    return this.getNumberOfEntryModules(a) === 0 && this.getNumberOfEntryModules(b) === 0;
  }

  /** Moves all of `b` into `a`. The caller takes `b` out of the compilation. */
  integrateChunks(a: Chunk, b: Chunk, namedChunks?: Map<string, Chunk>): void {
    for (const { name } of [a, b]) if (name && namedChunks?.has(name)) namedChunks.set(name, a);
    const keeper = this.nameKeeper(a, b);
    a.name = keeper.name;
    a.filenameTemplate = keeper.filenameTemplate ?? a.filenameTemplate ?? b.filenameTemplate;
    for (const hint of b.idNameHints) a.idNameHints.add(hint);
    a.runtime = mergeRuntime(a.runtime, b.runtime);
    for (const module of this.getChunkModules(b)) {
      this.disconnectChunkAndModule(b, module);
      this.connectChunkAndModule(a, module);
    }
    for (const [module, entrypoint] of this.ofChunk(b).entryModules) {
      this.disconnectChunkAndEntryModule(b, module);
      this.connectChunkAndEntryModule(a, module, entrypoint);
    }
    for (const group of Array.from(b.groupsIterable)) {
      group.replaceChunk(b, a);
      a.addGroup(group);
      b.removeGroup(group);
    }
  }

  /** An entry's name wins, since pages refer to it. Otherwise the shorter one does. */
  private nameKeeper(a: Chunk, b: Chunk): Chunk {
    if (!a.name || !b.name) return b.name ? b : a;
    const aIsEntry = this.getNumberOfEntryModules(a) > 0;
    if (aIsEntry !== this.getNumberOfEntryModules(b) > 0) return aIsEntry ? a : b;
    if (a.name.length !== b.name.length) return a.name.length < b.name.length ? a : b;
    return a.name < b.name ? a : b;
  }

  getRuntimeId(runtime: string): ChunkId {
    return this.runtimeIds.get(runtime) as ChunkId;
  }

  setRuntimeId(runtime: string, id: ChunkId): void {
    this.runtimeIds.set(runtime, id);
  }

  hasModuleHashes(module: Module, runtime: RuntimeSpec): boolean {
    return this.hashModule !== undefined || this.hashes.get(module, runtime) !== undefined;
  }

  getModuleHash(module: Module, runtime: RuntimeSpec): string {
    return this.hashesOf(module, runtime).hash;
  }

  getRenderedModuleHash(module: Module, runtime: RuntimeSpec): string {
    return this.hashesOf(module, runtime).renderedHash;
  }

  setModuleHashes(module: Module, runtime: RuntimeSpec, hash: string, renderedHash: string): void {
    this.hashes.set(module, runtime, { hash, renderedHash });
  }

  private hashesOf(module: Module, runtime: RuntimeSpec): ModuleHashes {
    const known = this.hashes.get(module, runtime);
    if (known) return known;
    if (!this.hashModule) {
      const name = `${module.identifier()} in runtime "${getRuntimeKey(runtime)}"`;
      throw new Error(`The hash of ${name} was asked for before modules could be hashed.`);
    }
    const hashes = this.hashModule(module, runtime);
    this.hashes.set(module, runtime, hashes);
    return hashes;
  }

  /** A digest of what the graphs say about a module: its id, its used exports and what it imports. */
  getModuleGraphHash(module: Module, runtime: RuntimeSpec, withConnections = true): string {
    const describe = (one: Module): string => {
      const used = this.moduleGraph.getUsedExports(one, runtime);
      const names = used instanceof Set ? [...used].sort() : used;
      return JSON.stringify([this.getModuleId(one), this.moduleGraph.isAsync(one), names]);
    };
    const hash = createHash().update(describe(module));
    for (const connection of withConnections ? this.moduleGraph.getOutgoingConnections(module) : []) {
      if (connection.module && connection.isActive(runtime)) {
        hash.update(describe(connection.module));
      }
    }
    return hash.digest("hex");
  }

  getModuleGraphHashBigInt(module: Module, runtime: RuntimeSpec, withConnections = true): bigint {
    return BigInt(`0x${this.getModuleGraphHash(module, runtime, withConnections)}`);
  }

  /** Keeps `items` itself unless `transferOwnership` is false, and never changes it. */
  addModuleRuntimeRequirements(
    module: Module,
    runtime: RuntimeSpec,
    items: Set<string>,
    transferOwnership = true,
  ): void {
    const known = this.moduleRequirements.get(module, runtime);
    const all = known || !transferOwnership ? new Set([...(known ?? []), ...items]) : items;
    this.moduleRequirements.set(module, runtime, all);
  }

  addChunkRuntimeRequirements(chunk: Chunk, items: Iterable<string>): void {
    addAll(this.chunkRequirements, chunk, items);
  }

  addTreeRuntimeRequirements(chunk: Chunk, items: Iterable<string>): void {
    addAll(this.treeRequirements, chunk, items);
  }

  getModuleRuntimeRequirements(module: Module, runtime: RuntimeSpec): ReadonlySet<string> {
    return this.moduleRequirements.get(module, runtime) ?? NOTHING;
  }

  getChunkRuntimeRequirements(chunk: Chunk): ReadonlySet<string> {
    return this.chunkRequirements.get(chunk) ?? NOTHING;
  }

  getTreeRuntimeRequirements(chunk: Chunk): ReadonlySet<string> {
    return this.treeRequirements.get(chunk) ?? NOTHING;
  }

  /** Takes over what followed from the code of each module in an earlier build. */
  adoptModuleFacts(earlier: ChunkGraph): void {
    this.hashes = earlier.hashes;
    this.moduleRequirements = earlier.moduleRequirements;
  }

  /** Takes over all that an earlier build's graph holds, which is about these chunks. */
  adopt(earlier: ChunkGraph, chunks: Iterable<Chunk>): void {
    Object.assign(this, earlier, { hashModule: this.hashModule });
    for (const chunk of chunks) graphOfChunk.set(chunk, this);
  }

  /** Forgets what followed from a module's code, which is to be generated again. */
  resetModule(module: Module): void {
    this.hashes.delete(module);
    this.moduleRequirements.delete(module);
    for (const chunk of this.getModuleChunksIterable(module)) this.ofChunk(chunk).size = undefined;
  }

  /** Forgets the runtime, and any chunk that was made beside these, such as a hot update. Returns the runtime modules. */
  resetRuntime(chunks: ReadonlySet<Chunk>): Module[] {
    this.chunkRequirements.clear();
    this.treeRequirements.clear();
    const dropped = this.dropRuntimeModules(chunks);
    for (const module of dropped) {
      this.hashes.delete(module);
      this.moduleRequirements.delete(module);
    }
    return dropped;
  }

  static getChunkGraphForModule(module: Module): ChunkGraph {
    return chunkGraphOf(module) as ChunkGraph;
  }

  static setChunkGraphForModule(module: Module, graph: ChunkGraph): void {
    chunkGraphs.set(module, graph);
  }

  /** Makes this the graph that `getChunkGraphForModule` gives for every module of its module graph. */
  claimModules(): void {
    chunkGraphs.set(this.moduleGraph, this);
  }

  static clearChunkGraphForModule(module: Module): void {
    chunkGraphs.delete(module);
  }

  static getChunkGraphForChunk(chunk: Chunk): ChunkGraph {
    return graphOf(chunk);
  }

  static setChunkGraphForChunk(chunk: Chunk, graph: ChunkGraph): void {
    graphOfChunk.set(chunk, graph);
  }

  static clearChunkGraphForChunk(chunk: Chunk): void {
    graphOfChunk.delete(chunk);
  }
}

function totalSize(modules: Iterable<Module>): number {
  let size = 0;
  for (const module of modules) {
    for (const type of module.getSourceTypes()) size += module.weigh(type);
  }
  return size;
}

function weigh(size: number, initial: boolean, options: ChunkSizeOptions = {}): number {
  const { chunkOverhead = 10_000, entryChunkMultiplicator = 10 } = options;
  return chunkOverhead + size * (initial ? entryChunkMultiplicator : 1);
}

function addAll(sets: Map<Chunk, Set<string>>, chunk: Chunk, items: Iterable<string>): void {
  let set = sets.get(chunk);
  if (!set) sets.set(chunk, (set = new Set()));
  for (const item of items) set.add(item);
}
