import type { Chunk } from "@bundler/chunks";
import {
  type Module,
  type ModuleGraphConnection,
  type RuntimeSpec,
  filterRuntime,
  mergeRuntime,
} from "@bundler/module-graph";
import { HarmonyImportDependency } from "@bundler/parser";
import {
  type Graphs,
  copiesExports,
  isCopyingStar,
  isEsmExternal,
  ownObstacle,
  scopeFactsOf,
} from "./eligibility";
import type { Obstacle } from "./reasons";

export interface Vertex {
  module: Module;
  chunks: Chunk[];
  runtime: RuntimeSpec;
  /** Other modules can be hoisted into its scope. */
  canHost: boolean;
  /** Set once it is known that the module must start a scope. */
  obstacle: Obstacle | undefined;
  /** The modules that it imports, each once. */
  imports: Vertex[];
  /** The vertex whose scope it is in. */
  root: Vertex | undefined;
  /** The importer by which it was last given a root, or had an edge added. */
  via: Vertex | undefined;
}

/**
 * The modules of `chunks` and the import statements between them. Any other reference makes its target start a scope.
 * With `runtimeName`, only what is needed in that runtime counts.
 */
export function importGraph(chunks: Iterable<Chunk>, graphs: Graphs, runtimeName?: string): Vertex[] {
  const vertices = verticesOf(
    chunks,
    graphs.chunkGraph,
    (module) => judgeForHoisting(module, graphs),
    runtimeName,
  );
  for (const vertex of vertices.values()) {
    if (vertex.obstacle?.code === "hoisting-entry" && isOtherLibraryEntry(vertex, graphs))
      vertex.obstacle = undefined;
    if (copiesExports(vertex.module, graphs.moduleGraph, vertex.runtime)) {
      vertex.obstacle ??= { code: "hoisting-dynamic-exports" };
    }
  }
  for (const vertex of vertices.values()) addEdges(vertex, vertices, graphs);
  return [...vertices.values()];
}

/** Whether the module is an entry of an ES module library, and is only imported in these chunks. */
function isOtherLibraryEntry({ module, chunks }: Vertex, { moduleGraph, chunkGraph }: Graphs): boolean {
  if (!moduleGraph.nodeOf(module).plainExports) return false;
  return !chunks.some((chunk) => chunkGraph.isEntryModuleInChunk(module, chunk));
}

/** A vertex without edges for each module of the chunks. */
export function verticesOf(
  chunks: Iterable<Chunk>,
  chunkGraph: Graphs["chunkGraph"],
  judge: (module: Module) => Verdict,
  runtimeName?: string,
): Map<Module, Vertex> {
  const vertices = new Map<Module, Vertex>();
  for (const chunk of chunks) {
    for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
      let vertex = vertices.get(module);
      if (!vertex) {
        const { canHost, obstacle } = judge(module);
        vertex = {
          module,
          chunks: [],
          runtime: undefined,
          canHost,
          obstacle,
          imports: [],
          root: undefined,
          via: undefined,
        };
        vertices.set(module, vertex);
      }
      vertex.chunks.push(chunk);
      vertex.runtime = runtimeName ?? mergeRuntime(vertex.runtime, chunk.runtime);
    }
  }
  return vertices;
}

type Verdict = Pick<Vertex, "canHost" | "obstacle">;

function judgeForHoisting(module: Module, graphs: Graphs): Verdict {
  let obstacle = ownObstacle(module, graphs);
  const canHost = !obstacle && scopeFactsOf(module) !== undefined;
  if (!obstacle && isStartedFromOutside(module, graphs)) obstacle = { code: "hoisting-entry" };
  return { canHost, obstacle };
}

export function isStartedFromOutside(module: Module, { moduleGraph, chunkGraph }: Graphs): boolean {
  if (chunkGraph.isEntryModule(module)) return true;
  return moduleGraph
    .getIncomingConnections(module)
    .some((use) => !use.originModule && use.isActive(undefined));
}

function addEdges(vertex: Vertex, vertices: Map<Module, Vertex>, graphs: Graphs): void {
  const connections = graphs.moduleGraph.getOutgoingConnections(vertex.module);
  for (const connection of connections) {
    const target = vertices.get(connection.module);
    if (!target || target.obstacle) continue;
    const state = connection.getActiveState(vertex.runtime);
    if (state === false) continue;
    const code = state === true ? edgeObstacle(vertex, connection, graphs) : "hoisting-not-imported";
    if (code) target.obstacle = { code, importer: vertex.module };
    else if (target.via !== vertex) {
      target.via = vertex;
      vertex.imports.push(target);
      if (!vertex.chunks.every((chunk) => graphs.chunkGraph.isModuleInChunk(target.module, chunk))) {
        target.obstacle = { code: "hoisting-other-chunk", importer: vertex.module };
      }
    }
  }
  if (typeof vertex.runtime === "object") requireInAllRuntimes(vertex, connections);
}

function edgeObstacle(vertex: Vertex, { dependency }: ModuleGraphConnection, { moduleGraph }: Graphs) {
  if (!(dependency instanceof HarmonyImportDependency) || dependency.weak) return "hoisting-not-imported";
  if (!vertex.canHost) return "hoisting-importer";
  // The namespace of an `import` statement is there before any code runs.
  if (isEsmExternal(moduleGraph.getModule(dependency))) return undefined;
  return isCopyingStar(dependency, moduleGraph, vertex.runtime) ? "hoisting-copied-exports" : undefined;
}

/** Hoisted code runs in every runtime of its chunk, though some of those may lack what it imports. */
function requireInAllRuntimes(vertex: Vertex, connections: readonly ModuleGraphConnection[]): void {
  if (vertex.imports.length === 0) return;
  const byTarget = new Map(vertex.imports.map(({ module }) => [module, [] as ModuleGraphConnection[]]));
  for (const connection of connections) byTarget.get(connection.module)?.push(connection);
  for (const target of vertex.imports) {
    const uses = byTarget.get(target.module) ?? [];
    if (filterRuntime(vertex.runtime, (name) => uses.some((use) => use.isTargetActive(name))) !== true) {
      target.obstacle ??= { code: "hoisting-some-runtimes", importer: vertex.module };
    }
  }
}
