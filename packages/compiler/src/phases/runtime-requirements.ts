import type { Chunk, ChunkGraph, CodeGenerationResults } from "@bundler/chunks";
import type { Module } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { RuntimeRequirementsContext } from "../core/compilation-hooks";

export interface RequirementScope {
  chunkGraph?: ChunkGraph;
  modules?: Iterable<Module>;
  chunks?: Iterable<Chunk>;
  codeGenerationResults?: CodeGenerationResults;
  /** The chunks that hold a runtime. */
  chunkGraphEntries?: Iterable<Chunk>;
}

/**
 * Gathers what generated code needs of the runtime: from modules to their chunks, and from those to the chunk
 * that holds the runtime. At each level, taps may add to the set while it is being walked.
 */
export function gatherRuntimeRequirements(compilation: Compilation, scope: RequirementScope): void {
  const { hooks } = compilation;
  const { chunkGraph = compilation.chunkGraph, codeGenerationResults = compilation.codeGenerationResults } =
    scope;
  const context = { chunkGraph, codeGenerationResults };

  for (const module of scope.modules ?? compilation.modules) gatherInModule(compilation, module, context);

  for (const chunk of scope.chunks ?? compilation.chunks) {
    const needs = new Set(
      compilation.fromModulesOf(chunk, "requirements", () => requirementsOfModules(chunk, chunkGraph)),
    );
    hooks.additionalChunkRuntimeRequirements.call(chunk, needs, context);
    for (const need of needs) hooks.runtimeRequirementInChunk.get(need)?.call(chunk, needs, context);
    chunkGraph.addChunkRuntimeRequirements(chunk, needs);
  }

  for (const root of scope.chunkGraphEntries ?? runtimeChunksOf(compilation)) {
    const needs = new Set<string>();
    for (const chunk of root.getAllReferencedChunks()) {
      for (const need of chunkGraph.getChunkRuntimeRequirements(chunk)) needs.add(need);
    }
    hooks.additionalTreeRuntimeRequirements.call(root, needs, context);
    for (const need of needs) hooks.runtimeRequirementInTree.get(need)?.call(root, needs, context);
    chunkGraph.addTreeRuntimeRequirements(root, needs);
  }
}

function requirementsOfModules(chunk: Chunk, chunkGraph: ChunkGraph): Set<string> {
  const needs = new Set<string>();
  for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
    for (const need of chunkGraph.getModuleRuntimeRequirements(module, chunk.runtime)) needs.add(need);
  }
  // The modules come in the order of the last sort, which a rebuild may have inherited.
  return new Set([...needs].sort());
}

function gatherInModule({ hooks }: Compilation, module: Module, context: RuntimeRequirementsContext): void {
  const results = context.codeGenerationResults.map.get(module);
  for (const runtime of results?.keys() ?? []) {
    const needs = new Set(results?.get(runtime)?.runtimeRequirements);
    hooks.additionalModuleRuntimeRequirements.call(module, needs, context);
    for (const need of needs) hooks.runtimeRequirementInModule.get(need)?.call(module, needs, context);
    if (needs.size > 0) context.chunkGraph.addModuleRuntimeRequirements(module, runtime, needs);
  }
}

function runtimeChunksOf({ entrypoints, asyncEntrypoints }: Compilation): Set<Chunk> {
  return new Set(
    [...entrypoints.values(), ...asyncEntrypoints].flatMap((entry) => entry.getRuntimeChunk() ?? []),
  );
}
