import { findCycles } from "./cycles";
import type { Dependency } from "./dependency";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";

/** Notes, for each module in a cycle of `import` statements, the first of its imports that leads back to it. */
export function markCycles(modules: Module[], moduleGraph: ModuleGraph): void {
  const isImport = (dependency: Dependency) => dependency.runsTargetFirst;
  for (const cycle of findCycles(modules, moduleGraph, isImport)) {
    const members = new Set<Module | null>(cycle);
    for (const module of cycle) {
      const first = module.dependencies
        .filter(isImport)
        .find((use) => members.has(moduleGraph.getResolvedModule(use)));
      moduleGraph.nodeOf(module).cycleStart = first?.sourceOrder ?? Infinity;
    }
  }
}

/** A module with top-level await makes every ES module that imports it wait too. */
export function markAsync(modules: Module[], moduleGraph: ModuleGraph): void {
  const waiting = new Set(modules);
  for (const module of waiting) {
    moduleGraph.setAsync(module);
    for (const connection of moduleGraph.getIncomingConnections(module)) {
      const { originModule, dependency } = connection;
      if (originModule && dependency?.waitsForTarget && connection.isTargetActive(undefined)) {
        waiting.add(originModule);
      }
    }
  }
}
