import type { Module, ModuleGraph } from "@bundler/module-graph";
import { ModuleGraphConnection } from "@bundler/module-graph";
import { compareModulesByIdentifier } from "./comparators";

/** The fewest of `modules` from which all the others are imported, sorted by identifier. */
export function findRootModules(modules: ReadonlySet<Module>, graph: ModuleGraph): Module[] {
  const imports = new Map<Module, Module[]>();
  const imported = new Set<Module>();
  for (const module of modules) {
    const targets = importsOf(module, graph).filter((m) => m !== module && modules.has(m));
    imports.set(module, targets);
    for (const target of targets) imported.add(target);
  }

  const reached = new Set<Module>();
  const roots = new Set<Module>();
  const addRoot = (root: Module): void => {
    const pending = [root];
    reached.add(root);
    for (let next = pending.pop(); next; next = pending.pop()) {
      for (const target of imports.get(next) ?? []) {
        roots.delete(target);
        if (reached.has(target)) continue;
        reached.add(target);
        pending.push(target);
      }
    }
    roots.add(root);
  };
  for (const module of modules) if (!imported.has(module)) addRoot(module);
  if (reached.size < modules.size) {
    // What is left hangs from cycles. A later root that reaches an earlier one takes its place.
    const rest = [...modules].filter((module) => !reached.has(module));
    for (const module of rest.sort(compareModulesByIdentifier)) {
      if (!reached.has(module)) addRoot(module);
    }
  }
  return [...roots].sort(compareModulesByIdentifier);
}

function importsOf(module: Module, graph: ModuleGraph): Module[] {
  const targets: Module[] = [];
  const origins = new Set([module]);
  for (const origin of origins) {
    for (const connection of graph.getOutgoingConnections(origin)) {
      const state = connection.module && connection.getActiveState(undefined);
      if (state === ModuleGraphConnection.TRANSITIVE_ONLY) origins.add(connection.module);
      else if (state) targets.push(connection.module);
    }
  }
  return targets;
}
