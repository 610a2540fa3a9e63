import type { SourceLocation } from "@bundler/diagnostics";
import {
  type AsyncDependenciesBlock,
  type Module,
  type ModuleGraph,
  SortableSet,
} from "@bundler/module-graph";
import type { Chunk } from "./chunk";
import type { ChunkGraph } from "./chunk-graph";
import { compareChunks, compareIterables, compareLocations, compareStrings, type Order } from "./comparators";
import type { Entrypoint } from "./entrypoint";
import type { ChunkGroupOptions, ChunkGroupOrigin, EntryOptions } from "./types";

let nextDebugId = 5000;

const compareGroupsById = (a: ChunkGroup, b: ChunkGroup): Order => compareStrings(a.id, b.id);

/** Chunks that are loaded together: those of an entry, or of a split point. */
export class ChunkGroup {
  groupDebugId = nextDebugId++;
  options: ChunkGroupOptions & Omit<EntryOptions, "name">;
  chunks: Chunk[] = [];
  origins: ChunkGroupOrigin[] = [];
  /** The group's place in the order in which the graph was walked. */
  index?: number;

  private readonly children = new SortableSet<ChunkGroup>(undefined, compareGroupsById);
  private readonly parents = new SortableSet<ChunkGroup>(undefined, compareGroupsById);
  private readonly asyncEntrypoints: SortableSet<Entrypoint> = new SortableSet<Entrypoint>(
    undefined,
    compareGroupsById,
  );
  private blocks = new Set<AsyncDependenciesBlock>();
  private readonly preOrder = new ModulePlaces();
  private readonly postOrder = new ModulePlaces();

  constructor(options?: string | ChunkGroupOptions | null) {
    this.options = typeof options === "string" ? { name: options } : { ...options };
  }

  /** Merges in the options of another split point with this group's name. The highest order wins. */
  addOptions(options: ChunkGroupOptions): void {
    const own = this.options as Record<string, unknown>;
    for (const [key, value] of Object.entries(options)) {
      if (own[key] === undefined) own[key] = value;
      else if (key.endsWith("Order") && value !== undefined) {
        own[key] = Math.max(Number(own[key]), Number(value));
      }
    }
  }

  get name(): string | null | undefined {
    return this.options.name;
  }

  set name(name: string | null | undefined) {
    this.options.name = name;
  }

  get debugId(): string {
    return this.chunks.map((chunk) => chunk.debugId).join("+");
  }

  get id(): string {
    return this.chunks.map((chunk) => chunk.id).join("+");
  }

  /** Puts the chunk first. Like the other three ways in, returns whether it is new to the group. */
  unshiftChunk(chunk: Chunk): boolean {
    const wasThere = this.removeChunk(chunk);
    this.chunks.unshift(chunk);
    return !wasThere;
  }

  /** Makes sure that `chunk` comes before `before`. */
  insertChunk(chunk: Chunk, before: Chunk): boolean {
    const target = this.chunks.indexOf(before);
    if (target < 0) throw new Error("The chunk to insert before is not in this chunk group.");
    const current = this.chunks.indexOf(chunk);
    if (current >= 0 && current <= target) return false;
    if (current >= 0) this.chunks.splice(current, 1);
    this.chunks.splice(target, 0, chunk);
    return current < 0;
  }

  pushChunk(chunk: Chunk): boolean {
    if (this.chunks.includes(chunk)) return false;
    this.chunks.push(chunk);
    return true;
  }

  /** If the group has both chunks, the new one takes the earlier of the two places. */
  replaceChunk(oldChunk: Chunk, newChunk: Chunk): boolean {
    if (!this.chunks.includes(oldChunk)) return false;
    if (oldChunk === newChunk) return true;
    this.insertChunk(newChunk, oldChunk);
    return this.removeChunk(oldChunk);
  }

  removeChunk(chunk: Chunk): boolean {
    const place = this.chunks.indexOf(chunk);
    if (place >= 0) this.chunks.splice(place, 1);
    return place >= 0;
  }

  isInitial(): boolean {
    return false;
  }

  isEntrypoint(): this is Entrypoint {
    return false;
  }

  addChild(group: ChunkGroup): boolean {
    return addNew(this.children, group);
  }

  getChildren(): ChunkGroup[] {
    return [...this.children];
  }

  getNumberOfChildren(): number {
    return this.children.size;
  }

  get childrenIterable(): SortableSet<ChunkGroup> {
    return this.children;
  }

  removeChild(group: ChunkGroup): boolean {
    group.parents.delete(this);
    return this.children.delete(group);
  }

  addParent(group: ChunkGroup): boolean {
    return addNew(this.parents, group);
  }

  getParents(): ChunkGroup[] {
    return [...this.parents];
  }

  getNumberOfParents(): number {
    return this.parents.size;
  }

  hasParent(group: ChunkGroup): boolean {
    return this.parents.has(group);
  }

  get parentsIterable(): SortableSet<ChunkGroup> {
    return this.parents;
  }

  removeParent(group: ChunkGroup): boolean {
    group.children.delete(this);
    return this.parents.delete(group);
  }

  addAsyncEntrypoint(entrypoint: Entrypoint): boolean {
    return addNew(this.asyncEntrypoints, entrypoint);
  }

  get asyncEntrypointsIterable(): SortableSet<Entrypoint> {
    return this.asyncEntrypoints;
  }

  getBlocks(): AsyncDependenciesBlock[] {
    return [...this.blocks];
  }

  getNumberOfBlocks(): number {
    return this.blocks.size;
  }

  hasBlock(block: AsyncDependenciesBlock): boolean {
    return this.blocks.has(block);
  }

  get blocksIterable(): Iterable<AsyncDependenciesBlock> {
    return this.blocks;
  }

  addBlock(block: AsyncDependenciesBlock): boolean {
    return addNew(this.blocks, block);
  }

  replaceBlock(old: AsyncDependenciesBlock, block: AsyncDependenciesBlock): void {
    this.blocks = new Set(Array.from(this.blocks, (known) => (known === old ? block : known)));
    for (const origin of this.origins) if (origin.block === old) origin.block = block;
  }

  addOrigin(module: Module | null, loc: SourceLocation, request: string): void {
    this.origins.push({ module, loc, request });
  }

  getFiles(): string[] {
    return [...new Set(this.chunks.flatMap((chunk) => [...chunk.files]))];
  }

  /** Takes the group out of the graph. Its parents adopt its children. */
  remove(): void {
    const parents = this.getParents().filter((parent) => parent !== this);
    const children = this.getChildren().filter((child) => child !== this);
    for (const parent of parents) {
      parent.children.delete(this);
      for (const child of children) {
        parent.addChild(child);
        child.addParent(parent);
      }
    }
    for (const child of children) child.parents.delete(this);
    for (const chunk of this.chunks) chunk.removeGroup(this);
  }

  sortItems(): void {
    this.origins.sort(
      (a, b) =>
        compareStrings(a.module?.identifier() ?? "", b.module?.identifier() ?? "") ||
        compareLocations(a.loc, b.loc),
    );
  }

  /** The group with more chunks comes first. */
  compareTo(graph: ChunkGraph, other: ChunkGroup): Order {
    if (this.chunks.length !== other.chunks.length) {
      return this.chunks.length > other.chunks.length ? -1 : 1;
    }
    return compareIterables(compareChunks(graph))(this.chunks, other.chunks);
  }

  /** The `…Order` options that this group's own split points give the child. */
  getChildOrderOptions(child: ChunkGroup, graph: ChunkGraph): Record<string, number> {
    const all = ordersOf(child.options);
    if (all.length === 0 || child.blocks.size === 0) return Object.fromEntries(all);
    const orders: Record<string, number> = {};
    for (const block of child.blocks) {
      const own = ordersOf(block.groupOptions);
      if (own.length === 0) continue;
      if (child.parents.size > 1 && !this.holds(block, graph)) continue;
      for (const [key, order] of own) orders[key] = Math.max(orders[key] ?? order, order);
    }
    return orders;
  }

  /** The children to preload and to prefetch, keyed `preload` and `prefetch`, most urgent first. */
  getChildrenByOrders(_moduleGraph: ModuleGraph, graph: ChunkGraph): Record<string, ChunkGroup[]> {
    const lists: Record<string, { group: ChunkGroup; order: number }[]> = {};
    for (const group of this.children) {
      for (const [key, order] of Object.entries(this.getChildOrderOptions(group, graph))) {
        (lists[key.slice(0, -"Order".length)] ??= []).push({ group, order });
      }
    }
    const result: Record<string, ChunkGroup[]> = Object.create(null);
    for (const [kind, list] of Object.entries(lists)) {
      list.sort((a, b) => b.order - a.order || a.group.compareTo(graph, b.group));
      result[kind] = list.map(({ group }) => group);
    }
    return result;
  }

  /** Sets every index at once, from the modules in the order of entering and of leaving them. */
  setModuleOrders(preOrder: readonly Module[], postOrder: readonly Module[]): void {
    this.preOrder.reset(preOrder);
    this.postOrder.reset(postOrder);
  }

  setModulePreOrderIndex(module: Module, index: number): void {
    this.preOrder.map.set(module, index);
  }

  getModulePreOrderIndex(module: Module): number | undefined {
    return this.preOrder.map.get(module);
  }

  setModulePostOrderIndex(module: Module, index: number): void {
    this.postOrder.map.set(module, index);
  }

  getModulePostOrderIndex(module: Module): number | undefined {
    return this.postOrder.map.get(module);
  }

  /** webpack 4's name for `getModulePreOrderIndex`. */
  getModuleIndex(module: Module): number | undefined {
    return this.getModulePreOrderIndex(module);
  }

  /** webpack 4's name for `getModulePostOrderIndex`. */
  getModuleIndex2(module: Module): number | undefined {
    return this.getModulePostOrderIndex(module);
  }

  checkConstraints(): void {
    const linked =
      this.getChildren().every((child) => child.hasParent(this)) &&
      this.getParents().every((parent) => parent.children.has(this));
    if (!linked) throw new Error(`Chunk group ${this.debugId} has a link that goes only one way.`);
  }

  private holds(block: AsyncDependenciesBlock, graph: ChunkGraph): boolean {
    const owner = block.getRootBlock() as Module;
    // A hoisted module is in no chunk itself, but keeps its index in the groups that held it.
    return graph.isModuleInChunkGroup(owner, this) || this.preOrder.map.has(owner);
  }
}

/** Most builds never ask for a module's index in a group, so the map is made on first use. */
class ModulePlaces {
  private modules: readonly Module[] = [];
  private places: Map<Module, number> | undefined;

  reset(modules: readonly Module[]): void {
    this.modules = modules;
    this.places = undefined;
  }

  get map(): Map<Module, number> {
    return (this.places ??= new Map(this.modules.map((module, place) => [module, place])));
  }
}

function ordersOf(options: object | null | undefined): [string, number][] {
  return Object.entries(options ?? {}).filter(
    ([key, value]) => key.endsWith("Order") && typeof value === "number",
  );
}

function addNew<T>(set: Set<T>, item: T): boolean {
  if (set.has(item)) return false;
  set.add(item);
  return true;
}
