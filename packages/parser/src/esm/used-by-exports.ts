import { type Module, type ModuleGraph, type RuntimeSpec, UsageState } from "@bundler/module-graph";
import { HarmonyImportDependency } from "./import-dependency";
import { resolveExport } from "./resolve-export";

/**
 * What a piece of a module is needed for: `true` if it always is, `false` if it never is. Otherwise each name is that
 * of an export, or comes from `callOfImport`.
 */
export type UsedByExports = Set<string> | boolean;

/** A noncharacter, which no export is named with. */
const CALL = "\ufdd0";

/** Stands for a call, while the module loads, of an imported function. It is needed unless that function is pure. */
export function callOfImport(sourceOrder: number, ids: string[]): string {
  return CALL + JSON.stringify([sourceOrder, ids]);
}

export function isCallOfImport(name: string): boolean {
  return name[0] === CALL;
}

export function isNeededIn(
  runtime: RuntimeSpec,
  usedBy: UsedByExports,
  module: Module,
  moduleGraph: ModuleGraph,
): boolean {
  if (typeof usedBy === "boolean") return usedBy;
  const exports = moduleGraph.getExportsInfo(module);
  for (const name of usedBy) {
    const needed = isCallOfImport(name)
      ? !isPureCall(name, module, moduleGraph)
      : exports.getReadOnlyExportInfo(name).getUsed(runtime) !== UsageState.Unused;
    if (needed) return true;
  }
  return false;
}

function isPureCall(call: string, module: Module, moduleGraph: ModuleGraph): boolean {
  const known = (moduleGraph.getMeta<{ pureCalls: Map<string, boolean> }>(module).pureCalls ??= new Map());
  if (!known.has(call)) {
    const [sourceOrder, ids] = JSON.parse(call.slice(CALL.length)) as [number, string[]];
    const request = module.dependencies.find(
      (dependency) => dependency instanceof HarmonyImportDependency && dependency.sourceOrder === sourceOrder,
    );
    const target = request && moduleGraph.getResolvedModule(request);
    const end = target && resolveExport(moduleGraph, target, ids);
    const pure = end?.module.buildInfo.pureFunctions as Set<string> | undefined;
    known.set(call, Boolean(end?.local && end.ids.length === 1 && pure?.has(end.local.id)));
  }
  return known.get(call) === true;
}
