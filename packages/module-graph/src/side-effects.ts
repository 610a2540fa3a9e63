import { type ConnectionState, TRANSITIVE_ONLY } from "./connection";
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";

interface Walk {
  /** Each module reached, and those whose imports lead to it. A Map visits what is added while it is iterated. */
  importers: Map<Module, Module[]>;
  current: Module;
}

let walk: Walk | undefined;

/**
 * For a module whose own statements are pure: whether one that it imports, at any depth, is not. `TRANSITIVE_ONLY` says
 * that no code has to run, but something that it leads to is needed, as an extracted style sheet is. Dependencies answer
 * by asking their targets, which leads back here; such a nested question joins the walk that is under way, so that a
 * long chain of imports doesn't recurse.
 */
export function hasSideEffects(root: Module, moduleGraph: ModuleGraph): ConnectionState {
  const memoOf = (module: Module) => moduleGraph.getMeta<{ sideEffects: ConnectionState }>(module);
  const known = memoOf(root).sideEffects;
  if (known !== undefined) return known;
  if (walk) {
    if (!walk.importers.get(root)?.push(walk.current)) walk.importers.set(root, [walk.current]);
    return false;
  }

  const importers = new Map<Module, Module[]>([[root, []]]);
  const markWithImporters = (modules: Set<Module>, state: ConnectionState): void => {
    for (const module of modules) {
      memoOf(module).sideEffects = state;
      for (const importer of importers.get(module) ?? []) modules.add(importer);
    }
  };
  const transitive = new Set<Module>();
  walk = { importers, current: root };
  try {
    for (const module of importers.keys()) {
      walk.current = module;
      for (const use of module.dependencies) {
        const state = use.getModuleEvaluationSideEffectsState(moduleGraph);
        if (state === TRANSITIVE_ONLY) transitive.add(module);
        if (state !== true) continue;
        markWithImporters(new Set([module]), true);
        return true;
      }
    }
    for (const module of importers.keys()) memoOf(module).sideEffects = false;
    markWithImporters(transitive, TRANSITIVE_ONLY);
    return memoOf(root).sideEffects ?? false;
  } finally {
    walk = undefined;
  }
}
