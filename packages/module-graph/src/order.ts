import { forEachDependency } from "./block";
import type { ModuleGraphConnection } from "./connection";
import type { Dependency } from "./dependency";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";

/**
 * Modules are found in the order in which I/O and threads happen to end. This puts them, their connections and
 * their issuers in an order that the sources alone decide, so that no later phase has to think of it.
 */
export function orderModules(
  modules: Set<Module>,
  moduleGraph: ModuleGraph,
  entries: Iterable<Record<"dependencies" | "includeDependencies", Dependency[]>>,
): void {
  const found = [...modules];
  const ordered = new Set<Module>();
  for (const module of found) {
    const node = moduleGraph.nodeOf(module);
    node.incoming = node.incoming.filter((connection) => !connection.originModule);
  }
  for (const entry of entries) {
    for (const dependency of [...entry.dependencies, ...entry.includeDependencies]) {
      const module = moduleGraph.getModule(dependency);
      if (!module) continue;
      ordered.add(module);
      moduleGraph.setIssuer(module, null);
    }
  }
  walkBreadthFirst(ordered, moduleGraph, new Set());

  // No entry leads to the modules that loaders and plugins asked for.
  const unreached = found.filter((module) => !ordered.has(module));
  const orderedUnreached = new Set(unreached.sort((a, b) => (a.identifier() < b.identifier() ? -1 : 1)));
  walkBreadthFirst(orderedUnreached, moduleGraph, ordered);

  modules.clear();
  for (const list of [ordered, orderedUnreached]) for (const module of list) modules.add(module);
}

function walkBreadthFirst(queue: Set<Module>, moduleGraph: ModuleGraph, done: ReadonlySet<Module>): void {
  for (const module of queue) {
    const node = moduleGraph.nodeOf(module);
    node.outgoing = inSourceOrder(module, node.outgoing, moduleGraph);
    for (const connection of node.outgoing) {
      const target = moduleGraph.nodeOf(connection.module);
      target.incoming.push(connection);
      if (queue.has(connection.module) || done.has(connection.module)) continue;
      queue.add(connection.module);
      const [first] = target.incoming;
      // A plugin that asks for a module outright is its issuer. A loader's request is never active.
      target.issuer = !first.originModule && first.dependency && first.isActive(undefined) ? null : module;
    }
  }
}

function inSourceOrder(
  module: Module,
  outgoing: ModuleGraphConnection[],
  moduleGraph: ModuleGraph,
): ModuleGraphConnection[] {
  if (outgoing.length <= 1) return outgoing;
  const ordered: ModuleGraphConnection[] = [];
  forEachDependency(module, (dependency) => {
    const connection = moduleGraph.getConnection(dependency);
    if (connection?.originModule === module) ordered.push(connection);
  });
  return ordered.length === outgoing.length ? ordered : [...new Set([...ordered, ...outgoing])];
}
