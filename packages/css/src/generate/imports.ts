import type { Module, ModuleGraph } from "@bundler/module-graph";
import { isSheet } from "../css-module";
import { CssImportDependency } from "../dependencies";

/** Sheets that each import the next one twice would double with every level. */
const MAX_VISITS = 10_000;

/**
 * A sheet after all that it imports. A browser applies a sheet each time that an `@import` names it, so the last copy
 * decides. The first one matters too if it declares layers, whose order is that of their first mention.
 */
export function withImports(root: Module, moduleGraph: ModuleGraph): Module[] {
  const copies: Module[] = [];
  const seen = new Set<Module>();
  const open = new Set<Module>();
  const visit = (module: Module): void => {
    seen.add(module);
    open.add(module);
    for (const dependency of isSheet(module) ? module.dependencies : []) {
      if (!(dependency instanceof CssImportDependency)) continue;
      const imported = moduleGraph.getModule(dependency);
      const mayRepeat = !dependency.reference && copies.length < MAX_VISITS;
      if (imported && !(mayRepeat ? open : seen).has(imported)) visit(imported);
    }
    open.delete(module);
    copies.push(module);
  };
  visit(root);
  if (copies.length === seen.size) return copies;
  const lasts = new Map(copies.map((module, index) => [module, index]));
  return copies.filter(
    (module, index) => (seen.delete(module) && declaresLayers(module)) || lasts.get(module) === index,
  );
}

/** Takes the sheets of a file, each once, and puts those that one sheet imports twice where a browser has them. */
export function withRepeatedImports(ordered: Module[], moduleGraph: ModuleGraph): Module[] {
  const result: Module[] = [];
  let settled = 0;
  for (const module of ordered) {
    result.push(module);
    const isRoot = moduleGraph
      .getIncomingConnections(module)
      .some(({ dependency }) => !(dependency instanceof CssImportDependency));
    if (!isRoot) continue;
    if (result.length > settled + 1) {
      const copies = withImports(module, moduleGraph);
      const members = new Set(copies);
      const first = Math.max(settled, result.findLastIndex((other) => !members.has(other)) + 1);
      const run = new Set(result.splice(first));
      result.push(...copies.filter((copy) => run.has(copy)));
    }
    settled = result.length;
  }
  return result;
}

function declaresLayers(module: Module): boolean {
  if (!isSheet(module)) return false;
  const { facts, setting } = module;
  return (
    facts?.hasLayers === true ||
    setting.conditions.some(({ layer, layersBefore }) => (layer ?? layersBefore) !== undefined)
  );
}
