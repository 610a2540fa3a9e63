import type { ChunkGraph } from "@bundler/chunks";
import type { Dependency, Module, ModuleGraph, RuntimeSpec } from "@bundler/module-graph";
import {
  HarmonyExportImportedSpecifierDependency,
  type HoistingNotes,
  type ScopeFacts,
  exportTable,
  isDynamicStar,
} from "@bundler/parser";
import type { Obstacle } from "./reasons";
import type { ConcatenatedModule } from "./concatenated-module";

export interface Graphs {
  moduleGraph: ModuleGraph;
  chunkGraph: ChunkGraph;
}

export function scopeFactsOf(module: Module): ScopeFacts | undefined {
  return module.buildInfo.esmSyntax ? (module.buildInfo.scopeFacts as ScopeFacts | undefined) : undefined;
}

/** What keeps a module from sharing a scope with any other. */
export function ownObstacle(module: Module, graphs: Graphs): Obstacle | undefined {
  const text = module.getConcatenationBailoutReason(graphs) ?? syntaxObstacle(module);
  if (text) return { code: "hoisting-unsupported", text };
  return graphs.moduleGraph.isAsync(module) ? { code: "hoisting-async" } : undefined;
}

function syntaxObstacle(module: Module): string | undefined {
  if (!module.buildInfo.esmSyntax) return undefined;
  const facts = scopeFactsOf(module);
  if (!facts) return "Module was parsed without the facts that renaming needs";
  if (facts.usesEval) return "Module uses eval()";
  if ((module.buildInfo as HoistingNotes).writesImport) return "Module assigns to an import";
  for (const name of ["__webpack_require__", "__webpack_exports__"]) {
    if (facts.bindings.has(name)) return `Module declares ${name}`;
  }
  return undefined;
}

/** Whether the module finds some of its used exports at run time, and so needs an exports object of its own. */
export function copiesExports(module: Module, moduleGraph: ModuleGraph, runtime: RuntimeSpec): boolean {
  return exportTable(module)?.stars.some((star) => isCopyingStar(star, moduleGraph, runtime)) ?? false;
}

export function isCopyingStar(
  dependency: Dependency,
  moduleGraph: ModuleGraph,
  runtime: RuntimeSpec,
): boolean {
  if (!(dependency instanceof HarmonyExportImportedSpecifierDependency)) return false;
  if (dependency.name !== null || !isDynamicStar(moduleGraph, dependency)) return false;
  const { everything, possible } = dependency.getUsedReexports(moduleGraph, runtime);
  return everything || possible.length > 0;
}

/** Whether a library has asked for the module's exports as top-level bindings, and can have them. */
export function canExportPlainly(
  module: Module,
  moduleGraph: ModuleGraph,
  members: ReadonlySet<Module>,
  /** The importers that count, if not all do. */
  present?: ReadonlySet<Module>,
): boolean {
  if (!moduleGraph.nodeOf(module).plainExports) return false;
  const importedFromOutside = moduleGraph
    .getIncomingConnections(module)
    .filter(({ originModule: origin }) => origin && !members.has(origin) && present?.has(origin) !== false)
    .some((use) => use.isActive(undefined));
  if (importedFromOutside) return false;
  return (exportTable(module)?.stars ?? []).every(
    (star) => !isDynamicStar(moduleGraph, star) || isEsmExternal(moduleGraph.getModule(star)),
  );
}

export function isEsmExternal(module: Module | null): boolean {
  return module?.buildInfo.externalType === "module" && module.buildMeta.exportsType === "namespace";
}

/** The module whose source an import names, whether or not that has since become the root of a scope. */
export function sourceModule(module: Module | ConcatenatedModule): Module {
  return "rootModule" in module ? module.rootModule : module;
}
