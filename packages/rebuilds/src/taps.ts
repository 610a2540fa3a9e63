import { type Tap, unrepeatableTap } from "@bundler/hooks";
import { type Compilation, REQUEST_HOOKS } from "@bundler/compiler";

const CONTEXT_HOOKS = `beforeResolve afterResolve contextModuleFiles alternativeRequests`.split(" ");

/** The hooks through which a plugin reads or changes the graphs as they are made. */
const GRAPH_HOOKS =
  `finishModules seal optimizeDependencies dependencyReferencedExports afterOptimizeDependencies
  beforeChunks afterChunks optimize optimizeModules afterOptimizeModules optimizeChunks afterOptimizeChunks optimizeTree
  afterOptimizeTree optimizeChunkModules afterOptimizeChunkModules reviveModules beforeModuleIds moduleIds
  optimizeModuleIds afterOptimizeModuleIds reviveChunks beforeChunkIds chunkIds optimizeChunkIds afterOptimizeChunkIds
  recordModules recordChunks optimizeCodeGeneration beforeModuleHash afterModuleHash beforeCodeGeneration
  afterCodeGeneration needAdditionalSeal`.split(/\s+/);

/** Names a plugin that must see every request of every build. */
export function requestObserver({ params }: Compilation): string | undefined {
  return firstTap(params.normalModuleFactory.hooks, REQUEST_HOOKS);
}

/** Names a plugin that must see the graphs being made in every build. */
export function graphObserver(compilation: Compilation): string | undefined {
  return (
    firstTap(compilation.hooks, GRAPH_HOOKS) ??
    firstTap(compilation.compiler.hooks, ["finishMake"]) ??
    firstTap(compilation.params.contextModuleFactory.hooks, CONTEXT_HOOKS) ??
    requestObserver(compilation)
  );
}

function firstTap(hooks: object, names: readonly string[]): string | undefined {
  for (const name of names) {
    const tap = unrepeatableTap(Reflect.get(hooks, name) as { taps: Tap[] });
    if (tap) return `${tap.name} taps ${name}`;
  }
  return undefined;
}
