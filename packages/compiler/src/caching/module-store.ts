import type { Module } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";

/** Keeps built modules beyond the process. */
export interface ModuleStore {
  /** A built module to use in place of this one, which a factory has just made, if one is kept and still valid. */
  restore(module: Module, compilation: Compilation): Module | undefined;
  keep(module: Module, compilation: Compilation): void;
}
