import { type Dependency, findCycles, type Module, type ModuleGraph } from "@bundler/module-graph";
import {
  exportTable,
  HarmonyExportImportedSpecifierDependency,
  HarmonyImportSpecifierDependency,
} from "@bundler/parser";

/**
 * The modules of the cycles that work only if they are entered where the source enters them: one member reads from
 * another while it loads. `follow` gives the module that an import leads to past barrels, since a cycle that exists
 * only through a barrel ends when the barrel is skipped.
 */
export function orderedCycles(
  modules: Iterable<Module>,
  moduleGraph: ModuleGraph,
  follow: (module: Module, ids: string[]) => Module,
): Set<Module> {
  const isCyclic = (module: Module): boolean => moduleGraph.getCycleStart(module) !== Infinity;
  const usesBinding = (dependency: Dependency): boolean =>
    dependency instanceof HarmonyImportSpecifierDependency ||
    dependency instanceof HarmonyExportImportedSpecifierDependency;
  const targetOf = (dependency: Dependency): Module | undefined => {
    const first = moduleGraph.getResolvedModule(dependency);
    if (!first || !isCyclic(first)) return undefined;
    const isNamed =
      dependency instanceof HarmonyImportSpecifierDependency && !dependency.namespaceObjectAsContext;
    return isNamed ? follow(first, dependency.ids) : first;
  };
  const readsOwnCycle = (cycle: Module[]): boolean => {
    const members = new Set<Module | undefined>(cycle);
    return cycle.some(({ dependencies }) =>
      dependencies.some(
        (use) =>
          use instanceof HarmonyImportSpecifierDependency && use.isReadOnLoad && members.has(targetOf(use)),
      ),
    );
  };
  const cycles = findCycles([...modules].filter(isCyclic), moduleGraph, usesBinding, targetOf);
  return new Set(cycles.filter((cycle) => cycle.length > 1 && readsOwnCycle(cycle)).flat());
}

/**
 * These modules, and the pure ones whose imports lead to them. A module that is flagged as free of side effects may be
 * dropped as its author says, unless it is a barrel.
 */
export function leadingTo(
  targets: Set<Module>,
  moduleGraph: ModuleGraph,
  isPure: (module: Module) => boolean,
): Set<Module> {
  const isBarrel = (module: Module): boolean => {
    const table = exportTable(module);
    return table ? table.reexports.size + table.stars.length > 0 : false;
  };
  const mayBeDropped = (module: Module): boolean =>
    Boolean(module.factoryMeta?.sideEffectFree) && !isBarrel(module);
  const found = new Set(targets);
  for (const module of found) {
    for (const { originModule: importer, dependency } of moduleGraph.getIncomingConnections(module)) {
      if (!importer || !dependency?.runsTargetFirst || !isPure(importer)) continue;
      if (!mayBeDropped(importer)) found.add(importer);
    }
  }
  // A flagged member of a cycle keeps its place only where a barrel gives it one.
  const isInBarrel = (module: Module): boolean =>
    moduleGraph
      .getIncomingConnections(module)
      .some(({ originModule }) => originModule && isBarrel(originModule));
  return new Set([...found].filter((module) => !mayBeDropped(module) || isInBarrel(module)));
}
