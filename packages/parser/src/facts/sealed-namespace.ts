import type { Dependency, Module, ModuleGraph } from "@bundler/module-graph";
import { ImportDependency } from "../commonjs/dependencies/import-dependencies";
import { HarmonyImportDependency } from "../esm/import-dependency";
import { NamedImportDependency } from "../esm/named-import-dependency";

/**
 * Whether a module's exports object must have no prototype and take no new properties, as the language says. Only code
 * that holds the namespace as a value can tell. Outside files that follow Node's rules, such code may count on an
 * ordinary object, since webpack gives it one.
 */
export function hasSealedNamespace(module: Module, moduleGraph: ModuleGraph): boolean {
  return (
    Boolean(module.buildMeta.strictHarmonyModule) && moduleGraph.summarizeImporters(module, isHeldExactly)
  );
}

function isHeldExactly(module: Module, moduleGraph: ModuleGraph): boolean {
  // Names that are found at run time are added late.
  if (moduleGraph.getExportsInfo(module).otherExportsInfo.provided !== false) return false;
  let observed = false;
  for (const { dependency, resolvedOriginModule } of moduleGraph.getIncomingConnections(module)) {
    if (!dependency || !resolvedOriginModule || !takesNamespace(dependency)) continue;
    const isExact =
      dependency instanceof ImportDependency ||
      (dependency instanceof HarmonyImportDependency && resolvedOriginModule.buildMeta.strictHarmonyModule);
    if (!isExact) return false;
    observed = true;
  }
  return observed;
}

function takesNamespace(dependency: Dependency): boolean {
  if (dependency instanceof ImportDependency) return dependency.uses?.escapes ?? true;
  if (!(dependency instanceof NamedImportDependency)) return !(dependency instanceof HarmonyImportDependency);
  return dependency.ids.length === 0 && (dependency as { name?: string | null }).name !== null;
}
