import { ChunkGraph, CodeGenerationResults, createChunks } from "@bundler/chunks";
import type { Compilation } from "../core/compilation";
import { generateModules } from "./generate";
import { hashCompilation, moduleHasher } from "./hash";
import { nameModulesAndChunks } from "./name";
import { renderChunks, renderModuleAssets } from "./render";

/** From the linked module graph to finished assets. */
export async function seal(compilation: Compilation): Promise<void> {
  const { hooks, records, rebuild } = compilation;
  optimizeDependencies(compilation);
  await chunk(compilation);
  const recording = hooks.shouldRecord.call() !== false;
  nameModulesAndChunks(compilation, recording);
  rebuild?.endChunks();
  await generate(compilation);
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
  compilation.rebuild?.beginChunks();
  hooks.beforeChunks.call();
  if (compilation.rebuild) compilation.rebuild.createChunks();
  else createChunks(compilation);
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

async function generate(compilation: Compilation): Promise<void> {
  const { hooks } = compilation;
  hooks.optimizeCodeGeneration.call(compilation.modules);
  hooks.beforeModuleHash.call();
  hooks.afterModuleHash.call();
  hooks.beforeCodeGeneration.call();
  compilation.moduleGraph.freeze();
  const modules = compilation.rebuild?.generate() ?? generateModules(compilation, compilation.modules);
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
