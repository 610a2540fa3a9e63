import { isDeepStrictEqual } from "node:util";
import type { Chunk } from "@bundler/chunks";
import {
  type Compilation,
  NormalModule,
  type Problems,
  type Rebuild as RebuildSeam,
  type Slowdown,
} from "@bundler/compiler";
import type { Delta } from "@bundler/delta";
import type { Module } from "@bundler/module-graph";
import { Chunks } from "./chunks";
import { Code, type GraphDelta, wholeProgramOption } from "./code";
import type { History } from "./history";
import { type LinkDelta, Links } from "./links";
import { contextObserver, requestObserver } from "./make/answers";
import { DeltaMaker } from "./make/delta-maker";
import { Disk } from "./make/disk";
import { invalidateLoaderRequests } from "./make/invalidate";
import type { ModuleNode } from "./make/nodes";
import type { OutputMemory } from "./output-memory";
import { type Causes, type Phase, TapObserver } from "./taps";

/** For how many builds a tap that has used the graphs by surprise is taken to do so again. */
const DISTRUST = 20;
const NONE_TO_KEEP = "the last build has left none to keep";

/**
 * One compilation as a function of the last and a delta. Each phase takes the delta of the one before, does what that
 * calls for, and passes on a smaller one. A phase with no delta to go by does everything, as in the first build.
 */
export class Rebuild implements RebuildSeam {
  readonly taps: TapObserver;
  readonly output: OutputMemory;
  slowdowns: Slowdown[] = [];
  mustRepeat = false;
  private readonly maker: DeltaMaker;
  private readonly disk: Disk;
  private readonly isFirst: boolean;
  /** Whether another build is likely enough to repay noting what each phase has read. */
  private readonly looksAhead: boolean;
  /** The phases that run in full from the start. */
  private readonly forced: Causes;
  private readonly records: object;
  private links: Links | undefined;
  private code: Code | undefined;

  private made: Delta<ModuleNode> | undefined;
  /** The modules that are or were entries, if those have changed. */
  private changedEntries: Module[] | undefined;
  private linked: LinkDelta | undefined;
  private whyNewChunks: string | undefined;
  private moved: Iterable<Module> = [];
  private generatedCount: number | undefined;
  private isAdjusted = false;
  private keptCode = false;
  private isLinkVoid = false;
  private problemsBeforeChunks = 0;
  private readonly times = new Map<Slowdown["phase"], number>();
  private phaseStart = performance.now();

  constructor(
    private readonly compilation: Compilation,
    private readonly history: History,
  ) {
    const { compiler, hooks, options } = compilation;
    this.isFirst = history.table.round === 0;
    this.looksAhead = !compiler.isChild() && (compiler.watchMode || !this.isFirst);
    this.forced = { ...history.causes };
    const cache = options.cache as { cacheUnaffected?: boolean; memoryCacheUnaffected?: boolean };
    if ((cache.cacheUnaffected ?? cache.memoryCacheUnaffected) === false)
      this.forced.linking = "cacheUnaffected is off";
    this.records = { ...compilation.records };
    this.output = history.output;
    this.output.beginBuild();
    this.takeOver();
    this.disk = new Disk(compiler.files, history.table.folders);
    compilation.maker = this.maker = new DeltaMaker(
      compilation,
      history.table,
      this.disk,
      Boolean(this.links && this.code),
    );
    history.unfinished = () => {
      this.maker.releaseReplaced();
      return [...this.maker.builds.unfinished, ...this.maker.builds.abandoned];
    };
    this.taps = new TapObserver(compilation);
    hooks.unseal.tap("RebuildPlugin", () => (this.taps.causes.linking ??= "a plugin asks for another seal"));
    hooks.processAssets.tap({ name: "RebuildPlugin", stage: -Infinity }, () => {
      const hasProblems = this.countProblems() > this.problemsBeforeChunks;
      history.chunkFault = hasProblems ? "making them reported a problem in the last build" : undefined;
    });
  }

  get modulesToLink(): ReadonlySet<Module> | undefined {
    return this.links && this.made && (this.linked?.linked ?? new Set());
  }

  get importProblems(): Map<Module, Problems> {
    return (this.links ?? this.history.links)?.importProblems ?? new Map();
  }

  /** The history has nothing of a phase from now until the phase has left it fit to go on from. */
  private takeOver(): void {
    const { compilation, history, forced } = this;
    const { table, moduleGraph, unfinished } = history;
    this.links = forced.linking ? undefined : history.links;
    this.code = forced.generating ? undefined : history.code;
    history.links = history.code = undefined;
    history.isResting = false;
    for (const module of history.chunks.dropRuntime()) {
      this.code?.forget(module);
      history.modules?.delete(module);
      moduleGraph?.forget(module);
    }
    if (!this.code) history.chunks = new Chunks();
    for (const module of unfinished?.() ?? []) {
      const node = table.nodeOf(module);
      if (node) table.discard(node);
    }

    // A child's graph stays whole for those who hold its compilation. A build that has failed may still write to its own.
    if (moduleGraph && !unfinished) compilation.moduleGraph = moduleGraph;
    history.moduleGraph = compilation.compiler.isChild() ? undefined : compilation.moduleGraph;
    if (moduleGraph) moduleGraph.orderedModules = new Set();
    for (const dependency of history.roots.splice(0)) moduleGraph?.removeConnection(dependency);
    if (this.links && history.modules) {
      compilation.modules = history.modules;
      // A plugin has put some in by hand, or the last build kept no record of its runtime.
      if (history.modules.size !== table.liveCount)
        for (const module of history.modules)
          if (!table.nodeOf(module)?.isLive) history.modules.delete(module);
      if (history.modules.size === table.liveCount) return;
      this.links = undefined;
      history.modules.clear();
    }
    history.modules = compilation.compiler.isChild() ? undefined : compilation.modules;
    moduleGraph?.clear();
    for (const node of table.values()) {
      node.isConnected = node.isLinked = false;
      node.foundBy = undefined;
    }
  }

  async begin(): Promise<void> {
    const { compilation, history, maker } = this;
    const { compiler, valueCacheVersions } = compilation;
    const { table, values, wasObserved } = history;
    table.begin();
    history.values = valueCacheVersions;
    history.wasObserved = Boolean(requestObserver(compilation) ?? contextObserver(compilation));
    const { invalidations } = history;
    history.invalidations = NormalModule.invalidations;
    if (!values) return;

    const { modifiedFiles = [], removedFiles = [], watching } = compiler;
    // A path that nobody has watched may have been read before, and may be about to be read again.
    if (!compiler.isChild()) compiler.purgeInputFileSystem();
    table.invalidate(this.disk, [...modifiedFiles, ...removedFiles]);
    if (!watching?.startedByChange) table.invalidate(this.disk, undefined);
    const sharesValues = isDeepStrictEqual(sharedValues(values), sharedValues(valueCacheVersions));
    if (!sharesValues) this.output.forgetRendered();
    const isNewlyObserved = history.wasObserved && !wasObserved;
    for (const node of sharesValues && !isNewlyObserved ? [] : table.values()) {
      node.isStale ||= !sharesValues;
      node.forgetAnswers();
    }
    await maker.attacher.prepare(table.types.keys());
    const haveValuesChanged = !isDeepStrictEqual(values, valueCacheVersions);
    maker.asksEveryModule =
      haveValuesChanged ||
      invalidations !== NormalModule.invalidations ||
      compilation.hooks.stillValidModule.isUsed() ||
      NormalModule.getCompilationHooks(compilation).needBuild.isUsed();
    await invalidateLoaderRequests(compilation, table, maker, haveValuesChanged);
  }

  beginLink(): boolean {
    const { compilation, history, maker, links } = this;
    this.endPhase("resolving");
    const made = maker.sweep(this.isFirst && !this.looksAhead);
    const before = history.entries;
    const entries = (history.entries = describeEntries(compilation, maker));
    if (!links || !before) return false;
    this.made = made;
    if (!isDeepStrictEqual(before.outline, entries.outline))
      this.changedEntries = [...before.modules, ...entries.modules];
    for (const { module } of made.removed) compilation.modules.delete(module);
    if (made.isRewired || this.changedEntries) links.orderModules(compilation, maker);
    return true;
  }

  link(): void {
    const { compilation, history, links, made } = this;
    if (links && made) {
      this.linked = links.update(compilation, this.maker, made, this.changedEntries ?? []);
      return;
    }
    for (const node of history.table.values()) node.isLinked = node.isLive;
    if (!this.looksAhead || this.taps.causes.linking || this.expects("linking")) return;
    history.links = new Links(history.table);
    history.links.noteAll(compilation);
  }

  requireFullLink(): void {
    this.isLinkVoid = this.made !== undefined;
  }

  beginChunks(): void {
    const { compilation, history, made } = this;
    const { chunks } = history;
    this.endPhase("linking");
    this.problemsBeforeChunks = this.countProblems();
    this.whyNewChunks = this.keepChunks();
    this.taps.skipsRepeatable = this.whyNewChunks === undefined;
    for (const { module } of made?.removed ?? []) chunks.forget(module);
    if (this.whyNewChunks === undefined) return;
    if (this.linked) compilation.moduleGraph.forgetChunks();
    if (this.remembersChunking()) chunks.beginNew(compilation, compilation.modulesToLink);
  }

  createChunks(): void {
    if (this.whyNewChunks) this.history.chunks.create(this.compilation, this.remembersChunking());
  }

  private remembersChunking(): boolean {
    return Boolean(this.linked ?? this.history.links) && !this.taps.causes.linking && this.mayKeepCode();
  }

  /** Gives the compilation the last build's chunks, or else says why they don't hold. */
  private keepChunks(): string | undefined {
    const { compilation, history, linked, made, forced, taps } = this;
    const { chunks } = history;
    if (!linked || !made || taps.causes.linking) {
      chunks.forgetAll();
      if (history.links && !taps.causes.linking) chunks.compare(compilation, compilation.modules, []);
      return forced.linking ?? taps.causes.linking ?? NONE_TO_KEEP;
    }
    const isComplete = chunks.chunkGraph !== undefined;
    const difference = chunks.compare(
      compilation,
      isComplete ? linked.linked : compilation.modules,
      this.maker.imported,
    );
    const obstacle =
      forced.chunking ??
      forced.generating ??
      (isComplete ? undefined : NONE_TO_KEEP) ??
      (this.changedEntries && "the entries have changed") ??
      difference.obstacle ??
      history.chunkFault;
    if (obstacle) return obstacle;

    const [changed] = [...difference.rewired.keys(), ...linked.altered, ...modulesOf(made.removed)];
    if (!changed) return void chunks.install(compilation);
    const moved = chunks.adjust(compilation, difference, taps.skippable());
    if (!moved)
      return `the imports or exports of ${changed.readableIdentifier(compilation.requestShortener)} have changed`;
    this.moved = moved;
    this.isAdjusted = true;
    return undefined;
  }

  endChunks(): void {
    this.compilation.chunkGraph.rememberRoots = undefined;
    if (this.whyNewChunks && this.mayKeepCode()) this.moved = this.history.chunks.noteNew(this.compilation);
    this.endPhase("chunking");
  }

  generate(): Iterable<Module> | undefined {
    const { compilation, history } = this;
    if (!this.mayKeepCode()) {
      if (this.code) this.releaseEarlierBuilds();
      this.code = undefined;
      history.chunks = new Chunks();
      return undefined;
    }
    this.keptCode = this.code !== undefined;
    const delta = this.code && this.graphDelta();
    const code = (this.code ??= new Code());
    const generated = code.update(
      compilation,
      history.chunks,
      this.maker.attacher,
      this.whyNewChunks !== undefined || this.isAdjusted,
      delta,
    );
    history.chunks.keep(compilation);
    this.generatedCount = generated.length;
    return generated;
  }

  private mayKeepCode(): boolean {
    const { compilation, looksAhead, generatedCount } = this;
    return (
      looksAhead &&
      generatedCount === undefined &&
      !this.expects("generating") &&
      !wholeProgramOption(compilation)
    );
  }

  /** None, if a phase has run in full, or a plugin may have changed what it liked. */
  private graphDelta(): GraphDelta | undefined {
    const { compilation, made, linked, taps } = this;
    if (!made || !linked || this.forced.chunking || taps.causes.linking || taps.causes.chunking)
      return undefined;
    const touched = new Set([...linked.linked, ...linked.awaiting, ...this.maker.imported, ...this.moved]);
    for (const module of linked.linked)
      for (const connection of compilation.moduleGraph.getOutgoingConnections(module))
        touched.add(connection.module);
    if (this.whyNewChunks) for (const module of this.history.chunks.withSplitPoints()) touched.add(module);
    return { added: modulesOf(made.added), removed: modulesOf(made.removed), touched };
  }

  remember<T>(chunk: Chunk, key: string, compute: () => T): T {
    const isKept = this.code && this.compilation.chunks.has(chunk);
    return isKept ? this.history.chunks.remember(chunk, key, compute) : compute();
  }

  pathSources(): Pick<Module, "addCacheDependencies">[] {
    const { table } = this.history;
    for (const node of this.maker.built) table.reindex(node);
    // A plugin may put a module in the compilation by hand.
    const others = this.made ? [] : [...this.compilation.modules].filter((module) => !table.nodeOf(module));
    return [table, ...others];
  }

  end(): void {
    const { compilation, history, maker, forced } = this;
    const { table } = history;
    const { causes } = this.taps;
    this.endPhase("generating");
    this.slowdowns = this.findSlowdowns(this.isFirst ? { ...forced, ...causes } : forced);
    const isSurprised = Boolean(
      (causes.linking && this.made) ||
      (causes.chunking && !this.whyNewChunks) ||
      (causes.generating && this.keptCode),
    );
    this.mustRepeat = isSurprised || this.isLinkVoid;
    if (isSurprised) history.causesLastUntil = table.round + DISTRUST;
    if (this.mustRepeat) {
      for (const key of Object.keys(compilation.records)) delete compilation.records[key];
      Object.assign(compilation.records, this.records);
    }
    history.causes = table.round < history.causesLastUntil ? { ...history.causes, ...causes } : causes;
    history.links = causes.linking || this.isLinkVoid ? undefined : (this.links ?? history.links);
    history.code = causes.generating ? undefined : this.code;
    history.roots = maker.roots.flatMap(({ creation }) => creation.dependencies);
    // A loader that was given up on may yet answer, and write to its module.
    const { abandoned } = maker.builds;
    history.unfinished = abandoned.length > 0 ? () => abandoned : undefined;
    if (history.unfinished) history.links = undefined;
    for (const node of maker.built) table.reindex(node);
    if (compilation.errors.length === 0) table.age();
    maker.releaseReplaced();
    maker.answers.clear();
    if (!this.isFirst) this.explain();
  }

  /** While nobody waits. The modules that this build had no need of still hold the parser of an earlier one. */
  releaseEarlierBuilds(): void {
    for (const node of this.history.table.values()) if (node.isLive) this.maker.attacher.attach(node.module);
  }

  /** Whether the next build is sure to run a phase in full, so that noting what it reads would be for nothing. */
  private expects(phase: Phase): boolean {
    const { forced, history } = this;
    if (!forced[phase]) return false;
    return forced[phase] !== history.causes[phase] || history.table.round + 1 < history.causesLastUntil;
  }

  private endPhase(phase: Slowdown["phase"]): void {
    const start = this.phaseStart;
    this.phaseStart = performance.now();
    this.times.set(phase, this.phaseStart - start);
  }

  private findSlowdowns({ linking, chunking, generating }: Causes): Slowdown[] {
    const { compilation } = this;
    const causes = {
      resolving: compilation.options.module.unsafeCache === true ? undefined : requestObserver(compilation),
      linking,
      chunking: linking ?? chunking ?? generating,
      generating: wholeProgramOption(compilation) ?? generating,
    };
    return [...this.times].flatMap(([phase, milliseconds]) => {
      const cause = causes[phase];
      return cause ? { phase, cause, milliseconds } : [];
    });
  }

  private countProblems(): number {
    return this.compilation.errors.length + this.compilation.warnings.length;
  }

  private explain(): void {
    const { compilation, maker, whyNewChunks } = this;
    if (compilation.compiler.isChild()) return;
    const logger = compilation.getLogger("Bundler.Rebuild");
    const linked = this.linked?.linked.size ?? "all";
    const work = `built ${maker.built.size} of the modules, linked ${linked} and generated ${this.generatedCount ?? "all"}`;
    logger.log(
      whyNewChunks
        ? `Made new chunks, since ${whyNewChunks}; ${work}.`
        : `${this.isAdjusted ? "Adjusted" : "Kept"} the graphs; ${work}.`,
    );
    for (const { phase, cause, milliseconds } of this.slowdowns)
      logger.log(
        `${phase[0].toUpperCase()}${phase.slice(1)} ran in full, since ${cause}: ${Math.round(milliseconds)} ms.`,
      );
  }
}

function modulesOf(nodes: Iterable<ModuleNode>): Module[] {
  return Array.from(nodes, ({ module }) => module);
}

/** A key that starts with `all:` concerns every module. Any other concerns the modules that list it. */
function sharedValues(versions: Compilation["valueCacheVersions"]): Compilation["valueCacheVersions"] {
  return new Map([...versions].filter(([key]) => key.startsWith("all:")));
}

function describeEntries(compilation: Compilation, maker: DeltaMaker): NonNullable<History["entries"]> {
  const { globalEntry, entries, moduleGraph } = compilation;
  const modules = maker.roots.map(({ node }) => node.module);
  const outline = [globalEntry, ...entries.values()].map(({ dependencies, includeDependencies, options }) => [
    dependencies.map((dependency) => [
      dependency.getResourceIdentifier(),
      moduleGraph.getModule(dependency)?.debugId,
    ]),
    includeDependencies.map((dependency) => moduleGraph.getModule(dependency)?.debugId).sort(),
    { ...options },
  ]);
  return { outline: [outline, modules.map(({ debugId }) => debugId).sort()], modules };
}
