import { ChunkGraph, type Chunk } from "@bundler/chunks";
import { ModuleGraph, type Module } from "@bundler/module-graph";

interface Property {
  get(module: Module): unknown;
  /** Returns whether it stored the value. */
  set?(module: Module, value: never): boolean;
}

const modules = (module: Module) => ModuleGraph.getModuleGraphForModule(module);
const chunks = (module: Module) => ChunkGraph.getChunkGraphForModule(module);

/** Outside a graph, as in a subclass's constructor, a property reads as nothing and can't be stored. */
function inGraph<Graph>(
  graphOf: (module: Module) => Graph,
  get: (graph: Graph, module: Module) => unknown,
  set?: (graph: Graph, module: Module, value: never) => void,
): Property {
  const find = (module: Module) => {
    try {
      return graphOf(module);
    } catch {
      return undefined;
    }
  };
  return {
    get(module) {
      const graph = find(module);
      return graph && get(graph, module);
    },
    set(module, value) {
      const graph = find(module);
      if (graph) set?.(graph, module, value);
      return graph !== undefined && set !== undefined;
    },
  };
}

/** Plugins push to these arrays, so they must be the module's own. */
const ownList = (field: string): Property => ({
  get: (module) => ((module as unknown as Record<string, Error[] | undefined>)[field] ??= []),
  set: (module, list) => Reflect.set(module, field, list),
});

const idInGraph = inGraph(
  chunks,
  (graph, module) => graph.getModuleId(module),
  (graph, module, id) => graph.setModuleId(module, id),
);

export const PROPERTIES: Record<string, Property> = {
  id: {
    get: idInGraph.get,
    set(module, id) {
      // A CSS extractor's modules say in this way that no code refers to them.
      if (id !== "") return idInGraph.set?.(module, id) ?? false;
      module.needId = false;
      return true;
    },
  },
  hash: inGraph(chunks, (graph, module) => graph.getModuleHash(module, undefined)),
  renderedHash: inGraph(chunks, (graph, module) => graph.getRenderedModuleHash(module, undefined)),
  chunksIterable: inGraph(chunks, (graph, module) => graph.getModuleChunks(module)),
  profile: inGraph(
    modules,
    (graph, module) => graph.getProfile(module),
    (graph, module, value) => graph.setProfile(module, value),
  ),
  index: inGraph(
    modules,
    (graph, module) => graph.getPreOrderIndex(module),
    (graph, module, value) => graph.setPreOrderIndex(module, value),
  ),
  index2: inGraph(
    modules,
    (graph, module) => graph.getPostOrderIndex(module),
    (graph, module, value) => graph.setPostOrderIndex(module, value),
  ),
  depth: inGraph(
    modules,
    (graph, module) => graph.getDepth(module),
    (graph, module, value) => graph.setDepth(module, value),
  ),
  issuer: inGraph(
    modules,
    (graph, module) => graph.getIssuer(module),
    (graph, module, value) => graph.setIssuer(module, value),
  ),
  usedExports: inGraph(modules, (graph, module) => graph.getUsedExports(module, undefined)),
  optimizationBailout: inGraph(modules, (graph, module) => graph.getOptimizationBailout(module)),
  optional: inGraph(modules, (graph, module) => module.isOptional(graph)),
  errors: ownList("_errors"),
  warnings: ownList("_warnings"),
};

export const METHODS: Record<string, (module: Module, argument: never) => unknown> = {
  addChunk: (module, chunk: Chunk) => chunk.addModule(module),
  removeChunk: (module, chunk: Chunk) => chunk.removeModule(module),
  isInChunk: (module, chunk: Chunk) => chunk.containsModule(module),
  isEntryModule: (module) => chunks(module).isEntryModule(module),
  getChunks: (module) => chunks(module).getModuleChunks(module),
  getNumberOfChunks: (module) => chunks(module).getNumberOfModuleChunks(module),
  isProvided: (module, name: string) => modules(module).isExportProvided(module, name),
};

export function generatedSource(
  module: Module,
  dependencyTemplates: unknown,
  runtimeTemplate: unknown,
  type = "javascript",
): unknown {
  const graphs = { moduleGraph: modules(module), chunkGraph: chunks(module) };
  const context = { ...graphs, dependencyTemplates, runtimeTemplate, runtime: undefined };
  return module.codeGeneration(context).sources.get(type);
}
