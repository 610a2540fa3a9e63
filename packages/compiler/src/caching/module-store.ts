import type { Module } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";

/** What `Module.needBuild` is given. */
export type NeedBuildContext = { compilation: Compilation } & Pick<
  Compilation,
  "fileSystemInfo" | "valueCacheVersions"
>;

/** Why a module had to be built. */
export interface CacheMiss {
  code: string;
  /** The same, for people. */
  text: string;
}

/** How the store served one compilation. */
export interface CacheReport {
  hits: number;
  misses: Map<Module, CacheMiss>;
}

/** Keeps built modules beyond the process. */
export interface ModuleStore {
  /** Gives a module that a factory has just made the result of an earlier build, if one is kept and still valid. */
  restore(module: Module, context: NeedBuildContext, callback: (restored: boolean) => void): void;
  /** Follows the build of a module that could not be restored. */
  keep(module: Module, compilation: Compilation, callback: () => void): void;
  reportOf(compilation: Compilation): CacheReport;
}
