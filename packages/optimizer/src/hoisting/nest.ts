import type { Compilation } from "@bundler/compiler";
import { type Dependency, kindOf, type Module, RuntimeGlobals } from "@bundler/module-graph";
import { CommonJsRequireDependency, HarmonyImportDependency, type ScopeFacts } from "@bundler/parser";
import { ConcatenatedModule } from "./concatenated-module";
import { type Graphs, ownObstacle, scopeFactsOf } from "./eligibility";
import { findGroups } from "./groups";
import { isStartedFromOutside, type Vertex, verticesOf } from "./import-graph";

/** Code that asks for one of these expects its module in the registry. */
const REGISTRY_USES: ReadonlySet<string> = new Set([
  RuntimeGlobals.moduleCache,
  RuntimeGlobals.moduleId,
  RuntimeGlobals.moduleLoaded,
]);

/**
 * A module that can't be hoisted, such as a CommonJS one, may still have all its users in one scope. It then becomes a
 * function in that scope, which runs when it is first called, and needs no id. Returns such modules by their host.
 */
export function findNests({ chunks, moduleGraph, chunkGraph }: Compilation): Map<Module, Module[]> {
  const graphs = { moduleGraph, chunkGraph };
  const vertices = verticesOf(chunks, chunkGraph, (module) => {
    const canHost =
      module instanceof ConcatenatedModule ||
      (scopeFactsOf(module) !== undefined && !ownObstacle(module, graphs));
    const stays = isStartedFromOutside(module, graphs) || !(canHost || isNestable(module, graphs));
    return { canHost, obstacle: stays ? { code: "hoisting-entry" } : undefined };
  });
  for (const vertex of vertices.values()) addEdges(vertex, vertices, graphs);

  const nests = new Map<Module, Module[]>();
  for (const [{ module, canHost }, members] of findGroups([...vertices.values()])) {
    if (canHost && members.size > 1) nests.set(module, [...members].slice(1));
  }
  return nests;
}

function isNestable(module: Module, { moduleGraph }: Graphs): boolean {
  if (module.getNumberOfErrors() > 0 || moduleGraph.isAsync(module)) return false;
  if (kindOf(module) === "json") return true;
  const { strict, moduleConcatenationBailout, scopeFacts } = module.buildInfo;
  // Its host is strict code, whose variables `eval` could reach.
  if (!strict || moduleConcatenationBailout || (scopeFacts as ScopeFacts | undefined)?.usesEval !== false)
    return false;
  return ![...module.dependencies, ...(module.presentationalDependencies ?? [])].some(usesRegistry);
}

function usesRegistry(dependency: Dependency & { runtimeRequirements?: Iterable<string> | null }): boolean {
  for (const name of dependency.runtimeRequirements ?? []) if (REGISTRY_USES.has(name)) return true;
  return false;
}

function addEdges(vertex: Vertex, vertices: Map<Module, Vertex>, { moduleGraph, chunkGraph }: Graphs): void {
  const importer = vertex.module;
  for (const connection of moduleGraph.getOutgoingConnections(importer)) {
    const target = vertices.get(connection.module);
    if (!target || target.obstacle || !connection.isActive(vertex.runtime)) continue;
    if (connection.dependency?.category === "self") continue;
    const isNear = vertex.chunks.every((chunk) => chunkGraph.isModuleInChunk(target.module, chunk));
    if (!isNear || !asksForExports(connection.dependency)) {
      target.obstacle = { code: "hoisting-not-imported", importer };
    } else if (target.via !== vertex) {
      target.via = vertex;
      vertex.imports.push(target);
    }
  }
}

/** The code for any other dependency holds its target's id. */
function asksForExports(dependency: Dependency | null): boolean {
  if (dependency instanceof CommonJsRequireDependency) return dependency.valueRange !== undefined;
  return dependency instanceof HarmonyImportDependency && !dependency.weak;
}
