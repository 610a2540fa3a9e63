import { type Delta, Graph } from "@bundler/delta";
import type { Module, PathSink } from "@bundler/module-graph";
import { type Inputs, PATH_KINDS, PathIndex, type PathKind, PathSet } from "@bundler/watcher";
import type { Disk, FolderHistory } from "./disk";
import { allEdgesOf, loadedBy, Lookup, ModuleNode, type PathOwner, type RequestEdge } from "./nodes";

/** For how many builds without errors a module that has left is kept. */
const LIFETIME = 5;

/**
 * The modules of a compiler and their requests, indexed by the paths that they depend on. A module that leaves the build
 * is dormant for a while: a syntax error takes all that its file imports out, and mending it should not cost a cold build.
 */
export class ModuleTable extends Graph<ModuleNode> {
  readonly folders: FolderHistory = new Map();
  /** The modules whose loaders have asked for other modules. */
  readonly withLoaderRequests = new Set<ModuleNode>();
  readonly types = new Map<string, { metIn: number }>();
  /** When the build began that last brought the table up to date, and when the one before it did. */
  startTime = 0;
  private validAt = 0;
  private readonly byModule = new Map<Module, ModuleNode>();
  private readonly index = new PathIndex<ModuleNode | Lookup>();
  /** Paths are spelled out when they are needed, which for a single build is never. */
  private readonly unindexed = new Set<ModuleNode | Lookup>();
  private readonly buildDependencies = new PathSet();
  /** With the number of builds that each has left. */
  private readonly dormant = new Map<ModuleNode, number>();

  begin(): void {
    this.beginRound();
    this.validAt = this.startTime;
    this.startTime = Date.now();
    this.flush();
  }

  get liveCount(): number {
    return this.byModule.size - this.dormant.size;
  }

  nodeOf(module: Module): ModuleNode | undefined {
    return this.byModule.get(module);
  }

  create(identifier: string, module: Module): ModuleNode {
    const replaced = this.get(identifier);
    if (replaced) this.discard(replaced);
    const type = this.types.get(module.type) ?? { metIn: 0 };
    const node = new ModuleNode(identifier, module, type);
    this.insert(node);
    this.byModule.set(module, node);
    this.types.set(module.type, type);
    return node;
  }

  /** Takes a module out for good. Whatever leads to it has to be asked again. */
  discard(node: ModuleNode): void {
    if (node.isLive) {
      this.unwatch(node);
      this.unsettle();
    }
    this.delete(node);
    this.byModule.delete(node.module);
    this.dormant.delete(node);
    node.isStale = true;
    node.edges = node.loaderEdges = node.executed = node.foundBy = undefined;
    node.targets = [];
  }

  /** Has the walk look at every request, since one of them may no longer hold though none of its paths has changed. */
  unsettle(): void {
    for (const node of this.values()) node.isSettled = false;
  }

  /** Says that a module's list of paths has been, or is about to be, replaced. */
  reindex(node: ModuleNode): void {
    if (node.isLive) this.unindexed.add(node);
  }

  setLookups(edge: RequestEdge, lookups: readonly Lookup[]): void {
    for (const lookup of lookups) this.retain(lookup);
    for (const lookup of edge.lookups) this.release(lookup);
    edge.lookups = lookups;
  }

  /** Marks what depends on paths that a watcher has reported or, given a disk alone, on any path that has changed. */
  invalidate(disk: Disk, reported: Iterable<string> | undefined): void {
    const changed = new Set(reported);
    for (const kind of reported ? [] : PATH_KINDS) {
      for (const path of this.index.paths(kind))
        if (disk.hasChanged(path, kind, this.validAt)) changed.add(path);
    }
    let hasOutdatedLookups = false;
    for (const path of changed) {
      let isPlain: boolean | undefined;
      for (const owner of this.index.ownersOf(path)) {
        if (owner instanceof ModuleNode) owner.isStale = true;
        else if (owner.found !== path || !(isPlain ??= disk.isPlainFile(path)))
          hasOutdatedLookups = owner.isOutdated = true;
      }
    }
    if (!hasOutdatedLookups) return;
    for (const node of this.values()) checkLookups(node);
  }

  override sweep(): Delta<ModuleNode> {
    const delta = super.sweep();
    for (const node of delta.removed) {
      this.unwatch(node);
      this.dormant.set(node, LIFETIME);
    }
    return delta;
  }

  /** Brings a dormant module back, and finds out what has happened to its files while nobody watched them. */
  wake(node: ModuleNode, disk: Disk): void {
    if (!this.dormant.delete(node)) return;
    const leftAfter = node.reachedIn;
    node.isStale ||= isOutdated(node, disk);
    for (const edge of allEdgesOf(node)) {
      for (const lookup of edge.lookups) lookup.isOutdated ||= isOutdated(lookup, disk, lookup.found);
    }
    checkLookups(node);
    node.isSettled = false;
    node.foundBy = undefined;
    node.isStale ||= !this.haveLoaderRequestsHeld(node, leftAfter, disk);
    for (const edge of allEdgesOf(node)) for (const lookup of edge.lookups) this.retain(lookup);
    node.unwatched = undefined;
    this.unindexed.add(node);
    if (node.loaderEdges) this.withLoaderRequests.add(node);
  }

  inputsOfAll(lookups: Iterable<Lookup>): Inputs {
    const all = { files: new PathSet(), folders: new PathSet(), missing: new PathSet() };
    for (const lookup of lookups) {
      if (this.unindexed.delete(lookup)) this.put(lookup);
      const inputs = this.index.inputsOf(lookup);
      for (const kind of PATH_KINDS) all[kind].addAll(inputs?.[kind] ?? []);
    }
    return all;
  }

  /** Counts a build without errors. */
  age(): void {
    for (const [node, buildsLeft] of this.dormant) {
      if (buildsLeft > 1) this.dormant.set(node, buildsLeft - 1);
      else this.discard(node);
    }
  }

  /** Does at once what each of the modules and requests would. */
  addCacheDependencies(files: PathSink, folders: PathSink, missing: PathSink, build: PathSink): void {
    files.addAll(this.view(() => this.index.paths("files")));
    folders.addAll(this.view(() => this.index.paths("folders")));
    missing.addAll(this.view(() => this.index.paths("missing")));
    build.addAll({ [Symbol.iterator]: () => this.listBuildDependencies() });
  }

  /** The disk cache asks for these after every build, and for no other paths. */
  private listBuildDependencies(): Iterator<string> {
    const ignored = { add() {}, addAll() {} };
    for (const owner of this.unindexed)
      if (owner instanceof ModuleNode)
        owner.module.addCacheDependencies(ignored, ignored, ignored, this.buildDependencies);
    return this.buildDependencies.values();
  }

  private view(list: () => Iterator<string>): Iterable<string> {
    return { [Symbol.iterator]: () => (this.flush(), list()) };
  }

  private haveLoaderRequestsHeld(node: ModuleNode, leftAfter: number, disk: Disk): boolean {
    if (node.loaderEdges?.some((edge) => edge.isOutdated)) return false;
    return loadedBy(node).every((other) => {
      if (!this.has(other) || other.builtIn > leftAfter) return false;
      if (other.isLive) return !other.isStale && !other.edges?.some((edge) => edge.isOutdated);
      const lookups = allEdgesOf(other).flatMap((edge) => edge.lookups);
      if (other.isStale || isOutdated(other, disk)) return false;
      return (
        !lookups.some((lookup) => lookup.isOutdated || isOutdated(lookup, disk, lookup.found)) &&
        (other === node || this.haveLoaderRequestsHeld(other, leftAfter, disk))
      );
    });
  }

  private unwatch(node: ModuleNode): void {
    this.withLoaderRequests.delete(node);
    this.takeOut(node);
    for (const edge of allEdgesOf(node)) for (const lookup of edge.lookups) this.release(lookup);
  }

  private retain(lookup: Lookup): void {
    if (lookup.users++ === 0) this.unindexed.add(lookup);
  }

  private release(lookup: Lookup): void {
    if (--lookup.users === 0) this.takeOut(lookup);
  }

  private takeOut(owner: ModuleNode | Lookup): void {
    const inputs = this.unindexed.delete(owner) ? this.inputsOf(owner) : this.index.inputsOf(owner);
    if (inputs) owner.unwatched = { inputs, validAt: this.validAt };
    this.index.delete(owner);
  }

  private flush(): void {
    for (const owner of this.unindexed) this.put(owner);
    this.unindexed.clear();
  }

  private put(owner: ModuleNode | Lookup): void {
    this.index.set(owner, this.inputsOf(owner));
    owner.unwatched = undefined;
  }

  private inputsOf(owner: ModuleNode | Lookup): Inputs {
    if (owner instanceof Lookup && owner.unwatched) return owner.unwatched.inputs;
    const [files, folders, missing] = [new PathList(), new PathList(), new PathList()];
    if (owner instanceof ModuleNode) {
      owner.module.addCacheDependencies(files, folders, missing, this.buildDependencies);
    } else {
      owner.consulted?.addTo({
        fileDependencies: files,
        contextDependencies: folders,
        missingDependencies: missing,
      });
      owner.consulted = undefined;
    }
    return { files: files.paths, folders: folders.paths, missing: missing.paths } satisfies Record<
      PathKind,
      string[]
    >;
  }
}

function checkLookups(node: ModuleNode): void {
  for (const edge of allEdgesOf(node)) {
    if (!edge.lookups.some(isMarked)) continue;
    edge.isOutdated = true;
    edge.holds = node.isSettled = false;
  }
}

function isMarked(lookup: Lookup): boolean {
  return lookup.isOutdated;
}

/** What is in the index is marked as soon as it changes. This is for what is not. */
function isOutdated(owner: PathOwner & { users?: number }, disk: Disk, found?: string): boolean {
  const { unwatched, users } = owner;
  return unwatched !== undefined && !users && disk.haveChanged(unwatched.inputs, unwatched.validAt, found);
}

class PathList implements PathSink {
  readonly paths: string[] = [];

  add(path: string): void {
    this.paths.push(path);
  }

  addAll(paths: Iterable<string>): void {
    for (const path of paths) this.paths.push(path);
  }
}
