import { isDeepStrictEqual } from "node:util";
import type { Chunk } from "@bundler/chunks";
import { ListSet, type Module } from "@bundler/module-graph";
import type { Compilation } from "@bundler/compiler";
import { findChanges, PathIndex } from "./changes";
import { DormantModules } from "./dormant";
import { captureGraphs, describeEntries, type Graphs } from "./graphs";
import { type LastBuild, sameSharedValues } from "./last-build";
import { OutputMemory } from "./output-memory";
import { Patch } from "./patch";
import { PatchingMaker } from "./patching-maker";
import { graphObserver, requestObserver } from "./taps";

/**
 * What one compilation takes from the last. If the edited modules import and export what they did before, it adopts
 * the last one's graphs, and is a patch. Otherwise it makes new graphs, of the modules and code that still hold.
 */
export class Rebuild {
  readonly output: OutputMemory;
  /** What this compilation leaves for the next, once it has ended. */
  result: LastBuild | undefined;
  private last: LastBuild | undefined;
  private readonly maker: PatchingMaker;
  private patch: Patch | undefined;
  private readonly startTime = Date.now();
  private stale = new Set<Module>();
  private graphs: Graphs | string = "the last build made no graphs";
  private warningsBeforeLink = new Set<Error>();

  constructor(
    private readonly compilation: Compilation,
    previous: Rebuild | undefined,
  ) {
    const last = (this.last = previous?.result);
    this.output = last && previous ? previous.output : new OutputMemory();
    this.output.beginBuild();
    const graphs = last?.graphs ?? "this is the first build";
    if (typeof graphs !== "string") {
      compilation.moduleGraph = graphs.moduleGraph;
      compilation.modules = new ListSet(graphs.modules);
    }
    compilation.maker = this.maker = new PatchingMaker(compilation, graphs);
  }

  /** The modules whose code a patch generates again. None, if this is no patch. */
  get patched(): ReadonlySet<Module> | undefined {
    return this.maker.adopted && this.patch?.affected;
  }

  remember<T>(chunk: Chunk, key: string, compute: () => T): T {
    if (typeof this.graphs === "string" || !this.compilation.chunks.has(chunk)) return compute();
    let summary = this.graphs.summaries.get(chunk);
    if (!summary) this.graphs.summaries.set(chunk, (summary = new Map()));
    if (!summary.has(key)) summary.set(key, compute());
    return summary.get(key) as T;
  }

  /** For a patch: what lists the paths of all its modules, without a pass over them. */
  pathSources(): Pick<Module, "addCacheDependencies">[] | undefined {
    const index = this.last?.index;
    return index && this.patched && [index, ...this.stale];
  }

  /** Before the make phase: finds what changed, and tries to patch. */
  async begin(): Promise<void> {
    const { compilation, last, maker } = this;
    if (!last) return;
    if (!sameSharedValues(last.values, compilation.valueCacheVersions))
      return maker.giveUp("a defined value has changed");
    last.index ??= new PathIndex(last.modules.values());
    const changes = findChanges(compilation.compiler, last.index, last.resolved, last.startTime);
    this.stale = changes.modules;
    const answers = changes.movedPath ? undefined : last.answers;
    maker.reuse({ modules: last.modules, stale: this.stale, dormant: last.dormant, answers });
    if (!maker.adopted) return;
    this.patch = new Patch(compilation, maker, last, this.stale);
    const obstacle = await this.patch.build(maker.adopted, changes.movedPath);
    if (obstacle) maker.giveUp(obstacle);
  }

  /** After the make phase: keeps the adopted graphs only if the entries are as they were. */
  async endMake(): Promise<void> {
    const { compilation, maker } = this;
    const { adopted } = maker;
    if (adopted) {
      const sameEntries =
        maker.hasAllRoots && isDeepStrictEqual(adopted.entries, describeEntries(compilation));
      const obstacle = sameEntries ? graphObserver(compilation) : "the entries have changed";
      if (obstacle) maker.giveUp(obstacle);
    }
    await maker.settled();
    this.warningsBeforeLink = new Set(
      compilation.warnings.filter(({ name }) => name !== "ModuleNotFoundError"),
    );
  }

  /** In place of the phases from linking to naming, for a patch. */
  adoptGraphs(): void {
    const { maker, patch } = this;
    this.graphs = { ...(maker.adopted as Graphs), roots: maker.roots };
    patch?.adopt(this.graphs);
  }

  /** Once ids are given, for a build that is no patch. */
  noteGraphs(): void {
    const { compilation, maker, last } = this;
    const askers = typeof last?.graphs === "object" ? last.graphs.askers : new WeakSet<Module>();
    for (const module of maker.askers) askers.add(module);
    const warnings = compilation.warnings.filter((warning) => !this.warningsBeforeLink.has(warning));
    const cache = compilation.options.cache as { cacheUnaffected?: boolean; memoryCacheUnaffected?: boolean };
    const refusal =
      (cache.cacheUnaffected ?? cache.memoryCacheUnaffected) === false ? "cacheUnaffected is off" : undefined;
    this.graphs =
      refusal ??
      graphObserver(compilation) ??
      captureGraphs(compilation, { roots: maker.roots, warnings, askers });
  }

  /** After the compilation is sealed. */
  end(): void {
    const { compilation, maker, last, startTime } = this;
    const values = compilation.valueCacheVersions;
    const graphs = compilation.errors.length > 0 ? "the last build had errors" : this.graphs;
    if (last && this.patched) {
      this.patch?.end();
      this.result = { ...last, startTime, values, graphs };
      const { files, folders, missing } = last.resolved;
      compilation.fileDependencies.addAll(files);
      compilation.contextDependencies.addAll(folders);
      compilation.missingDependencies.addAll(missing);
    } else {
      const { modules, answers, resolved } = maker;
      const dormant = this.putToSleep();
      this.result = { startTime, modules, dormant, index: undefined, answers, resolved, values, graphs };
    }
    if (last) this.explain();
    this.last = this.patch = undefined;
    maker.release();
  }

  private putToSleep(): DormantModules {
    const { compilation, maker, last, stale } = this;
    if (!last || !sameSharedValues(last.values, compilation.valueCacheVersions)) return new DormantModules();
    if (compilation.errors.length === 0) last.dormant.age();
    for (const [identifier, module] of last.modules) {
      if (!maker.modules.has(identifier) && !stale.has(module))
        last.dormant.add(identifier, module, last.startTime);
    }
    return last.dormant;
  }

  private explain(): void {
    const { compilation, maker } = this;
    const logger = compilation.getLogger("Bundler.Rebuild");
    if (this.patched)
      return logger.log(`Kept the graphs, and built ${this.stale.size} of the modules again.`);
    logger.log(`Made new graphs: ${maker.reason}.`);
    const observer = requestObserver(compilation);
    if (observer) logger.log(`Resolved requests again: ${observer}.`);
  }
}
