import { type DependenciesBlock, forEachDependency } from "./block";
import { ModuleGraphConnection } from "./connection";
import type { Dependency } from "./dependency";
import { type ExportInfo, ExportsInfo } from "./exports/exports-info";
import type { Module } from "./module";
import type { Reason } from "./module-facts";
import type { RequestShortener } from "./paths/request-shortener";
import type { RuntimeSpec } from "./runtime/runtime-spec";
import type { SortableSet } from "./sortable-set";

export type OptimizationBailout = string | ((requestShortener: RequestShortener) => string);
type ConnectionFilter = (connection: ModuleGraphConnection) => boolean;

/** What one graph knows of one module. */
export class ModuleNode {
  incoming: ModuleGraphConnection[] = [];
  outgoing: ModuleGraphConnection[] = [];
  exports = new ExportsInfo();
  issuer: Module | null | undefined = undefined;
  preOrderIndex: number | null = null;
  postOrderIndex: number | null = null;
  depth: number | null = null;
  /** Whether a plugin has given it a connection from nowhere. */
  hasExtraReasons = false;
  async = false;
  cycleStart = Infinity;
  /** A library wants the exports of this entry as top-level variables, to name in `export` statements. */
  plainExports = false;
  bailouts: OptimizationBailout[] | undefined = undefined;
  reasons: Reason[] | undefined = undefined;
  profile: object | undefined = undefined;

  constructor(
    readonly graph: ModuleGraph,
    /** Dense, in order of first mention, so it suits arrays and bitsets but must not reach the output. */
    readonly index: number,
  ) {}
}

/** The connections between modules, and all else that a compilation learns of them before it makes chunks. */
export class ModuleGraph {
  static readonly ModuleGraphConnection = ModuleGraphConnection;

  /** Modules that are evaluated wherever they are imported, even if pure, because a cycle depends on their order. */
  orderedModules: ReadonlySet<Module> = new Set();

  private readonly nodes = new Map<Module, ModuleNode>();
  /** The connections of dependencies whose own slot a later graph has taken. */
  private readonly overwritten = new Map<Dependency, ModuleGraphConnection>();
  private readonly unread = new Set<Dependency>();
  private meta = new WeakMap<object, Record<string | symbol, unknown>>();
  /** The keys of meta that are neither modules nor dependencies, and so may be about the whole graph. */
  private topics: object[] = [];
  /** The modules whose size has been asked for. */
  readonly weighed = new Set<Module>();
  /** The nodes that have a reason about a chunk. */
  private readonly placed = new Set<ModuleNode>();
  private assignOrder: (() => void) | undefined = undefined;
  private memo: Memo | undefined;
  private nextIndex = 0;

  static getModuleGraphForModule(module: Module, use = "This call"): ModuleGraph {
    if (!module.node) throw new Error(`${use} needs a module that is in a compilation's module graph`);
    return module.node.graph;
  }

  get size(): number {
    return this.nodes.size;
  }

  knownModules(): Iterable<Module> {
    return this.nodes.keys();
  }

  /** This and `_getModuleGraphModule` are private in webpack, and published plugins read them. Both are views. */
  get _moduleMap(): Map<Module, object> {
    return new Map([...this.knownModules()].map((module) => [module, this._getModuleGraphModule(module)]));
  }

  _getModuleGraphModule(module: Module): object {
    return {
      issuer: this.getIssuer(module),
      incomingConnections: this.getIncomingConnections(module),
      outgoingConnections: this.getOutgoingConnections(module),
    };
  }

  nodeOf(module: Module): ModuleNode {
    let node = module.node;
    if (node !== undefined && node.graph === this) return node;
    node = this.nodes.get(module);
    if (!node) this.nodes.set(module, (node = new ModuleNode(this, this.nextIndex++)));
    return (module.node = node);
  }

  /** Forgets all but its own meta. What is worked out from a graph therefore belongs in `getMeta`, not in a map beside it. */
  clear(): void {
    for (const [module, node] of this.nodes) {
      if (module.node === node) module.node = undefined;
      for (const { dependency } of node.incoming) {
        if (dependency?.connection?.graph === this) dependency.connection = undefined;
      }
    }
    for (const table of [this.nodes, this.overwritten, this.unread]) table.clear();
    this.meta = new WeakMap([[this, this.getMeta(this)]]);
    this.weighed.clear();
    this.placed.clear();
    this.topics = [];
    this.assignOrder = undefined;
    this.nextIndex = 0;
  }

  /** Forgets a module whose own connections have been reset. */
  forget(module: Module): void {
    if (module.node?.graph === this) module.node = undefined;
    this.nodes.delete(module);
    this.weighed.delete(module);
  }

  /**
   * Drops the connections from these modules, and what linking made of them: exports, reasons and meta. Connections to
   * them stay. `targets` is given each module that loses one.
   */
  reset(modules: Iterable<Module>, targets = new Set<Module>()): void {
    const dropped = new Map<Module, ModuleGraphConnection[]>();
    for (const module of modules) {
      const node = this.nodes.get(module);
      if (!node) continue;
      for (const connection of node.outgoing) {
        const { dependency } = connection;
        if (dependency?.connection === connection) dependency.connection = undefined;
        if (!dropped.get(connection.module)?.push(connection)) dropped.set(connection.module, [connection]);
      }
      node.outgoing = [];
      if (node.hasExtraReasons) node.incoming = node.incoming.filter(({ dependency }) => dependency);
      node.exports = new ExportsInfo();
      node.bailouts = node.reasons = undefined;
      this.forgetMeta(module);
    }
    for (const [module, connections] of dropped) {
      const node = this.nodes.get(module);
      if (node) node.incoming = without(node.incoming, connections);
      targets.add(module);
    }
  }

  /** Forgets the meta of a module and of its dependencies. */
  forgetMeta(module: Module): void {
    this.meta.delete(module);
    forEachDependency(module, (dependency) => this.meta.delete(dependency));
  }

  /** Forgets what making chunks has noted: whose size was asked for, why each module is where it is, and what followed. */
  forgetChunks(): void {
    for (const topic of this.topics.splice(0)) this.meta.delete(topic);
    for (const node of this.placed) node.reasons &&= node.reasons.filter((reason) => !("chunk" in reason));
    this.placed.clear();
    this.weighed.clear();
  }

  /** Replaces the order indices and the depth of every module by those that `assign` sets, once somebody asks for one. */
  deferOrder(assign: () => void): void {
    this.assignOrder = assign;
  }

  private orderedNodeOf(module: Module): ModuleNode {
    const assign = this.assignOrder;
    if (assign) {
      this.assignOrder = undefined;
      this.removeAllModuleAttributes();
      assign();
    }
    return this.nodeOf(module);
  }

  /** One more than the highest `nodeOf(module).index`. */
  get indexLimit(): number {
    return this.nextIndex;
  }

  getConnection(dependency: Dependency): ModuleGraphConnection | undefined {
    const { connection } = dependency;
    if (connection !== undefined && connection.graph === this) return connection;
    return this.overwritten.size === 0 ? undefined : this.overwritten.get(dependency);
  }

  private register(dependency: Dependency, connection: ModuleGraphConnection): void {
    const old = dependency.connection;
    if (old !== undefined && old.graph !== this) old.graph?.overwritten.set(dependency, old);
    connection.graph = this;
    dependency.connection = connection;
    this.attach(connection);
  }

  private attach(connection: ModuleGraphConnection): void {
    this.nodeOf(connection.module).incoming.push(connection);
    if (connection.originModule) this.nodeOf(connection.originModule).outgoing.push(connection);
  }

  setResolvedModule(origin: Module | null, dependency: Dependency, module: Module): void {
    const condition = dependency.getCondition(this);
    this.register(
      dependency,
      new ModuleGraphConnection(origin, dependency, module, undefined, dependency.weak, condition),
    );
  }

  /** Points a dependency at another module. The old connection stays, inactive, to explain the graph. */
  updateModule(dependency: Dependency, module: Module): void {
    const old = this.getConnection(dependency);
    if (!old || old.module === module) return;
    const connection = old.clone();
    connection.module = module;
    old.setActive(false);
    this.register(dependency, connection);
  }

  removeConnection(dependency: Dependency): void {
    const connection = this.getConnection(dependency);
    if (!connection) return;
    const target = this.nodeOf(connection.module);
    target.incoming = without(target.incoming, [connection]);
    const origin = connection.originModule && this.nodeOf(connection.originModule);
    if (origin) origin.outgoing = without(origin.outgoing, [connection]);
    if (dependency.connection === connection) dependency.connection = undefined;
    this.overwritten.delete(dependency);
  }

  /** Makes the chosen connections from and to `from` those of `to`. */
  moveModuleConnections(from: Module, to: Module, filter: ConnectionFilter): void {
    if (from === to) return;
    const [source, target] = [this.nodeOf(from), this.nodeOf(to)];
    for (const [side, end] of [
      ["outgoing", "originModule"],
      ["incoming", "module"],
    ] as const) {
      source[side] = source[side].filter((connection) => {
        if (!filter(connection)) return true;
        connection[end] = to;
        target[side].push(connection);
        return false;
      });
    }
  }

  copyOutgoingModuleConnections(from: Module, to: Module, filter: ConnectionFilter): void {
    if (from === to) return;
    for (const connection of this.nodeOf(from).outgoing) {
      if (!filter(connection)) continue;
      const copy = connection.clone();
      copy.originModule = to;
      this.attach(copy);
    }
  }

  addExplanation(dependency: Dependency, explanation: string): void {
    this.getConnection(dependency)?.addExplanation(explanation);
  }

  addExtraReason(module: Module, explanation: string): void {
    this.nodeOf(module).hasExtraReasons = true;
    this.attach(new ModuleGraphConnection(null, null, module, explanation));
  }

  /** Whether the dependency has no target because nothing needed it to be read, as with much of a barrel file. */
  isUnread(dependency: Dependency): boolean {
    return this.unread.has(dependency);
  }

  setUnread(dependency: Dependency, unread: boolean): void {
    if (unread) this.unread.add(dependency);
    else this.unread.delete(dependency);
  }

  getModule(dependency: Dependency): Module | null {
    return this.getConnection(dependency)?.module ?? null;
  }

  getResolvedModule(dependency: Dependency): Module | null {
    return this.getConnection(dependency)?.resolvedModule ?? null;
  }

  getOrigin(dependency: Dependency): Module | null {
    return this.getConnection(dependency)?.originModule ?? null;
  }

  getResolvedOrigin(dependency: Dependency): Module | null {
    return this.getConnection(dependency)?.resolvedOriginModule ?? null;
  }

  getIncomingConnections(module: Module): readonly ModuleGraphConnection[] {
    return this.nodeOf(module).incoming;
  }

  getOutgoingConnections(module: Module): readonly ModuleGraphConnection[] {
    return this.nodeOf(module).outgoing;
  }

  /**
   * What `summarize` makes of the connections to a module. It reads those and the module's exports, and nothing else, so
   * code that depends on it outlasts every edit of an importer that leaves the summary as it is.
   */
  summarizeImporters<T extends string | boolean>(
    module: Module,
    summarize: (module: Module, moduleGraph: ModuleGraph) => T,
  ): T {
    return summarize(module, this);
  }

  getIncomingConnectionsByOriginModule(module: Module): Map<Module | null, ModuleGraphConnection[]> {
    return groupByEnd(this.nodeOf(module).incoming, "originModule");
  }

  getOutgoingConnectionsByModule(module: Module): Map<Module, ModuleGraphConnection[]> {
    return groupByEnd(this.nodeOf(module).outgoing, "module");
  }

  setParents(dependency: Dependency, block: DependenciesBlock): void {
    dependency.parentBlock = block;
  }

  getParentModule(dependency: Dependency): Module | undefined {
    return dependency.parentBlock?.getRootBlock() as Module | undefined;
  }

  getParentBlock(dependency: Dependency): DependenciesBlock | undefined {
    return dependency.parentBlock;
  }

  getParentBlockIndex(dependency: Dependency): number {
    return dependency.parentBlock?.dependencies.indexOf(dependency) ?? -1;
  }

  getExportsInfo(module: Module): ExportsInfo {
    return this.nodeOf(module).exports;
  }

  getExportInfo(module: Module, name: string): ExportInfo {
    return this.nodeOf(module).exports.getExportInfo(name);
  }

  getReadOnlyExportInfo(module: Module, name: string): ExportInfo {
    return this.nodeOf(module).exports.getReadOnlyExportInfo(name);
  }

  getProvidedExports(module: Module): string[] | true | null {
    return this.nodeOf(module).exports.getProvidedExports();
  }

  isExportProvided(module: Module, path: string | string[]): boolean | null {
    return this.nodeOf(module).exports.isExportProvided(path) ?? null;
  }

  getUsedExports(module: Module, runtime: RuntimeSpec): SortableSet<string> | boolean | null {
    return this.nodeOf(module).exports.getUsedExports(runtime);
  }

  getIssuer(module: Module): Module | null | undefined {
    return this.nodeOf(module).issuer;
  }

  setIssuer(module: Module, issuer: Module | null): void {
    this.nodeOf(module).issuer = issuer;
  }

  setIssuerIfUnset(module: Module, issuer: Module | null): void {
    const node = this.nodeOf(module);
    if (node.issuer === undefined) node.issuer = issuer;
  }

  getPreOrderIndex(module: Module): number | null {
    return this.orderedNodeOf(module).preOrderIndex;
  }

  setPreOrderIndex(module: Module, index: number): void {
    this.orderedNodeOf(module).preOrderIndex = index;
  }

  setPreOrderIndexIfUnset(module: Module, index: number): boolean {
    const node = this.orderedNodeOf(module);
    if (node.preOrderIndex !== null) return false;
    node.preOrderIndex = index;
    return true;
  }

  getPostOrderIndex(module: Module): number | null {
    return this.orderedNodeOf(module).postOrderIndex;
  }

  setPostOrderIndex(module: Module, index: number): void {
    this.orderedNodeOf(module).postOrderIndex = index;
  }

  setPostOrderIndexIfUnset(module: Module, index: number): boolean {
    const node = this.orderedNodeOf(module);
    if (node.postOrderIndex !== null) return false;
    node.postOrderIndex = index;
    return true;
  }

  getDepth(module: Module): number | null {
    return this.orderedNodeOf(module).depth;
  }

  setDepth(module: Module, depth: number): void {
    this.orderedNodeOf(module).depth = depth;
  }

  setDepthIfLower(module: Module, depth: number): boolean {
    const node = this.orderedNodeOf(module);
    if (node.depth !== null && node.depth <= depth) return false;
    node.depth = depth;
    return true;
  }

  /** Whether the module has top-level await, or imports one that does. */
  isAsync(module: Module): boolean {
    return this.nodeOf(module).async;
  }

  setAsync(module: Module): void {
    this.nodeOf(module).async = true;
  }

  /**
   * The `sourceOrder` of the module's first import that leads back to it, or `Infinity`. From that import on, others can
   * call its functions and read its exports before it has run.
   */
  getCycleStart(module: Module): number {
    return this.nodeOf(module).cycleStart;
  }

  getProfile(module: Module): object | undefined {
    return this.nodeOf(module).profile;
  }

  setProfile(module: Module, profile: object | undefined): void {
    this.nodeOf(module).profile = profile;
  }

  getOptimizationBailout(module: Module): OptimizationBailout[] {
    return (this.nodeOf(module).bailouts ??= []);
  }

  addReason(module: Module, reason: Reason): void {
    const node = this.nodeOf(module);
    (node.reasons ??= []).push(reason);
    if ("chunk" in reason) this.placed.add(node);
  }

  getReasons(module: Module): readonly Reason[] {
    return this.nodeOf(module).reasons ?? [];
  }

  /** Lets `to` stand in for `from`: it takes its place in the order, and shares its exports. */
  cloneModuleAttributes(from: Module, to: Module): void {
    const { preOrderIndex, postOrderIndex, depth, exports, async, cycleStart } = this.orderedNodeOf(from);
    Object.assign(this.nodeOf(to), { preOrderIndex, postOrderIndex, depth, exports, async, cycleStart });
  }

  removeModuleAttributes(module: Module): void {
    const node = this.orderedNodeOf(module);
    node.preOrderIndex = node.postOrderIndex = node.depth = null;
  }

  removeAllModuleAttributes(): void {
    for (const module of this.nodes.keys()) this.removeModuleAttributes(module);
  }

  /** A place for what this build learns of a dependency or a module. */
  getMeta<T extends object = Record<string | symbol, unknown>>(thing: object): Partial<T> {
    let meta = this.meta.get(thing);
    if (!meta) {
      this.meta.set(thing, (meta = {}));
      if (!("debugId" in thing || "parentBlock" in thing) && thing !== this) this.topics.push(thing);
    }
    return meta as Partial<T>;
  }

  getMetaIfExisting<T extends object = Record<string | symbol, unknown>>(
    thing: object,
  ): Partial<T> | undefined {
    return this.meta.get(thing) as Partial<T> | undefined;
  }

  /** From here until `unfreeze`, the graph doesn't change, so `cached` may remember its answers. */
  freeze(): void {
    this.memo = new Map();
  }

  unfreeze(): void {
    this.memo = undefined;
  }

  cached<A extends unknown[], R>(compute: (moduleGraph: ModuleGraph, ...args: A) => R, ...args: A): R {
    if (!this.memo) return compute(this, ...args);
    let level = descend(this.memo, compute);
    for (const argument of args) level = descend(level, argument);
    if (!level.has(ANSWER)) level.set(ANSWER, compute(this, ...args));
    return level.get(ANSWER) as R;
  }

  dependencyCacheProvide(dependency: Dependency, ...rest: unknown[]): unknown {
    const compute = rest.pop() as (moduleGraph: ModuleGraph, ...args: unknown[]) => unknown;
    return this.cached(compute, dependency, ...rest);
  }
}

type Memo = Map<unknown, unknown>;
const ANSWER = Symbol("answer");

function descend(level: Memo, key: unknown): Memo {
  let next = level.get(key) as Memo | undefined;
  if (!next) level.set(key, (next = new Map()));
  return next;
}

/** A package may have tens of thousands of importers. Searching the list compares addresses, and visits none of them. */
function without<T>(all: readonly T[], some: readonly T[]): T[] {
  if (some.length > 50) {
    const dropped = new Set(some);
    return all.filter((one) => !dropped.has(one));
  }
  const rest = all.slice();
  for (const one of some) {
    const index = rest.lastIndexOf(one);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

function groupByEnd<End extends "module" | "originModule">(
  connections: readonly ModuleGraphConnection[],
  end: End,
): Map<ModuleGraphConnection[End], ModuleGraphConnection[]> {
  const groups = new Map<ModuleGraphConnection[End], ModuleGraphConnection[]>();
  for (const connection of connections) {
    const group = groups.get(connection[end]);
    if (group) group.push(connection);
    else groups.set(connection[end], [connection]);
  }
  return groups;
}
