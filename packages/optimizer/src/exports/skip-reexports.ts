import type { Dependency, ExportInfo, ExportTarget, Module, ModuleGraph } from "@bundler/module-graph";
import {
  exportTable,
  HarmonyExportImportedSpecifierDependency,
  HarmonyImportSpecifierDependency,
} from "@bundler/parser";
import { leadingTo, orderedCycles } from "./ordered-cycles";

const EXPLANATION = "(skipped side-effect-free modules)";

/** The members of any cycles and of ordered ones, and the modules that keep their place for them. */
type Order = Record<"inOrderedCycle" | "ordered", Set<Module>> & { cyclic: Module[] };

/**
 * Points each import of `linking` past the side-effect-free modules that only pass it on, so that those need not be bundled.
 * Returns whether the imports of the other `modules`, which an earlier build has pointed, still lead where they should.
 */
export function skipReexports(
  modules: ReadonlySet<Module>,
  moduleGraph: ModuleGraph,
  linking = modules,
): boolean {
  const memory = moduleGraph.getMeta<{ order: Order }>(moduleGraph);
  const last = linking === modules ? undefined : memory.order;
  moduleGraph.orderedModules = new Set();
  const verdicts = new Map<Module, boolean>();
  const isSkippable = ({ module }: { module: Module }): boolean => {
    let verdict = verdicts.get(module);
    if (verdict === undefined)
      verdicts.set(module, (verdict = module.getSideEffectsConnectionState(moduleGraph) === false));
    return verdict;
  };
  const targets = new Map<ExportInfo, ExportTarget | undefined>();
  const targetOf = (module: Module, name: string): ExportTarget | undefined => {
    const exports = moduleGraph.getExportsInfo(module);
    if (!exports.getReadOnlyExportInfo(name).isReexport() || !isSkippable({ module })) return undefined;
    const info = exports.getExportInfo(name);
    if (!targets.has(info)) targets.set(info, info.getTarget(moduleGraph, isSkippable));
    return targets.get(info);
  };

  /** Where an import of `ids` from a module leads. */
  const follow = (module: Module, ids: string[]): [Module, string[]] => {
    // After a re-exported namespace, the next id can be a re-export in its turn.
    for (let target = ids.length > 0 && targetOf(module, ids[0]); target;) {
      module = target.module;
      ids = [...(target.export ?? []), ...ids.slice(1)];
      target = !target.export && ids.length > 0 && targetOf(module, ids[0]);
    }
    return [module, ids];
  };

  // A module gets into a cycle only by being linked.
  const cyclic = [...(last ? new Set([...last.cyclic, ...linking]) : modules)].filter(
    (module) => (!last || modules.has(module)) && moduleGraph.getCycleStart(module) !== Infinity,
  );
  const inOrderedCycle = orderedCycles(cyclic, moduleGraph, (module, ids) => follow(module, ids)[0]);
  const ordered = leadingTo(inOrderedCycle, moduleGraph, (module) => isSkippable({ module }));

  /** Follows modules that are nothing but one `export *`. */
  const sources = new Map<Module, Module>();
  const behindStars = (first: Module): Module => {
    const passed = new Set([first]);
    let last = first;
    for (const module of passed) {
      last = sources.get(module) ?? module;
      const table = sources.has(module) ? undefined : exportTable(module);
      if (
        table?.stars.length !== 1 ||
        table.locals.size + table.reexports.size > 0 ||
        !isSkippable({ module })
      )
        break;
      const next = moduleGraph.getResolvedModule(table.stars[0]);
      if (next && passed.has(next)) return first;
      if (next && exportTable(next)) passed.add(next);
    }
    for (const module of passed) sources.set(module, last);
    return last;
  };
  const redirect = (dependency: Dependency, module: Module): void => {
    moduleGraph.updateModule(dependency, module);
    moduleGraph.addExplanation(dependency, EXPLANATION);
  };

  // From the leaves up, so that each re-export finds the rest of its chain shortened already.
  for (const origin of [...linking].reverse()) {
    for (const dependency of origin.dependencies) {
      const isReexport = dependency instanceof HarmonyExportImportedSpecifierDependency;
      if (
        !isReexport &&
        !(dependency instanceof HarmonyImportSpecifierDependency && !dependency.namespaceObjectAsContext)
      )
        continue;
      const first = moduleGraph.getModule(dependency);
      if (first === null) continue;

      if (isReexport && dependency.name === null) {
        const source = behindStars(first);
        if (source !== first && !ordered.has(first)) redirect(dependency, source);
        continue;
      }

      const [module, ids] = follow(first, dependency.getIds(moduleGraph));
      if (module === first || inOrderedCycle.has(module)) continue;
      redirect(dependency, module);
      dependency.setIds(moduleGraph, ids);
      const connection = moduleGraph.getConnection(dependency);
      if (isReexport && dependency.name !== null && connection) {
        moduleGraph
          .getExportInfo(origin, dependency.name)
          .setTarget(dependency, connection, ids.length > 0 ? ids : null, 1);
      }
    }
  }
  moduleGraph.orderedModules = ordered;

  memory.order = { cyclic, inOrderedCycle, ordered };
  if (!last) return true;
  const moved = [...difference(last.inOrderedCycle, inOrderedCycle), ...difference(last.ordered, ordered)];
  // A cycle of modules that run anyway changes nothing, unless a barrel that is skipped leads into it.
  const matters = (module: Module): boolean =>
    mayBeSkipped(module) ||
    moduleGraph
      .getIncomingConnections(module)
      .some(
        ({ originModule, dependency }) =>
          originModule && dependency?.onlyPassesOn && mayBeSkipped(originModule),
      );
  return !moved.some((module) => modules.has(module) && matters(module));
}

function mayBeSkipped({ factoryMeta, buildMeta }: Module): boolean {
  return Boolean(factoryMeta?.sideEffectFree ?? buildMeta?.sideEffectFree);
}

function difference<T>(a: Set<T>, b: Set<T>): T[] {
  return [...a, ...b].filter((member) => a.has(member) !== b.has(member));
}
