import type { Module, ModuleGraph } from "@bundler/module-graph";

interface Walk {
  /** Each module reached, and the one whose import led to it. A Map visits what is added while it is iterated. */
  importers: Map<Module, Module | undefined>;
  current: Module;
}

let walk: Walk | undefined;

/**
 * For a module whose own statements are pure: whether one that it imports, at any depth, is not. Dependencies answer by
 * asking their targets, which leads back here; such a nested question joins the walk that is under way, so that a long
 * chain of imports doesn't recurse.
 */
export function hasSideEffects(root: Module, moduleGraph: ModuleGraph): boolean {
  const memo = moduleGraph.getMeta<{ verdicts: Map<Module, boolean> }>(hasSideEffects);
  const verdicts = (memo.verdicts ??= new Map());
  const known = verdicts.get(root);
  if (known !== undefined) return known;
  if (walk) {
    if (!walk.importers.has(root)) walk.importers.set(root, walk.current);
    return false;
  }

  const importers = new Map<Module, Module | undefined>([[root, undefined]]);
  walk = { importers, current: root };
  try {
    for (const module of importers.keys()) {
      walk.current = module;
      if (!module.dependencies.some((use) => use.getModuleEvaluationSideEffectsState(moduleGraph) === true))
        continue;
      for (let impure: Module | undefined = module; impure; impure = importers.get(impure))
        verdicts.set(impure, true);
      return true;
    }
    for (const module of importers.keys()) verdicts.set(module, false);
    return false;
  } finally {
    walk = undefined;
  }
}
