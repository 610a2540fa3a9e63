import { isDeepStrictEqual } from "node:util";
import type { Chunk } from "@bundler/chunks";
import type { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { awaited } from "../core/callbacks";
import type { Compilation } from "../core/compilation";
import { NormalModule } from "../modules";
import { collectProblems } from "../phases/link";
import { type Changes, findChanges, PathIndex, pathsOf } from "./changes";
import { DormantModules } from "./dormant";
import { captureGraphs, type ChunkSummary, describeEntries, type Graphs, isVolatile } from "./graphs";
import { type LastBuild, sameSharedValues } from "./last-build";
import { OutputMemory } from "./output-memory";
import { PatchingMaker } from "./patching-maker";
import { attach } from "./reusing-maker";
import { restoreIdentities, sameShape, shapeOf } from "./shape";
import { isPlainScript } from "./signature";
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
      compilation.modules = new Set(graphs.modules);
    }
    compilation.maker = this.maker = new PatchingMaker(compilation, graphs);
  }

  /** The modules that a patch has built again. None, if this is no patch. */
  get patched(): ReadonlySet<Module> | undefined {
    return this.maker.adopted && this.stale;
  }

  /** A place for what is worked out from all the modules of a chunk, which later patches keep. */
  summaryOf(chunk: Chunk): ChunkSummary | undefined {
    if (typeof this.graphs === "string" || !this.compilation.chunks.has(chunk)) return undefined;
    let summary = this.graphs.summaries.get(chunk);
    if (!summary) this.graphs.summaries.set(chunk, (summary = {}));
    return summary;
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
    const obstacle = maker.adopted && (await this.patch(last, maker.adopted, changes));
    if (obstacle) maker.giveUp(obstacle);
  }

  /** Builds the stale modules again. Says what stands in the way, if the graphs don't hold for them. */
  private async patch(last: LastBuild, graphs: Graphs, { movedPath }: Changes): Promise<string | undefined> {
    const { compilation, maker, stale } = this;
    const { requestShortener, params } = compilation;
    const nameOf = (module: Module): string => module.readableIdentifier(requestShortener);
    if (movedPath) return `${requestShortener.shorten(movedPath)} may change where requests lead`;
    const observer = graphObserver(compilation);
    if (observer) return observer;
    const asksAll =
      NormalModule.getCompilationHooks(compilation).needBuild.isUsed() ||
      !isDeepStrictEqual(last.values, compilation.valueCacheVersions);
    for (const module of await maker.builds.needing(asksAll ? graphs.modules : graphs.volatile))
      stale.add(module);
    const scripts = [...stale].filter(isPlainScript);
    for (const module of stale) {
      const warned = graphs.warnings.some((warning) => (warning as Diagnostic).module === module);
      if (!isPlainScript(module)) return `${nameOf(module)} is no script`;
      if (graphs.askers.has(module)) return `a loader of ${nameOf(module)} asks for other modules`;
      if (warned) return `${nameOf(module)} had a warning`;
    }

    const parsers = new Map(scripts.map((module) => [module, module.parser]));
    for (const module of [...graphs.samples, ...scripts])
      await awaited((done) => attach(module, params.normalModuleFactory, done));
    const before = scripts.map((module) => ({ module, shape: shapeOf(module), paths: pathsOf(module) }));
    await Promise.all(scripts.map((module) => maker.buildInPlace(module)));
    if (!maker.adopted) return undefined;

    for (const { module, shape, paths } of before) {
      if (module.error || module.getNumberOfErrors() > 0) return `${nameOf(module)} has an error`;
      if (!sameShape(shape, shapeOf(module)))
        return `the imports or exports of ${nameOf(module)} have changed`;
      if ((graphs.weighed.get(module) ?? module.size()) !== module.size())
        return `the size of ${nameOf(module)} has a say in how chunks are split`;
      if (!isDeepStrictEqual(paths, pathsOf(module))) last.index = undefined;
    }
    for (const { module, shape } of before) {
      restoreIdentities(module, shape);
      // A parser holds its compilation, so each edited module would keep one alive.
      module.parser = parsers.get(module) ?? module.parser;
    }
    return undefined;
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
    const { compilation, maker, stale } = this;
    const graphs = (this.graphs = { ...(maker.adopted as Graphs), roots: maker.roots });
    Object.assign(compilation, graphs.chunking);
    const { chunkGraph, codeGenerationResults, hooks } = compilation;
    for (const chunk of compilation.chunks) {
      for (const module of chunkGraph.resetRuntime(chunk)) {
        codeGenerationResults.map.delete(module);
        compilation.moduleGraph.forget(module);
      }
      chunk.rendered = false;
    }
    compilation.warnings.push(...graphs.warnings);
    for (const module of stale) {
      if (isVolatile(module)) graphs.volatile.add(module);
      chunkGraph.resetModule(module);
      codeGenerationResults.map.delete(module);
      for (const chunk of chunkGraph.getModuleChunksIterable(module)) graphs.summaries.delete(chunk);
      const known = compilation.warnings.length;
      collectProblems(compilation, module);
      graphs.warnings = [...graphs.warnings, ...compilation.warnings.slice(known)];
    }
    if (!hooks.stillValidModule.isUsed()) return;
    for (const module of compilation.modules) if (!stale.has(module)) hooks.stillValidModule.call(module);
  }

  /** Once ids are given, for a build that is no patch. */
  noteGraphs(): void {
    const { compilation, maker, last } = this;
    const askers = typeof last?.graphs === "object" ? last.graphs.askers : new WeakSet<Module>();
    for (const module of maker.askers) askers.add(module);
    const warnings = compilation.warnings.filter((warning) => !this.warningsBeforeLink.has(warning));
    this.graphs =
      graphObserver(compilation) ?? captureGraphs(compilation, { roots: maker.roots, warnings, askers });
  }

  /** After the compilation is sealed. */
  end(): void {
    const { compilation, maker, last, startTime } = this;
    const values = compilation.valueCacheVersions;
    const graphs = compilation.errors.length > 0 ? "the last build had errors" : this.graphs;
    if (last && this.patched) {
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
    this.last = undefined;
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
      return logger.log(`Kept the graphs, and built ${this.patched.size} of the modules again.`);
    logger.log(`Made new graphs: ${maker.reason}.`);
    const observer = requestObserver(compilation);
    if (observer) logger.log(`Resolved every request again: ${observer}.`);
  }
}
