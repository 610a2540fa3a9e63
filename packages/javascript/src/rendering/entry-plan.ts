import {
  chunkHasJs,
  chunksBeforeStartup,
  type Compilation,
  getJavascriptHooks,
  plainExportsOf,
  type RenderBootstrapContext,
  scriptEntryModules,
} from "@bundler/compiler";
import { type Module, RuntimeGlobals } from "@bundler/module-graph";
import { factoryNeeds } from "./module-factory";

export interface PlannedEntry {
  module: Module;
  /** Whether its code goes straight into the start-up code, and not into the table of factories. */
  inlined: boolean;
}

/** With any of these, code may look for an entry module in the registry or change how it is started. */
const REGISTRY_USES = [
  RuntimeGlobals.moduleFactories,
  RuntimeGlobals.moduleCache,
  RuntimeGlobals.interceptModuleExecution,
  RuntimeGlobals.entryModuleId,
  RuntimeGlobals.startup,
  RuntimeGlobals.startupNoDefault,
  RuntimeGlobals.startupOnlyBefore,
  RuntimeGlobals.startupOnlyAfter,
];

/** Decides how each of a chunk's entry modules is started. */
export function planEntries(compilation: Compilation, context: RenderBootstrapContext): PlannedEntry[] {
  const { chunk, chunkGraph, codeGenerationResults } = context;
  const modules = scriptEntryModules(chunk, chunkGraph);
  const mayInline = modules.length > 0 && startsAtOnce(compilation, context);
  return modules.map((module) => ({
    module,
    inlined:
      // Such a module has no exports object, so a factory could not hand its exports over.
      (chunkGraph.isModuleInChunk(module, chunk) &&
        plainExportsOf(codeGenerationResults.get(module, chunk.runtime).data) !== undefined) ||
      (mayInline && isSelfContained(compilation, module, context)),
  }));
}

/** The ids of the scripts that a runtime chunk's entries wait for. ES modules import theirs instead. */
export function awaitedChunkIds(
  compilation: Compilation,
  context: RenderBootstrapContext,
): (string | number)[] {
  const { chunk, chunkGraph } = context;
  if (compilation.outputOptions.chunkFormat === "module") return [];
  if (!chunkGraph.getTreeRuntimeRequirements(chunk).has(RuntimeGlobals.onChunksLoaded)) return [];
  return chunksBeforeStartup(chunk, chunkGraph)
    .filter((other) => chunkHasJs(other, chunkGraph))
    .map((other) => other.id as string | number);
}

function startsAtOnce(compilation: Compilation, context: RenderBootstrapContext): boolean {
  const { chunk, chunkGraph } = context;
  if (!chunk.hasRuntime()) return false;
  const requirements = chunkGraph.getTreeRuntimeRequirements(chunk);
  return (
    !REGISTRY_USES.some((use) => requirements.has(use)) && awaitedChunkIds(compilation, context).length === 0
  );
}

function isSelfContained(compilation: Compilation, module: Module, context: RenderBootstrapContext): boolean {
  const { chunk, chunkGraph, moduleGraph } = context;
  const needs = factoryNeeds(module, chunk, chunkGraph);
  if (needs.module || needs.this || !chunkGraph.isModuleInChunk(module, chunk)) return false;
  const isRequested = moduleGraph
    .getIncomingConnections(module)
    .some(
      (use) =>
        use.originModule &&
        use.isTargetActive(chunk.runtime) &&
        chunkGraph.getNumberOfModuleChunks(use.originModule) > 0,
    );
  // An entry that depends on this one may start the same module, and finds it only in the registry.
  const isStartedElsewhere = [...chunk.getAllInitialChunks()].some(
    (other) => other !== chunk && chunkGraph.isEntryModuleInChunk(module, other),
  );
  if (isRequested || isStartedElsewhere) return false;
  return getJavascriptHooks(compilation).inlineInRuntimeBailout.call(module, context) === undefined;
}
