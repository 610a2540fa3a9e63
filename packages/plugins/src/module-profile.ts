import type { Compilation, Compiler, StatsProfile } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";

const NAME = "ModuleProfilePlugin";

/** Records how long each module took to resolve and to build. It is behind the `profile` option. */
export class ModuleProfilePlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, recordTimes);
  }
}

function recordTimes({ hooks, moduleGraph, params }: Compilation): void {
  const starts = new WeakMap<object, number>();
  const start = (work: object) => void starts.set(work, performance.now());
  const elapsed = (work: object) => performance.now() - (starts.get(work) ?? performance.now());

  // Every request for a module is resolved, and the first one makes it.
  const resolvings = new Map<string, number[]>();
  const buildings = new Map<Module, number>();
  params.normalModuleFactory.hooks.beforeResolve.tap({ name: NAME, stage: -Infinity }, start);
  params.normalModuleFactory.hooks.module.tap({ name: NAME, stage: Infinity }, (module, _data, request) => {
    resolvings.set(module.identifier(), [...(resolvings.get(module.identifier()) ?? []), elapsed(request)]);
    return module;
  });
  const built = (module: Module) => void buildings.set(module, elapsed(module));
  hooks.buildModule.tap(NAME, start);
  hooks.succeedModule.tap(NAME, built);
  hooks.failedModule.tap(NAME, built);

  hooks.finishModules.tap(NAME, (modules) => {
    for (const module of modules) {
      const [first = 0, ...others] = resolvings.get(module.identifier()) ?? [];
      const additional = others.reduce((sum, time) => sum + time, 0);
      moduleGraph.setProfile(module, profileOf(first, additional, buildings.get(module) ?? 0));
    }
  });
}

/** Tools read all of these fields. The steps that are not separate here take no time. */
function profileOf(...times: [number, number, number]): StatsProfile {
  const [resolving, additionalResolving, building] = times.map(Math.round);
  return {
    total: resolving + building,
    resolving,
    restoring: 0,
    building,
    integration: 0,
    storing: 0,
    additionalResolving,
    additionalIntegration: 0,
    factory: resolving,
    dependencies: additionalResolving,
  };
}
