import type { Module } from "../module";
import type { ExportsType } from "../module-facts";
import type { ModuleGraph } from "../module-graph";

/** How an importer must read `module`. A `strict` importer ignores `__esModule`, as Node does. */
export function exportsTypeOf(module: Module, moduleGraph: ModuleGraph, strict: boolean): ExportsType {
  const { exportsType, defaultObject } = module.buildMeta ?? {};
  if (exportsType === "namespace") return "namespace";
  if (exportsType === "default") {
    const named = defaultObject === "redirect" || (defaultObject === "redirect-warn" && !strict);
    return named ? "default-with-named" : "default-only";
  }
  if (strict) return "default-with-named";
  if (exportsType === "flagged") return "namespace";
  if (exportsType !== "dynamic") return "dynamic";

  // CommonJS that re-exports another module has the flag if that module has it.
  const unflagged = defaultObject ? "default-with-named" : "default-only";
  const flag = moduleGraph.getReadOnlyExportInfo(module, "__esModule");
  if (flag.provided === false) return unflagged;
  const target = flag.getTarget(moduleGraph);
  if (target?.export?.length !== 1 || target.export[0] !== "__esModule") return "dynamic";
  const targetType = target.module.buildMeta?.exportsType;
  if (targetType === "flagged" || targetType === "namespace") return "namespace";
  return targetType === "default" ? unflagged : "dynamic";
}
