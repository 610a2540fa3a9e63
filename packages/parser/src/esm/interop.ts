import type { Dependency, ExportsType, Module, ModuleGraph } from "@bundler/module-graph";
import { resolveExport } from "./resolve-export";

/** How the exports of `target` look to an import: a strict ES module ignores the `__esModule` flag. */
export function exportsTypeFor(
  moduleGraph: ModuleGraph,
  dependency: Dependency & { ids?: string[] },
  target: Module,
): ExportsType {
  if (target.buildMeta?.exportsType === "namespace") return "namespace";
  let importer = moduleGraph.getParentModule(dependency);
  const requested = moduleGraph.getResolvedModule(dependency);
  if (requested && requested !== target && dependency.ids) {
    // Re-exports were skipped. The module that counts is the last of them, which has the import in its source.
    const binding = resolveExport(moduleGraph, requested, dependency.ids);
    if (binding?.module === target) importer = binding.importer ?? importer;
  }
  return target.getExportsType(moduleGraph, Boolean(importer?.buildMeta?.strictHarmonyModule));
}

/** The path within `module.exports` that an import of `ids` may read. Empty if it may read anything. */
export function withoutInteropDefault(ids: string[], type: ExportsType): string[] {
  if (type === "namespace" || ids[0] !== "default") return ids;
  return type === "dynamic" ? [] : ids.slice(1);
}
