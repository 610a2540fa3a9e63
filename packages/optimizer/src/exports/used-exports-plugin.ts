import type { Compilation, Compiler } from "@bundler/compiler";
import type { Dependency } from "@bundler/module-graph";
import { findUsedExports, type UsageRoot } from "./used-exports";

const NAME = "FlagDependencyUsagePlugin";

/** `optimization.usedExports`. */
export class FlagDependencyUsagePlugin {
  /** With `global`, an export that any runtime uses is kept in all. */
  constructor(readonly global = false) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.optimizeDependencies.tap(NAME, (modules) => {
        findUsedExports(modules, rootsOf(compilation), compilation.moduleGraph, !this.global);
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
    for (const runtime of runtimesOf(name, entries)) {
      for (const dependency of dependencies) {
        const module = moduleGraph.getModule(dependency);
        if (module) roots.push({ module, runtime });
      }
    }
  }
  return roots;
}

/** An entry that depends on others runs in their runtimes. */
function runtimesOf(name: string, entries: Compilation["entries"]): Set<string> {
  const runtimes = new Set<string>();
  const names = new Set([name]);
  for (const next of names) {
    const { dependOn, runtime } = entries.get(next)?.options ?? {};
    if (dependOn?.length) for (const other of dependOn) names.add(other);
    else runtimes.add(runtime || next);
  }
  return runtimes.size > 0 ? runtimes : new Set([name]);
}
