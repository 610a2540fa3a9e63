import {
  type AsyncDependenciesBlock,
  type Module,
  type ModuleGraph,
  RuntimeSpecSet,
  SortableSet,
} from "@bundler/module-graph";
import type { Chunk } from "./chunk";
import type { ChunkGraph } from "./chunk-graph";
import type { ChunkGroup } from "./chunk-group";
import { type Comparator, compareIds, compareModulesByIdentifier } from "./comparators";
import type { Entrypoint } from "./entrypoint";
import { graphOfChunk } from "./legacy-chunk";
import type { ChunkRuntimeModule, ModuleId } from "./types";

/** One is made for every module of a build, so all but the first two fields stay empty until used. */
export class ModuleRecord {
  id: ModuleId | null = null;
  chunks = new Set<Chunk>();
  entryIn: Set<Chunk> | undefined = undefined;
  runtimeIn: Set<Chunk> | undefined = undefined;

  constructor(readonly module: Module) {}
}

export class ChunkRecord {
  modules = new SortableSet<Module>();
  entryModules = new Map<Module, Entrypoint | undefined>();
  runtimeModules = new Set<ChunkRuntimeModule>();
  fullHashModules: Set<ChunkRuntimeModule> | undefined = undefined;
  dependentHashModules: Set<ChunkRuntimeModule> | undefined = undefined;
  sourceTypes: Map<Module, ReadonlySet<string>> | undefined = undefined;
  /** Derived from `modules`, and dropped whenever they change. */
  bySourceType: Map<string, SortableSet<Module>> | undefined = undefined;
  size: number | undefined = undefined;

  modulesChanged(): void {
    this.bySourceType = this.size = undefined;
  }
}

/** The part of the chunk graph that says what is in which chunk. */
export abstract class Membership {
  moduleGraph: ModuleGraph;
  private readonly moduleRecords = new Map<Module, ModuleRecord>();
  /** A pass over the modules asks several things of each in turn. */
  private latest: ModuleRecord | undefined = undefined;
  private readonly chunkRecords = new Map<Chunk, ChunkRecord>();
  private readonly blockGroups = new Map<AsyncDependenciesBlock, ChunkGroup>();

  constructor(moduleGraph: ModuleGraph) {
    this.moduleGraph = moduleGraph;
  }

  protected ofModule(module: Module): ModuleRecord {
    const { latest } = this;
    if (latest?.module === module) return latest;
    let record = this.moduleRecords.get(module);
    if (!record) this.moduleRecords.set(module, (record = new ModuleRecord(module)));
    return (this.latest = record);
  }

  protected ofChunk(chunk: Chunk): ChunkRecord {
    let record = this.chunkRecords.get(chunk);
    if (!record) {
      this.chunkRecords.set(chunk, (record = new ChunkRecord()));
      if (!graphOfChunk.has(chunk)) graphOfChunk.set(chunk, this as unknown as ChunkGraph);
    }
    return record;
  }

  connectChunkAndModule(chunk: Chunk, module: Module): void {
    const record = this.ofChunk(chunk);
    record.modules.add(module);
    record.modulesChanged();
    this.ofModule(module).chunks.add(chunk);
  }

  disconnectChunkAndModule(chunk: Chunk, module: Module): void {
    const record = this.ofChunk(chunk);
    record.modules.delete(module);
    record.sourceTypes?.delete(module);
    record.modulesChanged();
    this.ofModule(module).chunks.delete(chunk);
  }

  /** Empties the chunk and takes it out of its groups. */
  disconnectChunk(chunk: Chunk): void {
    const record = this.ofChunk(chunk);
    for (const module of record.modules) this.ofModule(module).chunks.delete(chunk);
    record.modules.clear();
    record.modulesChanged();
    chunk.disconnectFromGroups();
  }

  /** The `attach` methods fill a chunk without the modules knowing of it, as a hot update needs. */
  attachModules(chunk: Chunk, modules: Iterable<Module>): void {
    const record = this.ofChunk(chunk);
    for (const module of modules) record.modules.add(module);
    record.modulesChanged();
  }

  /** Drops a chunk that was only filled by the `attach` methods. */
  forgetChunk(chunk: Chunk): void {
    this.chunkRecords.delete(chunk);
  }

  attachRuntimeModules(chunk: Chunk, modules: Iterable<ChunkRuntimeModule>): void {
    for (const module of modules) this.ofChunk(chunk).runtimeModules.add(module);
  }

  attachFullHashModules(chunk: Chunk, modules: Iterable<ChunkRuntimeModule>): void {
    for (const module of modules) this.addFullHashModuleToChunk(chunk, module);
  }

  attachDependentHashModules(chunk: Chunk, modules: Iterable<ChunkRuntimeModule>): void {
    for (const module of modules) this.addDependentHashModuleToChunk(chunk, module);
  }

  /** Puts `replacement` wherever `old` is. Entry modules keep the order in which they run. */
  replaceModule(old: Module, replacement: Module): void {
    const from = this.ofModule(old);
    for (const chunk of Array.from(from.chunks)) {
      this.disconnectChunkAndModule(chunk, old);
      this.connectChunkAndModule(chunk, replacement);
    }
    for (const chunk of from.entryIn ?? []) {
      const record = this.ofChunk(chunk);
      record.entryModules = new Map(
        Array.from(record.entryModules, ([module, entrypoint]) => [
          module === old ? replacement : module,
          entrypoint,
        ]),
      );
      (this.ofModule(replacement).entryIn ??= new Set()).add(chunk);
    }
    from.entryIn = undefined;
    const [oldPart, newPart] = [old, replacement] as ChunkRuntimeModule[];
    for (const chunk of Array.from(from.runtimeIn ?? [])) {
      const { fullHashModules, dependentHashModules } = this.ofChunk(chunk);
      if (fullHashModules?.delete(oldPart)) fullHashModules.add(newPart);
      if (dependentHashModules?.delete(oldPart)) dependentHashModules.add(newPart);
      this.disconnectChunkAndRuntimeModule(chunk, oldPart);
      this.connectChunkAndRuntimeModule(chunk, newPart);
    }
  }

  isModuleInChunk(module: Module, chunk: Chunk): boolean {
    return this.ofChunk(chunk).modules.has(module);
  }

  isModuleInChunkGroup(module: Module, group: ChunkGroup): boolean {
    return group.chunks.some((chunk) => this.isModuleInChunk(module, chunk));
  }

  getModuleChunksIterable(module: Module): Iterable<Chunk> {
    return this.ofModule(module).chunks;
  }

  getOrderedModuleChunksIterable(module: Module, compare: Comparator<Chunk>): Iterable<Chunk> {
    return this.getModuleChunks(module).sort(compare);
  }

  getModuleChunks(module: Module): Chunk[] {
    return [...this.ofModule(module).chunks];
  }

  getNumberOfModuleChunks(module: Module): number {
    return this.ofModule(module).chunks.size;
  }

  isModuleInAnyChunk(module: Module): boolean {
    return this.ofModule(module).chunks.size > 0;
  }

  getModuleRuntimes(module: Module): RuntimeSpecSet {
    const runtimes = new RuntimeSpecSet();
    for (const chunk of this.ofModule(module).chunks) runtimes.add(chunk.runtime);
    return runtimes;
  }

  getNumberOfChunkModules(chunk: Chunk): number {
    return this.ofChunk(chunk).modules.size;
  }

  getChunkModulesIterable(chunk: Chunk): Iterable<Module> {
    return this.ofChunk(chunk).modules;
  }

  getChunkModules(chunk: Chunk): Module[] {
    return [...this.ofChunk(chunk).modules];
  }

  getOrderedChunkModulesIterable(chunk: Chunk, compare: Comparator<Module>): Iterable<Module> {
    const { modules } = this.ofChunk(chunk);
    modules.sortWith(compare);
    return modules;
  }

  getOrderedChunkModules(chunk: Chunk, compare: Comparator<Module>): Module[] {
    return [...this.getOrderedChunkModulesIterable(chunk, compare)];
  }

  getChunkModulesIterableBySourceType(chunk: Chunk, type: string): Iterable<Module> | undefined {
    return this.modulesBySourceType(chunk).get(type);
  }

  getOrderedChunkModulesIterableBySourceType(
    chunk: Chunk,
    type: string,
    compare: Comparator<Module>,
  ): Iterable<Module> | undefined {
    const modules = this.modulesBySourceType(chunk).get(type);
    modules?.sortWith(compare);
    return modules;
  }

  /** Limits what a module gives to one chunk, such as its style sheet but not its script. */
  setChunkModuleSourceTypes(chunk: Chunk, module: Module, types: ReadonlySet<string>): void {
    const record = this.ofChunk(chunk);
    (record.sourceTypes ??= new Map()).set(module, types);
    record.modulesChanged();
  }

  getChunkModuleSourceTypes(chunk: Chunk, module: Module): ReadonlySet<string> {
    return this.ofChunk(chunk).sourceTypes?.get(module) ?? module.getSourceTypes();
  }

  /** What the module gives to any of its chunks. */
  getModuleSourceTypes(module: Module): ReadonlySet<string> {
    let types: Set<string> | undefined;
    for (const chunk of this.ofModule(module).chunks) {
      const limited = this.ofChunk(chunk).sourceTypes?.get(module);
      if (!limited) return module.getSourceTypes();
      types = new Set([...(types ?? []), ...limited]);
    }
    return types ?? module.getSourceTypes();
  }

  private modulesBySourceType(chunk: Chunk): Map<string, SortableSet<Module>> {
    const record = this.ofChunk(chunk);
    if (record.bySourceType) return record.bySourceType;
    const byType = new Map<string, SortableSet<Module>>();
    for (const module of record.modules) {
      for (const type of record.sourceTypes?.get(module) ?? module.getSourceTypes()) {
        let modules = byType.get(type);
        if (!modules) byType.set(type, (modules = new SortableSet()));
        modules.add(module);
      }
    }
    return (record.bySourceType = byType);
  }

  connectChunkAndEntryModule(chunk: Chunk, module: Module, entrypoint?: Entrypoint): void {
    this.ofChunk(chunk).entryModules.set(module, entrypoint);
    (this.ofModule(module).entryIn ??= new Set()).add(chunk);
  }

  disconnectChunkAndEntryModule(chunk: Chunk, module: Module): void {
    this.ofChunk(chunk).entryModules.delete(module);
    this.ofModule(module).entryIn?.delete(chunk);
  }

  disconnectEntryModule(module: Module): void {
    for (const chunk of this.ofModule(module).entryIn ?? []) {
      this.disconnectChunkAndEntryModule(chunk, module);
    }
  }

  disconnectEntries(chunk: Chunk): void {
    for (const module of this.ofChunk(chunk).entryModules.keys()) {
      this.disconnectChunkAndEntryModule(chunk, module);
    }
  }

  isEntryModule(module: Module): boolean {
    return Boolean(this.ofModule(module).entryIn?.size);
  }

  isEntryModuleInChunk(module: Module, chunk: Chunk): boolean {
    return this.ofChunk(chunk).entryModules.has(module);
  }

  getNumberOfEntryModules(chunk: Chunk): number {
    return this.ofChunk(chunk).entryModules.size;
  }

  getChunkEntryModulesIterable(chunk: Chunk): Iterable<Module> {
    return this.ofChunk(chunk).entryModules.keys();
  }

  getChunkEntryModulesWithChunkGroupIterable(chunk: Chunk): Iterable<[Module, Entrypoint | undefined]> {
    return this.ofChunk(chunk).entryModules;
  }

  connectChunkAndRuntimeModule(chunk: Chunk, module: ChunkRuntimeModule): void {
    this.ofChunk(chunk).runtimeModules.add(module);
    (this.ofModule(module).runtimeIn ??= new Set()).add(chunk);
  }

  disconnectChunkAndRuntimeModule(chunk: Chunk, module: ChunkRuntimeModule): void {
    this.ofChunk(chunk).runtimeModules.delete(module);
    this.ofModule(module).runtimeIn?.delete(chunk);
  }

  /** Forgets every runtime module, and every chunk but these. Returns the modules. */
  protected dropRuntimeModules(chunks: ReadonlySet<Chunk>): Module[] {
    const dropped = [];
    this.latest = undefined;
    for (const [chunk, record] of this.chunkRecords) {
      for (const module of record.runtimeModules) {
        if (record.modules.delete(module)) record.modulesChanged();
        this.moduleRecords.delete(module);
        dropped.push(module);
      }
      record.runtimeModules.clear();
      record.fullHashModules = record.dependentHashModules = undefined;
      if (!chunks.has(chunk)) this.chunkRecords.delete(chunk);
    }
    return dropped;
  }

  getNumberOfRuntimeModules(chunk: Chunk): number {
    return this.ofChunk(chunk).runtimeModules.size;
  }

  /** The type parameter, here and below, lets the compiler name its own class of runtime modules. */
  getChunkRuntimeModulesIterable<R extends ChunkRuntimeModule>(chunk: Chunk): Iterable<R> {
    return this.ofChunk(chunk).runtimeModules as Set<R>;
  }

  getChunkRuntimeModulesInOrder<R extends ChunkRuntimeModule>(chunk: Chunk): R[] {
    return [...this.getChunkRuntimeModulesIterable<R>(chunk)].sort(
      (a, b) => compareIds(a.stage, b.stage) || compareModulesByIdentifier(a, b),
    );
  }

  addFullHashModuleToChunk(chunk: Chunk, module: ChunkRuntimeModule): void {
    (this.ofChunk(chunk).fullHashModules ??= new Set()).add(module);
  }

  addDependentHashModuleToChunk(chunk: Chunk, module: ChunkRuntimeModule): void {
    (this.ofChunk(chunk).dependentHashModules ??= new Set()).add(module);
  }

  /** For chunks whose hashes depend on each other in a circle: they wait for the full hash instead. */
  upgradeDependentToFullHashModules(chunk: Chunk): void {
    const record = this.ofChunk(chunk);
    this.attachFullHashModules(chunk, record.dependentHashModules ?? []);
    record.dependentHashModules = undefined;
  }

  getNumberOfChunkFullHashModules(chunk: Chunk): number {
    return this.ofChunk(chunk).fullHashModules?.size ?? 0;
  }

  getChunkFullHashModulesIterable<R extends ChunkRuntimeModule>(chunk: Chunk): Iterable<R> | undefined {
    return this.getChunkFullHashModulesSet<R>(chunk);
  }

  getChunkFullHashModulesSet<R extends ChunkRuntimeModule>(chunk: Chunk): ReadonlySet<R> | undefined {
    return this.ofChunk(chunk).fullHashModules as Set<R> | undefined;
  }

  getChunkDependentHashModulesIterable<R extends ChunkRuntimeModule>(chunk: Chunk): Iterable<R> | undefined {
    return this.ofChunk(chunk).dependentHashModules as Set<R> | undefined;
  }

  getBlockChunkGroup(block: AsyncDependenciesBlock): ChunkGroup | undefined {
    return this.blockGroups.get(block);
  }

  connectBlockAndChunkGroup(block: AsyncDependenciesBlock, group: ChunkGroup): void {
    this.blockGroups.set(block, group);
    group.addBlock(block);
  }

  /** Puts a split point of a module that was built again in the place of the one that it had. */
  replaceBlock(old: AsyncDependenciesBlock, block: AsyncDependenciesBlock): void {
    const group = this.blockGroups.get(old);
    if (!group || old === block) return;
    this.blockGroups.delete(old);
    this.blockGroups.set(block, group);
    group.replaceBlock(old, block);
  }

  disconnectChunkGroup(group: ChunkGroup): void {
    for (const block of group.blocksIterable) this.blockGroups.delete(block);
  }

  /** Forgets a module that is in no chunk, with its id. */
  forgetModule(module: Module): void {
    this.moduleRecords.delete(module);
    this.latest = undefined;
  }

  getModuleId(module: Module): ModuleId | null {
    return this.ofModule(module).id;
  }

  setModuleId(module: Module, id: ModuleId | null): void {
    this.ofModule(module).id = id;
  }
}
