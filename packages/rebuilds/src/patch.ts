import { isDeepStrictEqual } from "node:util";
import { collectProblems, type Compilation, NormalModule } from "@bundler/compiler";
import type { Diagnostic } from "@bundler/diagnostics";
import { awaited } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";
import { pathsOf } from "./changes";
import { type Graphs, isVolatile, weightOf } from "./graphs";
import type { LastBuild } from "./last-build";
import type { PatchingMaker } from "./patching-maker";
import { attach } from "./reusing-maker";
import { exportsOf, restoreIdentities, sameShape, shapeOf } from "./shape";
import { isPlainScript } from "./signature";
import { graphObserver } from "./taps";

/** An attempt to bring the last build's graphs up to date by building the stale modules again, in place. */
export class Patch {
  /** The stale modules, and those whose code may hold some of theirs. */
  readonly affected = new Set<Module>();
  private readonly lent = new Map<NormalModule, Pick<NormalModule, "parser" | "generator">>();

  constructor(
    private readonly compilation: Compilation,
    private readonly maker: PatchingMaker,
    private readonly last: LastBuild,
    private readonly stale: Set<Module>,
  ) {}

  /** Says what stands in the way, if the graphs don't hold. */
  async build(graphs: Graphs, movedPath: string | undefined): Promise<string | undefined> {
    const { compilation, maker, stale } = this;
    if (movedPath) return `${compilation.requestShortener.shorten(movedPath)} may change where requests lead`;
    const observer = graphObserver(compilation);
    if (observer) return observer;
    for (const module of await maker.builds.needing(this.doubtful(graphs))) stale.add(module);
    for (const module of stale) {
      const obstacle = this.obstacleBefore(module, graphs);
      if (obstacle) return obstacle;
    }

    this.findAffected();
    for (const module of [...graphs.samples, ...this.affected]) await this.attach(module);
    const checks = [...stale].map((module) => this.checkerFor(module as NormalModule, graphs));
    await Promise.all([...stale].map((module) => maker.buildInPlace(module)));
    for (const check of checks) {
      const obstacle = maker.adopted && check();
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  /** The modules that may ask to be built again although their files are unchanged. */
  private doubtful(graphs: Graphs): Iterable<Module> {
    const { compilation, last } = this;
    const isObserved = NormalModule.getCompilationHooks(compilation).needBuild.isUsed();
    const sameValues = isDeepStrictEqual(last.values, compilation.valueCacheVersions);
    return isObserved || !sameValues ? graphs.modules : graphs.volatile;
  }

  private obstacleBefore(module: Module, { askers, warnings }: Graphs): string | undefined {
    const name = module.readableIdentifier(this.compilation.requestShortener);
    if (!(module instanceof NormalModule)) return `${name} is not made from one file`;
    if (askers.has(module)) return `a loader of ${name} asks for other modules`;
    return warnings.some((warning) => (warning as Diagnostic).module === module)
      ? `${name} had a warning`
      : undefined;
  }

  /** A script knows its imports by their ids and exports alone. A style sheet holds the file names of its images. */
  private findAffected(): void {
    const { affected, compilation, stale } = this;
    for (const module of stale) affected.add(module);
    for (const module of affected) {
      for (const { originModule: importer } of compilation.moduleGraph.getIncomingConnections(module)) {
        if (!importer) continue;
        const mayHoldFileName = compilation.outputOptions.module && !isPlainScript(module);
        if (!isPlainScript(importer) || importer.codeGenerationDependencies || mayHoldFileName)
          affected.add(importer);
      }
    }
  }

  private async attach(module: Module): Promise<void> {
    if (!(module instanceof NormalModule) || this.lent.has(module)) return;
    this.lent.set(module, { parser: module.parser, generator: module.generator });
    await awaited((done) => attach(module, this.compilation.params.normalModuleFactory, done));
  }

  /** Notes a module as it is. Once it is built again, the function says how it no longer fits the graphs. */
  private checkerFor(module: NormalModule, { weighed }: Graphs): () => string | undefined {
    const { moduleGraph, requestShortener } = this.compilation;
    const name = module.readableIdentifier(requestShortener);
    const [shape, exports, paths] = [shapeOf(module), exportsOf(module, moduleGraph), pathsOf(module)];
    return () => {
      if (module.error || module.getNumberOfErrors() > 0) return `${name} has an error`;
      const changed = `the imports or exports of ${name} have changed`;
      if (!sameShape(shape, shapeOf(module))) return changed;
      restoreIdentities(module, shape);
      if (exports !== exportsOf(module, moduleGraph)) return changed;
      if (!isDeepStrictEqual(paths, pathsOf(module))) this.last.index = undefined;
      const size = weighed.get(module);
      return size === undefined || size === weightOf(module)
        ? undefined
        : `the size of ${name} has a say in how chunks are split`;
    };
  }

  /** In place of the phases from linking to naming. */
  adopt(graphs: Graphs): void {
    const { compilation, stale, affected } = this;
    Object.assign(compilation, graphs.chunking);
    const { moduleGraph, chunkGraph, codeGenerationResults, hooks, warnings } = compilation;
    for (const chunk of compilation.chunks) chunk.rendered = false;
    for (const module of chunkGraph.resetRuntime(compilation.chunks)) {
      codeGenerationResults.map.delete(module);
      moduleGraph.forget(module);
    }
    for (const module of affected) {
      chunkGraph.resetModule(module);
      codeGenerationResults.map.delete(module);
      for (const chunk of chunkGraph.getModuleChunksIterable(module)) graphs.summaries.delete(chunk);
    }

    const known = warnings.length;
    warnings.push(...graphs.warnings);
    for (const module of stale) {
      collectProblems(compilation, module);
      if (isVolatile(module)) graphs.volatile.add(module);
    }
    graphs.warnings = warnings.slice(known);
    if (!hooks.stillValidModule.isUsed()) return;
    for (const module of compilation.modules) if (!stale.has(module)) hooks.stillValidModule.call(module);
  }

  /** A parser or a generator holds its compilation, so each edited module would keep one alive. */
  end(): void {
    for (const [module, parts] of this.lent) Object.assign(module, parts);
  }
}
