import type { ModuleGraphConnection } from "./connection";
import { findCycles } from "./cycles";
import type { Dependency } from "./dependency";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";

/** Notes, for each module in a cycle of `import` statements, the first of its imports that leads back to it. Gives the cycles. */
export function markCycles(modules: Module[], moduleGraph: ModuleGraph): Module[][] {
  const isImport = (dependency: Dependency) => dependency.runsTargetFirst;
  const cycles = findCycles(modules, moduleGraph, isImport);
  for (const cycle of cycles) {
    const members = new Set<Module | null>(cycle);
    for (const module of cycle) {
      const first = module.dependencies
        .filter(isImport)
        .find((use) => members.has(moduleGraph.getResolvedModule(use)));
      moduleGraph.nodeOf(module).cycleStart = first?.sourceOrder ?? Infinity;
    }
  }
  return cycles;
}

/** A module with top-level await makes every ES module that imports it wait too. Gives all that wait. */
export function markAsync(modules: Iterable<Module>, moduleGraph: ModuleGraph): Set<Module> {
  const waiting = new Set(modules);
  for (const module of waiting) {
    moduleGraph.setAsync(module);
    for (const connection of moduleGraph.getIncomingConnections(module)) {
      const { originModule, dependency } = connection;
      if (originModule && dependency?.waitsForTarget && runsTarget(connection, moduleGraph)) {
        waiting.add(originModule);
      }
    }
  }
  return waiting;
}

/** Goes by the source, so that the answer is the same before and after an optimiser has led an import elsewhere. */
function runsTarget(connection: ModuleGraphConnection, moduleGraph: ModuleGraph): boolean {
  if (connection.module !== connection.resolvedModule) return false;
  const isReplaced = moduleGraph.getConnection(connection.dependency as Dependency) !== connection;
  if (!isReplaced) return connection.isTargetActive(undefined);
  return (connection.condition?.(connection, undefined) ?? true) === true;
}
