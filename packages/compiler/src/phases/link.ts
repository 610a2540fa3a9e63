import { Diagnostic } from "@bundler/diagnostics";
import { incremental } from "@bundler/hooks";
import {
  type Dependency,
  findProvidedExports,
  forEachDependency,
  markAsync,
  markCycles,
  type Module,
  orderModules,
} from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { Problems } from "../core/rebuild";

/** The link phase: what each module exports, which modules are async, and what is wrong with their imports. */
export async function link(compilation: Compilation): Promise<void> {
  const { modules, moduleGraph, hooks, rebuild } = compilation;
  const update = rebuild?.beginLink();
  if (!update) orderModules(modules, moduleGraph, [compilation.globalEntry, ...compilation.entries.values()]);
  // As a tap, so that plugins can still add modules before it, and read its results at a later stage.
  hooks.finishModules.tap(incremental("Link"), () => {
    if (!update) linkModules(compilation, [...modules]);
    rebuild?.link();
  });
  await hooks.finishModules.promise(modules);
  collectProblems(compilation, rebuild?.importProblems ?? new Map());
}

export function linkModules({ moduleGraph, options }: Compilation, modules: Module[]): void {
  markCycles(modules, moduleGraph);
  if (options.optimization.providedExports) findProvidedExports(modules.toReversed(), moduleGraph);
  markAsync(
    modules.filter((module) => module.buildMeta?.async),
    moduleGraph,
  );
}

/** `known` holds what is wrong with the imports of the modules that need no linking. */
function collectProblems(compilation: Compilation, known: Map<Module, Problems>): void {
  const { errors, warnings, moduleGraph } = compilation;
  moduleGraph.freeze();
  for (const module of compilation.modulesToLink) {
    let found: Problems | undefined;
    const problems = (): Problems => (found ??= { errors: [], warnings: [] });
    forEachDependency(module, (dependency) => {
      for (const warning of dependency.getWarnings(moduleGraph) ?? NONE)
        problems().warnings.push(placeAt(warning, module, dependency, "ModuleDependencyWarning"));
      for (const error of dependency.getErrors(moduleGraph) ?? NONE)
        problems().errors.push(placeAt(error, module, dependency, "ModuleDependencyError"));
    });
    if (found) known.set(module, found);
    else known.delete(module);
  }
  moduleGraph.unfreeze();
  for (const found of known.values()) {
    for (const error of found.errors) errors.push(error);
    for (const warning of found.warnings) warnings.push(warning);
  }
  for (const module of compilation.modules) {
    for (const error of module.getErrors() ?? NONE) errors.push(place(error, module));
    for (const warning of module.getWarnings() ?? NONE) warnings.push(place(warning, module));
  }
}

const NONE: readonly Error[] = [];

function place(problem: Error, module: Module): Diagnostic {
  const diagnostic = (typeof problem === "object" ? problem : new Diagnostic(String(problem))) as Diagnostic;
  diagnostic.module ??= module;
  return diagnostic;
}

/** Plugins that sort out faults know these by their name, and read the cause from `error`. */
function placeAt(problem: Error, module: Module, dependency: Dependency, name: string): Error {
  const diagnostic = place(problem, module);
  diagnostic.loc ??= diagnostic.range ? module.locate(diagnostic.range) : dependency.loc;
  if (diagnostic.name === "Error") Object.assign(diagnostic, { name, error: new Error(diagnostic.message) });
  return diagnostic;
}
