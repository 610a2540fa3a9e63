import { type Chunk, type ChunkGraph, compareModulesByIdOrIdentifier } from "@bundler/chunks";
import type { JavascriptHooks, ModuleRenderContext } from "@bundler/compiler";
import { type Module, RuntimeGlobals } from "@bundler/module-graph";
import { ConcatSource, type Source } from "webpack-sources";

/** Which of a factory's parameters a module's code uses. */
export interface FactoryNeeds {
  module: boolean;
  exports: boolean;
  require: boolean;
  this: boolean;
}

const NEEDS_MODULE: ReadonlySet<string> = new Set([
  RuntimeGlobals.module,
  RuntimeGlobals.moduleId,
  RuntimeGlobals.moduleLoaded,
  RuntimeGlobals.harmonyModuleDecorator,
  RuntimeGlobals.nodeModuleDecorator,
]);

/** The modules in a chunk's script, in the order in which they are written. */
export function scriptModules(chunk: Chunk, chunkGraph: ChunkGraph): Module[] {
  const byId = compareModulesByIdOrIdentifier(chunkGraph);
  return [...(chunkGraph.getOrderedChunkModulesIterableBySourceType(chunk, "javascript", byId) ?? [])];
}

export function factoryNeeds(module: Module, chunk: Chunk, chunkGraph: ChunkGraph): FactoryNeeds {
  const needs = { module: false, exports: false, require: false, this: false };
  for (const requirement of chunkGraph.getModuleRuntimeRequirements(module, chunk.runtime)) {
    if (requirement === RuntimeGlobals.exports) needs.exports = true;
    else if (requirement === RuntimeGlobals.thisAsExports) needs.this = true;
    else if (NEEDS_MODULE.has(requirement)) needs.module = true;
    if (requirement.startsWith(RuntimeGlobals.require)) needs.require = true;
  }
  return needs;
}

/** A module's code: as a factory function, or bare if `context.factory` is false. */
export function renderModule(
  module: Module,
  context: ModuleRenderContext,
  hooks: JavascriptHooks,
): Source | null {
  const { sources, data } = context.codeGenerationResults.get(module, context.chunk.runtime);
  let source = sources.get("javascript");
  if (!source) return null;
  const fragments = data?.get("chunkInitFragments") as ModuleRenderContext["chunkInitFragments"] | undefined;
  if (fragments) context.chunkInitFragments.push(...fragments);

  if (hooks.renderModuleContent.isUsed()) source = hooks.renderModuleContent.call(source, module, context);
  if (context.factory) {
    source = new ConcatSource(factoryHead(module, context), source, "\n})");
    if (hooks.renderModuleContainer.isUsed())
      source = hooks.renderModuleContainer.call(source, module, context);
  }
  return hooks.renderModulePackage.isUsed()
    ? hooks.renderModulePackage.call(source, module, context)
    : source;
}

function factoryHead(module: Module, context: ModuleRenderContext): string {
  const needs = factoryNeeds(module, context.chunk, context.chunkGraph);
  let parameters = "";
  if (needs.module || needs.exports || needs.require) {
    parameters = needs.module ? module.moduleArgument : "__unused_webpack_module";
  }
  if (needs.exports || needs.require) {
    parameters += `, ${needs.exports ? module.exportsArgument : "__unused_webpack_exports"}`;
  }
  if (needs.require) parameters += `, ${RuntimeGlobals.require}`;
  const head = needs.this ? `function(${parameters})` : context.runtimeTemplate.functionHead(parameters);
  return `(${head} {\n${module.buildInfo.strict && !context.strictMode ? '"use strict";\n' : ""}`;
}
