import { DependenciesBlock } from "./block";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";

/** What a module asks of the chunk graph, which lies on a higher floor. */
export interface ChunksOfModules {
  getModuleId(module: Module): unknown;
  setModuleId(module: Module, id: never): void;
  getModuleHash(module: Module, runtime: undefined): string;
  getRenderedModuleHash(module: Module, runtime: undefined): string;
  getModuleChunks(module: Module): readonly object[];
  isEntryModule(module: Module): boolean;
}

interface ChunkMethods {
  addModule(module: Module): boolean;
  removeModule(module: Module): void;
  containsModule(module: Module): boolean;
}

/** The chunk graph of one module, or of all those of a module graph. */
export const chunkGraphs = new WeakMap<Module | ModuleGraph, ChunksOfModules>();

const moduleGraphOf = (module: Module) => module.node?.graph;
const findChunkGraph = (module: Module) =>
  chunkGraphs.get(module) ?? (module.node && chunkGraphs.get(module.node.graph));

export function chunkGraphOf(module: Module): ChunksOfModules {
  const graph = findChunkGraph(module);
  if (!graph) throw new Error("This module is in no chunk graph. Ask compilation.chunkGraph.");
  return graph;
}

/** Outside a graph, as in a subclass's constructor, a property reads as nothing. A value that no graph takes is the module's own. */
function inGraph<Graph>(
  find: (module: Module) => Graph | undefined,
  get: (graph: Graph, module: Module) => unknown,
  set?: (graph: Graph, module: Module, value: never) => void,
): (name: string) => PropertyDescriptor & ThisType<Module> {
  return (name) => ({
    get() {
      const graph = find(this);
      return graph && get(graph, this);
    },
    set(value) {
      const graph = set && find(this);
      if (graph) set(graph, this, value as never);
      else Object.defineProperty(this, name, { value, enumerable: true, configurable: true, writable: true });
    },
  });
}

const stored = (name: "Profile" | "PreOrderIndex" | "PostOrderIndex" | "Depth" | "Issuer") =>
  inGraph(
    moduleGraphOf,
    (graph, module) => graph[`get${name}`](module),
    (graph, module, value) => graph[`set${name}`](module, value),
  );

/** Plugins push to these arrays, so they must be the module's own. */
const ownList = (name: string): PropertyDescriptor & ThisType<Record<string, Error[] | undefined>> => ({
  get() {
    return (this[`_${name}`] ??= []);
  },
  set(list) {
    this[`_${name}`] = list;
  },
});

const idInGraph = inGraph(
  findChunkGraph,
  (graph, module) => graph.getModuleId(module),
  (graph, module, id) => graph.setModuleId(module, id),
);

/** They are left out of the class's type, since subclasses have fields of the same names. */
const PROPERTIES = {
  id: (name: string): PropertyDescriptor & ThisType<Module> => ({
    get: idInGraph(name).get,
    set(id) {
      // A CSS extractor's modules say in this way that no code refers to them.
      if (id === "") this.needId = false;
      else idInGraph(name).set?.call(this, id);
    },
  }),
  hash: inGraph(findChunkGraph, (graph, module) => graph.getModuleHash(module, undefined)),
  renderedHash: inGraph(findChunkGraph, (graph, module) => graph.getRenderedModuleHash(module, undefined)),
  chunksIterable: inGraph(findChunkGraph, (graph, module) => graph.getModuleChunks(module)),
  profile: stored("Profile"),
  index: stored("PreOrderIndex"),
  index2: stored("PostOrderIndex"),
  depth: stored("Depth"),
  issuer: stored("Issuer"),
  usedExports: inGraph(moduleGraphOf, (graph, module) => graph.getUsedExports(module, undefined)),
  optimizationBailout: inGraph(moduleGraphOf, (graph, module) => graph.getOptimizationBailout(module)),
  optional: inGraph(moduleGraphOf, (graph, module) => module.isOptional(graph)),
  errors: ownList,
  warnings: ownList,
};

/** The members that a module had in webpack 4, which plugins still use. Each asks a graph. */
export abstract class LegacyModule extends DependenciesBlock {
  static {
    for (const [name, describe] of Object.entries(PROPERTIES))
      Object.defineProperty(this.prototype, name, { ...describe(name), configurable: true });
  }

  addChunk(this: Module, chunk: ChunkMethods): boolean {
    return chunk.addModule(this);
  }

  removeChunk(this: Module, chunk: ChunkMethods): void {
    chunk.removeModule(this);
  }

  isInChunk(this: Module, chunk: ChunkMethods): boolean {
    return chunk.containsModule(this);
  }

  isEntryModule(this: Module): boolean {
    return chunkGraphOf(this).isEntryModule(this);
  }

  getChunks(this: Module): readonly object[] {
    return chunkGraphOf(this).getModuleChunks(this);
  }

  getNumberOfChunks(this: Module): number {
    return this.getChunks().length;
  }

  isProvided(this: Module, name: string): boolean | null | undefined {
    return moduleGraphOf(this)?.isExportProvided(this, name);
  }
}
