import { Diagnostic } from "@bundler/diagnostics";
import { repeatable } from "@bundler/hooks";
import {
  type Dependency,
  findCycles,
  findProvidedExports,
  forEachDependency,
  type Module,
  type ModuleGraph,
} from "@bundler/module-graph";
import { HarmonyImportDependency, HarmonyImportSideEffectDependency } from "@bundler/parser";
import type { Compilation } from "../core/compilation";

import { orderModules } from "./order";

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

/** Notes, for each module in a cycle of `import` statements, the first of its imports that leads back to it. */
function markCycles(modules: Module[], moduleGraph: ModuleGraph): void {
  const isImport = (dependency: Dependency) => dependency instanceof HarmonyImportSideEffectDependency;
  for (const cycle of findCycles(modules, moduleGraph, isImport)) {
    const members = new Set<Module | null>(cycle);
    for (const module of cycle) {
      const first = module.dependencies
        .filter(isImport)
        .find((use) => members.has(moduleGraph.getResolvedModule(use)));
      moduleGraph.nodeOf(module).cycleStart = first?.sourceOrder ?? Infinity;
    }
  }
}

/** A module with top-level await makes every ES module that imports it wait too. */
export function markAsync(modules: Module[], moduleGraph: ModuleGraph): void {
  const waiting = new Set(modules);
  for (const module of waiting) {
    moduleGraph.setAsync(module);
    for (const connection of moduleGraph.getIncomingConnections(module)) {
      const { originModule, dependency } = connection;
      if (
        originModule &&
        dependency instanceof HarmonyImportDependency &&
        connection.isTargetActive(undefined)
      ) {
        waiting.add(originModule);
      }
    }
  }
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
