import type { Chunk } from "@bundler/chunks";
import type { CodeGenerationResult, Module } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { RenderManifestEntry } from "@bundler/output-files";
import type { Compilation } from "./compilation";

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

/** Gives what an earlier process generated and rendered where that still holds, and otherwise has it done. */
export interface KeptOutput {
  generated(module: Module, generate: () => CodeGenerationResult): CodeGenerationResult;
  rendered(chunk: Chunk, name: string, entry: RenderManifestEntry, render: () => Source): Source;
}

/** Keeps built modules beyond the process. */
export interface ModuleStore {
  /** Gives a module that a factory has just made the result of an earlier build, if one is kept and still valid. */
  restore(module: Module, context: NeedBuildContext, callback: (restored: boolean) => void): void;
  /** Follows the build of a module that could not be restored. */
  keep(module: Module, compilation: Compilation, callback: () => void): void;
  /** Asked once ids are given. Nothing, for a build whose output can't be kept. */
  outputOf(compilation: Compilation): KeptOutput | undefined;
  reportOf(compilation: Compilation): CacheReport;
}
