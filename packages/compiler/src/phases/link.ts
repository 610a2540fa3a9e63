import { Diagnostic } from "@bundler/diagnostics";
import { repeatable } from "@bundler/hooks";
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

/** The link phase: what each module exports, which modules are async, and what is wrong with their imports. */
export async function link(compilation: Compilation): Promise<void> {
  const { modules, moduleGraph, hooks } = compilation;
  orderModules(modules, moduleGraph, [compilation.globalEntry, ...compilation.entries.values()]);
  // As a tap, so that plugins can still add modules before it, and read its results at a later stage.
  hooks.finishModules.tap(repeatable("Link"), () => linkModules(compilation, [...modules]));
  await hooks.finishModules.promise(modules);
  moduleGraph.freeze();
  for (const module of modules) collectProblems(compilation, module);
  moduleGraph.unfreeze();
}

export function linkModules({ moduleGraph, options }: Compilation, modules: Module[]): void {
  markCycles(modules, moduleGraph);
  markAsync(
    modules.filter((module) => module.buildMeta?.async),
    moduleGraph,
  );
  if (options.optimization.providedExports) findProvidedExports(modules.toReversed(), moduleGraph);
}

export function collectProblems({ errors, warnings, moduleGraph }: Compilation, module: Module): void {
  forEachDependency(module, (dependency) => {
    for (const warning of dependency.getWarnings(moduleGraph) ?? NONE)
      warnings.push(placeAt(warning, module, dependency, "ModuleDependencyWarning"));
    for (const error of dependency.getErrors(moduleGraph) ?? NONE)
      errors.push(placeAt(error, module, dependency, "ModuleDependencyError"));
  });
  for (const error of module.getErrors() ?? NONE) errors.push(place(error, module));
  for (const warning of module.getWarnings() ?? NONE) warnings.push(place(warning, module));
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
