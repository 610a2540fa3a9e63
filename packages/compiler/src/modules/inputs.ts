import type { Module } from "@bundler/module-graph";
import { PathSet } from "@bundler/watcher";

/** The paths that some modules were made from. */
export interface ModuleInputs extends Record<
  `${"file" | "context" | "missing" | "build"}Dependencies`,
  PathSet
> {
  cacheable: boolean;
}

export function inputsOf(modules: Module[]): ModuleInputs {
  const [files, folders, missing, build] = Array.from({ length: 4 }, () => new PathSet());
  for (const module of modules) module.addCacheDependencies(files, folders, missing, build);
  return {
    fileDependencies: files,
    contextDependencies: folders,
    missingDependencies: missing,
    buildDependencies: build,
    cacheable: modules.every((module) => module.buildInfo.cacheable !== false),
  };
}
