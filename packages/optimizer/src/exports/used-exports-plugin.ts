import type { Compilation, Compiler } from "@bundler/compiler";
import { type Dependency, forEachRuntime, getEntryRuntime } from "@bundler/module-graph";
import { findUsedExports, type UsageRoot } from "./used-exports";

const NAME = "FlagDependencyUsagePlugin";

/** `optimization.usedExports`. */
export class FlagDependencyUsagePlugin {
  /** With `global`, an export that any runtime uses is kept in all. */
  constructor(readonly global = false) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.optimizeDependencies.tap(NAME, (modules) => {
        findUsedExports(modules, rootsOf(compilation), compilation, !this.global);
      });
    });
  }
}

function rootsOf({ entries, globalEntry, moduleGraph }: Compilation): UsageRoot[] {
  const roots: UsageRoot[] = [];
  for (const [name, entry] of entries) {
    const dependencies: Dependency[] = [globalEntry, entry].flatMap((data) => [
      ...data.dependencies,
      ...data.includeDependencies,
    ]);
    forEachRuntime(getEntryRuntime({ entries }, name), (runtime) => {
      for (const dependency of dependencies) {
        const module = moduleGraph.getModule(dependency);
        if (module) roots.push({ module, runtime });
      }
    });
  }
  return roots;
}
