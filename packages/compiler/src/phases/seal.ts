import { ChunkGraph, CodeGenerationResults, createChunks } from "@bundler/chunks";
import type { Module } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { Rebuild } from "../core/rebuild";
import { generateModules } from "./generate";
import { hashCompilation, moduleHasher } from "./hash";
import { nameModulesAndChunks, sortProblems } from "./name";
import { renderChunks, renderModuleAssets } from "./render";

/** From the linked module graph to finished assets. */
export async function seal(compilation: Compilation): Promise<void> {
  const { hooks, records, rebuild } = compilation;
  const recording = rebuild?.patched ? adoptGraphs(compilation, rebuild) : await arrange(compilation);
  await generate(compilation, rebuild?.patched ?? compilation.modules);
  hash(compilation);
  if (recording) hooks.recordHash.call(records);
  render(compilation);
  await hooks.processAssets.promise(compilation.assets);
  hooks.afterProcessAssets.call(compilation.assets);
  compilation.summarizeDependencies();
  if (recording) hooks.record.call(compilation, records);

  if (!hooks.needAdditionalSeal.call()) return hooks.afterSeal.promise();
  compilation.unseal();
  return seal(compilation);
}

/** Optimises, chunks and names. Returns whether this build is to be recorded. */
async function arrange(compilation: Compilation): Promise<boolean> {
  optimizeDependencies(compilation);
  await chunk(compilation);
  const recording = compilation.hooks.shouldRecord.call() !== false;
  nameModulesAndChunks(compilation, recording);
  compilation.rebuild?.noteGraphs();
  return recording;
}

function adoptGraphs(compilation: Compilation, rebuild: Rebuild): boolean {
  rebuild.adoptGraphs();
  compilation.chunkGraph.hashModule = moduleHasher(compilation);
  sortProblems(compilation);
  return compilation.hooks.shouldRecord.call() !== false;
}

function optimizeDependencies(compilation: Compilation): void {
  const { hooks, modules } = compilation;
  compilation.chunkGraph = new ChunkGraph(compilation.moduleGraph);
  compilation.chunkGraph.claimModules();
  compilation.chunkGraph.hashModule = moduleHasher(compilation);
  compilation.codeGenerationResults = new CodeGenerationResults();
  hooks.seal.call();
  while (hooks.optimizeDependencies.call(modules));
  hooks.afterOptimizeDependencies.call(modules);
}

async function chunk(compilation: Compilation): Promise<void> {
  const { hooks, modules, chunks } = compilation;
  hooks.beforeChunks.call();
  createChunks(compilation);
  hooks.afterChunks.call(chunks);
  hooks.optimize.call();
  while (hooks.optimizeModules.call(modules));
  hooks.afterOptimizeModules.call(modules);
  while (hooks.optimizeChunks.call(chunks, compilation.chunkGroups));
  hooks.afterOptimizeChunks.call(chunks, compilation.chunkGroups);
  await hooks.optimizeTree.promise(chunks, modules);
  hooks.afterOptimizeTree.call(chunks, modules);
  await hooks.optimizeChunkModules.promise(chunks, modules);
  hooks.afterOptimizeChunkModules.call(chunks, modules);
}

async function generate(compilation: Compilation, modules: Iterable<Module>): Promise<void> {
  const { hooks } = compilation;
  hooks.optimizeCodeGeneration.call(compilation.modules);
  hooks.beforeModuleHash.call();
  hooks.afterModuleHash.call();
  hooks.beforeCodeGeneration.call();
  compilation.moduleGraph.freeze();
  generateModules(compilation, modules);
  compilation.moduleGraph.unfreeze();
  hooks.afterCodeGeneration.call();
  hooks.beforeRuntimeRequirements.call();
  compilation.processRuntimeRequirements({ modules });
  for (const add of compilation.lazyRuntimeModules.splice(0)) await add();
  hooks.afterRuntimeRequirements.call();
}

function hash(compilation: Compilation): void {
  compilation.hooks.beforeHash.call();
  hashCompilation(compilation);
  compilation.hooks.afterHash.call();
}

function render(compilation: Compilation): void {
  const { hooks } = compilation;
  compilation.clearAssets();
  hooks.beforeModuleAssets.call();
  renderModuleAssets(compilation);
  if (hooks.shouldGenerateChunkAssets.call() === false) return;
  hooks.beforeChunkAssets.call();
  renderChunks(compilation);
}
