import { isDeepStrictEqual } from "node:util";
import {
  Barrels,
  type Callback,
  type Compilation,
  Maker,
  type ModuleCreation,
  type ModuleRequest,
  NormalModule,
  type Tree,
} from "@bundler/compiler";
import type { Delta } from "@bundler/delta";
import type { Dependency, Module, ModuleFactoryResult } from "@bundler/module-graph";
import type { Inputs } from "@bundler/watcher";
import { Answers } from "./answers";
import { Attacher } from "./attach";
import type { Disk } from "./disk";
import type { ModuleTable } from "./module-table";
import { allEdgesOf, loadedBy, type ModuleNode, RequestEdge } from "./nodes";

/** A request that belongs to a module, and so has a place to keep its answer. */
type KeptCreation = ModuleCreation & { edge?: RequestEdge; node?: ModuleNode };

/**
 * The make phase over a table that earlier builds have filled. It walks from the entries as any make phase does, but a
 * module that is up to date is not built, and a request whose answer holds is not made.
 */
export class DeltaMaker extends Maker {
  /** The requests that belong to no module's build, such as the entries. They are made in every build. */
  readonly roots: { creation: ModuleCreation; node: ModuleNode }[] = [];
  readonly built = new Set<ModuleNode>();
  /** The modules that have gained or lost an importer. */
  readonly imported = new Set<Module>();
  readonly answers: Answers;
  readonly attacher: Attacher;
  /** Whether any module may ask to be built, or a plugin wants to hear of each that doesn't. */
  asksEveryModule = false;
  /** The requests of the modules that are being built again. Those that are made again keep their answers. */
  private readonly replaced = new Map<ModuleNode, RequestEdge[]>();
  private isSwept = false;
  private isContested = false;

  constructor(
    compilation: Compilation,
    private readonly table: ModuleTable,
    private readonly disk: Disk,
    /** Whether the compilation starts with the modules of the last, and will leave most of them alone. */
    private readonly continues: boolean,
  ) {
    super(compilation);
    this.answers = new Answers(compilation, table);
    this.attacher = new Attacher(compilation.params.normalModuleFactory);
  }

  override find(identifier: string): Module | undefined {
    const node = this.table.get(identifier);
    return node && this.table.isReached(node) ? node.module : undefined;
  }

  override add(fresh: Module): Module {
    const { table } = this;
    const identifier = fresh.identifier();
    let node = table.get(identifier);
    if (node && table.isReached(node)) {
      if (!isAlike(node.module, fresh)) this.contest(node);
      return node.module;
    }
    if (!node || node.module.constructor !== fresh.constructor) {
      if (node) this.disconnect([node]);
      node = table.create(identifier, fresh);
    } else if (node.module !== fresh) this.renew(node, fresh);
    this.enter(node);
    return node.module;
  }

  override isUpToDate(module: Module): boolean {
    return this.table.nodeOf(module)?.isStale === false;
  }

  override beforeBuild(module: Module): void {
    const { table } = this;
    const node = table.nodeOf(module);
    if (!node) return;
    // A plugin that builds a module again after linking goes on with what linking has found.
    if (node.builtIn > 0 && !this.isSwept) this.disconnect([node]);
    if (node.edges && !this.replaced.has(node)) this.replaced.set(node, node.edges);
    else for (const edge of node.edges ?? []) this.release(edge);
    for (const edge of node.loaderEdges ?? []) this.release(edge);
    node.edges = node.loaderEdges = node.executed = undefined;
    node.isStale = node.isSettled = false;
    this.attacher.attach(module);
    this.attacher.declareLoaders(module);
    node.builtIn = node.replayedIn = table.round;
    table.withLoaderRequests.delete(node);
    table.markChanged(node);
    table.reindex(node);
    this.built.add(node);
  }

  loaderRequestInputs(module: Module): Inputs | undefined {
    const node = this.table.nodeOf(module);
    if (!node?.loaderEdges) return undefined;
    const nodes = new Set([node]);
    for (const one of nodes) for (const other of loadedBy(one)) nodes.add(other);
    nodes.delete(node);
    const edges = [...node.loaderEdges, ...[...nodes].flatMap(allEdgesOf)];
    return this.table.inputsOfAll(new Set(edges.flatMap(({ lookups }) => lookups)));
  }

  override create(creation: ModuleCreation, callback: Callback<Module>): void {
    const { factory, ...rest } = creation;
    const { originModule } = creation;
    const node = originModule && this.builds.isRunning(originModule) && this.table.nodeOf(originModule);
    if (!node) return super.create(creation, callback);
    const edge = new RequestEdge(creation.dependencies, rest);
    (node.loaderEdges ??= []).push(edge);
    this.table.withLoaderRequests.add(node);
    super.create({ ...rest, factory, edge, node } as KeptCreation, callback);
  }

  override rebuild(module: Module, callback: Callback<Module>): void {
    const node = this.table.nodeOf(module);
    if (node) node.isStale = true;
    super.rebuild(module, callback);
  }

  override whenComplete(root: Module, waiter: Module | undefined, callback: Callback<Set<Module>>): void {
    super.whenComplete(root, waiter, (error, reached) => {
      const nodes = [...(reached ?? [])].flatMap((module) => this.table.nodeOf(module) ?? []);
      // They are about to be linked and run, which must find nothing that an earlier build has concluded.
      const linked = this.isSwept ? [] : nodes.filter((node) => node.isLinked);
      this.reconnect(linked);
      for (const { module } of nodes) this.attacher.attach(module);
      for (const node of linked) this.table.markChanged(node);
      const origin = waiter && this.table.nodeOf(waiter);
      if (origin) origin.executed = [...new Set([...(origin.executed ?? []), ...nodes])];
      callback(error, reached);
    });
  }

  override factorize(creation: KeptCreation, callback: Callback<ModuleFactoryResult>): void {
    const { edge, node } = creation;
    if (!edge || !node) return super.factorize(creation, callback);
    if (edge.askedIn === 0) this.table.markChanged(node);
    edge.askedIn = this.table.round;
    if (this.holds(edge)) return callback(null, { module: edge.answer });
    this.answers.expect(edge, creation.factory);
    super.factorize(creation, (error, result) => {
      const wasAnswered = edge.answer !== undefined;
      this.answers.keep(edge, creation.factory, error, result);
      // A barrel's request may have no connection either way, and its code tells a failure from a module left unread.
      if (wasAnswered !== (edge.answer !== undefined)) this.table.markChanged(node);
      callback(error, result);
    });
  }

  /** Ends the walk: disconnects what it didn't follow, and gives the difference from the last build. A first
   * build that is likely to be the last has nothing to disconnect, and leaves the rest to the next. */
  sweep(isLast: boolean): Delta<ModuleNode> {
    const { table } = this;
    const { round } = table;
    this.isSwept = true;
    this.releaseReplaced();
    for (const node of isLast ? [] : table.values())
      if (node.reachedIn === round && !(node.isSettled && node.passedIn === round)) this.settle(node);
    const delta = table.sweep();
    this.disconnect([...delta.removed]);
    return delta;
  }

  releaseReplaced(): void {
    for (const edges of this.replaced.values()) for (const edge of edges) this.release(edge);
    this.replaced.clear();
  }

  /** Notes where the requests of a module have led in this round. */
  private settle(node: ModuleNode): void {
    const { table } = this;
    const { module, edges = [] } = node;
    for (const edge of edges) {
      if (this.isFollowed(node, edge)) continue;
      if (edge.target) {
        this.unfollow(edge);
        table.markChanged(node);
        edge.target = undefined;
      }
      if (edge.askedIn === table.round || edge.askedIn === 0 || node.passedIn === table.round) continue;
      this.release(edge);
      table.markChanged(node);
    }
    table.setTargets(node, [...new Set(edges.flatMap(({ target }) => target ?? []))]);
    // Which of a barrel's requests are followed depends on its importers.
    node.isSettled =
      node.edges !== undefined &&
      !Barrels.isBarrel(module) &&
      edges.every((edge) => this.holds(edge) && edge.answer === edge.target?.module);
    node.isVolatile = isVolatile(module);
    node.isFlagged = Boolean(module.factoryMeta?.sideEffectFree);
  }

  private isFollowed(node: ModuleNode, edge: RequestEdge): boolean {
    const { round } = this.table;
    return (
      edge.followedIn === round ||
      (node.passedIn === round && node.builtIn < round && edge.target !== undefined)
    );
  }

  /** Gives modules the connections that the make phase found, in place of what linking has made of those. */
  reconnect(nodes: readonly ModuleNode[]): void {
    this.compilation.moduleGraph.reset(
      nodes.map(({ module }) => module),
      this.imported,
    );
    for (const node of nodes) {
      node.isLinked = false;
      for (const edge of allEdgesOf(node)) if (this.isFollowed(node, edge)) this.connectEdge(node, edge);
    }
    const origins = new Set(nodes.map(({ module }) => module));
    for (const { creation, node } of this.roots) {
      const { originModule, connectOrigin = true } = creation;
      if (originModule && connectOrigin && origins.has(originModule)) super.connect(creation, node.module);
    }
  }

  protected override noteInputs(creation: KeptCreation, result: ModuleFactoryResult): void {
    if (!creation.edge) super.noteInputs(creation, result);
  }

  protected override requestsOf(module: Module): ModuleRequest[] {
    const requests: (ModuleRequest & KeptCreation)[] = super.requestsOf(module);
    const node = this.table.nodeOf(module);
    if (!node) return requests;
    this.attacher.declareLoaders(module);
    let { edges } = node;
    if (!edges || !areEdgesOf(edges, requests)) {
      if (edges && !this.isSwept) this.disconnect([node]);
      for (const edge of edges ?? []) this.release(edge);
      edges = node.edges = requests.map(({ dependencies }) => new RequestEdge(dependencies));
      this.answers.carryOver(this.replaced.get(node) ?? [], edges);
      this.table.markChanged(node);
    }
    if (node.dependencyCount !== module.dependencies.length) this.table.markChanged(node);
    node.dependencyCount = module.dependencies.length;
    node.expandedIn = this.table.round;
    node.isConnected = true;
    node.isSettled = false;
    for (const [index, request] of requests.entries()) {
      request.edge = edges[index];
      request.node = node;
      // The module may have been a barrel until now. If it still is, these are held back anew.
      for (const dependency of request.dependencies)
        this.compilation.moduleGraph.setUnread(dependency, false);
    }
    return requests;
  }

  protected override targetsOf(module: Module): Module[] {
    const edges = this.table.nodeOf(module)?.edges;
    if (!edges) return super.targetsOf(module);
    return edges.flatMap((edge) => (edge.followedIn === this.table.round && edge.target?.module) || []);
  }

  protected override connect(creation: KeptCreation, module: Module): void {
    const { edge, node } = creation;
    const target = this.table.nodeOf(module) as ModuleNode;
    if (!edge || !node) {
      this.roots.push({ creation, node: target });
      return super.connect(creation, module);
    }
    if (edge.target !== target) {
      if (edge.target) this.unfollow(edge);
      this.table.markChanged(node);
      edge.target = target;
    }
    edge.answer = module;
    edge.followedIn = this.table.round;
    this.connectEdge(node, edge);
  }

  protected override ready(tree: Tree, module: Module, then: () => void): void {
    super.ready(tree, module, () => {
      const node = this.table.nodeOf(module);
      if (node?.loaderEdges) this.replayLoaders(tree, node);
      then();
    });
  }

  protected override advance(tree: Tree, module: Module): void {
    const node = this.table.nodeOf(module);
    if (!node) super.advance(tree, module);
    else if (node.expandedIn !== this.table.round) this.walk(tree, node);
  }

  /** Walks on in one loop for as long as there is nothing to build and nothing to ask, which is most of a rebuild. */
  private walk(tree: Tree, first: ModuleNode): void {
    const { round } = this.table;
    const pending = [first];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.expandedIn === round) continue;
      node.expandedIn = round;
      if (!this.mayPass(node)) {
        super.advance(tree, node.module);
        continue;
      }
      node.passedIn = round;
      for (const target of node.targets) {
        if (target.reachedIn !== round) this.enter(target);
        if (target.mayBeBarrel) this.useBarrel(tree, node, target);
        if (target.expandedIn !== round) pending.push(target);
      }
      if (node.loaderEdges) this.replayLoaders(tree, node);
      if (!node.isConnected) for (const edge of node.edges ?? []) this.connectEdge(node, edge);
      node.isConnected = true;
    }
  }

  private mayPass(node: ModuleNode): boolean {
    if (!node.isSettled || node.isStale) return false;
    if (!node.isVolatile && !this.asksEveryModule) return true;
    const { module } = node;
    return (
      this.builds.ensure(module) && node.isSettled && node.dependencyCount === module.dependencies.length
    );
  }

  private useBarrel(tree: Tree, { edges = [] }: ModuleNode, barrel: ModuleNode): void {
    for (const { target, dependencies } of edges)
      if (target === barrel) this.barrels.use(tree, barrel.module, dependencies);
  }

  private contest(node: ModuleNode): void {
    node.contestedIn = this.table.round;
    if (!this.isContested) this.table.unsettle();
    this.isContested = true;
  }

  private holds({ holds, target }: RequestEdge): boolean {
    if (!holds || !target) return holds;
    return target.contestedIn < this.table.round - 1 && (target.isLive || this.table.has(target));
  }

  /** Makes a module part of this compilation. */
  private enter(node: ModuleNode): void {
    const { table } = this;
    const { module, isLive, type } = node;
    if (!isLive) table.wake(node, this.disk);
    table.reach(node);
    const isInPlace = this.continues && isLive;
    if (!isInPlace) this.compilation.modules.add(module);
    if (!isInPlace || type.metIn !== table.round) this.attacher.attach(module);
    type.metIn = table.round;
    const staysAsItIs = node.isSettled && !node.isStale;
    node.mayBeBarrel = staysAsItIs
      ? node.isFlagged && (node.isVolatile || this.asksEveryModule)
      : Boolean(module.factoryMeta?.sideEffectFree);
    if (node.mayBeBarrel) this.barrels.notice(module);
  }

  /** Gives a module of an earlier build what the factory has just worked out. */
  private renew(node: ModuleNode, fresh: Module): void {
    const { module } = node;
    if (!isAlike(module, fresh)) {
      this.contest(node);
      node.isStale ||= !isBuiltAlike(module, fresh);
      node.forgetAnswers();
      this.table.markChanged(node);
    }
    module.updateCacheModule(fresh);
  }

  /** The modules that a kept module's loaders asked for are in the compilation, as they would be had the loaders run. */
  private replayLoaders(tree: Tree, node: ModuleNode): void {
    const { round } = this.table;
    if (node.replayedIn === round) return;
    node.replayedIn = round;
    const take = (other: ModuleNode): void => {
      if (other.reachedIn !== round) this.enter(other);
      if (other.mayBeBarrel) this.barrels.useEverything(tree, other.module);
    };
    for (const other of node.executed ?? []) take(other);
    for (const other of node.executed ?? []) if (other.expandedIn !== round) this.walk(tree, other);
    for (const edge of node.loaderEdges ?? []) {
      const { target } = edge;
      if (!target) continue;
      edge.followedIn = round;
      take(target);
      if (!this.continues || !node.isSettled) this.connectEdge(node, edge);
      if (edge.creation?.recursive !== false) this.advance(tree, target.module);
      else if (target.expandedIn !== round) this.ready(tree, target.module, () => {});
    }
  }

  private connectEdge({ module }: ModuleNode, { dependencies, target, creation }: RequestEdge): void {
    if (!target || this.compilation.moduleGraph.getConnection(dependencies[0])) return;
    const connectOrigin = creation?.connectOrigin;
    super.connect({ dependencies, originModule: module, connectOrigin } as ModuleCreation, target.module);
  }

  private unfollow({ dependencies, target }: RequestEdge): void {
    for (const dependency of dependencies) this.compilation.moduleGraph.removeConnection(dependency);
    if (target) this.imported.add(target.module);
  }

  private release(edge: RequestEdge): void {
    this.table.setLookups(edge, []);
    edge.answer = edge.resolution = undefined;
    edge.holds = edge.isOutdated = false;
    edge.askedIn = 0;
  }

  private disconnect(nodes: readonly ModuleNode[]): void {
    const { moduleGraph } = this.compilation;
    moduleGraph.reset(
      nodes.map(({ module }) => module),
      this.imported,
    );
    for (const node of nodes) {
      node.isConnected = node.isLinked = false;
      for (const edge of node.loaderEdges ?? []) this.unfollow(edge);
      for (const { dependencies } of node.edges ?? [])
        for (const dependency of dependencies) moduleGraph.setUnread(dependency, false);
    }
  }
}

/** Whether a module may ask to be built again while its files and the defined values are unchanged. */
function isVolatile(module: Module): boolean {
  if (module.needBuild !== NormalModule.prototype.needBuild || (module as NormalModule).error) return true;
  const { cacheable, valueDependencies } = module.buildInfo;
  for (const version of valueDependencies?.values() ?? []) if (version === undefined) return true;
  return !cacheable;
}

function areEdgesOf(edges: RequestEdge[], requests: ModuleRequest[]): boolean {
  const isSame = (a: Dependency[], b: Dependency[]): boolean => a.length === b.length && a[0] === b[0];
  return (
    edges.length === requests.length &&
    edges.every((edge, index) => isSame(edge.dependencies, requests[index].dependencies))
  );
}

/** A rule that looks at the importer or at a manifest may give one module different options. */
function isAlike(kept: Module, fresh: Module): boolean {
  if (kept === fresh || !(kept instanceof NormalModule)) return true;
  return (
    kept.factoryMeta?.sideEffectFree === fresh.factoryMeta?.sideEffectFree &&
    isEqual(kept.resolveOptions, fresh.resolveOptions) &&
    isBuiltAlike(kept, fresh)
  );
}

function isBuiltAlike(kept: Module, fresh: Module): boolean {
  if (!(kept instanceof NormalModule && fresh instanceof NormalModule)) return true;
  return (
    isEqual(kept.parserOptions, fresh.parserOptions) && isEqual(kept.generatorOptions, fresh.generatorOptions)
  );
}

function isEqual(a: unknown, b: unknown): boolean {
  return a === b || isDeepStrictEqual(a, b);
}
