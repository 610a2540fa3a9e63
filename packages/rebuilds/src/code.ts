import { CodeGenerationResults } from "@bundler/chunks";
import { type Compilation, generateModules } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import type { Chunks } from "./chunks";
import { GraphReads, WHOLE } from "./graph-reads";
import type { Attacher } from "./make/attach";

/** What the phases before generating have changed. */
export interface GraphDelta {
  added: Iterable<Module>;
  removed: Iterable<Module>;
  /** The modules of which the graphs may say something else than they did. */
  touched: Iterable<Module>;
}

/** With these options, a module's code depends on how distant modules use it. Names the first that is on. */
export function wholeProgramOption({ options }: Compilation): string | undefined {
  const name = (["usedExports", "inlineExports", "mangleExports"] as const).find(
    (key) => options.optimization[key],
  );
  return name && `optimization.${name} is on`;
}

/** The generated code of each module, which holds for as long as all that generating it has read is unchanged. */
export class Code {
  private readonly results = new CodeGenerationResults();
  private readonly reads = new GraphReads();

  forget(module: Module): void {
    this.results.map.delete(module);
    this.reads.forget(module);
  }

  /** Generates the modules that have no code that holds, and gives those. With no delta, anything may have changed. */
  update(
    compilation: Compilation,
    chunks: Chunks,
    attacher: Attacher,
    hasNewChunks: boolean,
    delta: GraphDelta | undefined,
  ): Module[] {
    const { reads } = this;
    const { modules, chunkGraph } = compilation;
    Object.assign(compilation.codeGenerationResults, this.results);
    if (hasNewChunks && chunks.chunkGraph) chunkGraph.adoptModuleFacts(chunks.chunkGraph);
    reads.begin(compilation, hasNewChunks);

    for (const module of delta?.removed ?? [...reads.readers()].filter((reader) => !modules.has(reader))) {
      this.forget(module);
      chunkGraph.resetModule(module);
      if (delta) chunkGraph.forgetModule(module);
    }
    const outdated = reads.outdatedBy(
      delta ? new Set([WHOLE, ...reads.selfHashing, ...delta.touched]) : reads.subjects(),
    );
    for (const module of delta?.added ?? modules) if (!reads.has(module)) outdated.add(module);
    for (const module of outdated) {
      for (const reader of reads.readersOf(module, reads.code)) outdated.add(reader);
      this.results.map.delete(module);
      chunkGraph.resetModule(module);
      for (const chunk of chunkGraph.getModuleChunksIterable(module)) chunks.forgetSummary(chunk);
    }

    const due = outdated.size > 1 ? [...modules].filter((module) => outdated.has(module)) : [...outdated];
    if (due.length === 0) return due;
    for (const module of due) attacher.attach(module);
    reads.watching(() =>
      generateModules(compilation, due, compilation, (module, generate) =>
        reads.recordModule(module, generate),
      ),
    );
    return due;
  }
}
