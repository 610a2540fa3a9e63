import type { ChunkGraph } from "@bundler/chunks";
import type { Module, ModuleGraph, RuntimeSpec } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import type { RuntimeTemplate } from "../commonjs";
import type { ConcatenationScope } from "./concatenation-scope";
import type { DependencyTemplates } from "./dependency-templates";
import type { Fragment } from "./init-fragment";

/** What a template may read of the code generated for other modules. */
export interface GeneratedCode {
  getSource(module: Module, runtime: RuntimeSpec, sourceType: string): Source | undefined;
  getData(module: Module, runtime: RuntimeSpec, key: string): unknown;
}

/** What a generator is given to generate one module for one runtime. */
export interface GenerateContext {
  dependencyTemplates: DependencyTemplates;
  runtimeTemplate: RuntimeTemplate;
  moduleGraph: ModuleGraph;
  chunkGraph: ChunkGraph;
  runtimeRequirements: Set<string>;
  runtime: RuntimeSpec;
  /** Set when the module shares its top-level scope with others. */
  concatenationScope?: ConcatenationScope;
  codeGenerationResults?: GeneratedCode;
  type?: string;
  getData?: () => Map<string, unknown>;
}

export interface TemplateContext extends GenerateContext {
  module: Module;
  /** Code to put before and after the module's own. */
  initFragments: Fragment[];
  /** Code to put at the top of each chunk that holds the module. */
  readonly chunkInitFragments: Fragment[];
  /** Insertions to make after all others, because they close something that encloses those. */
  closings?: [offset: number, code: string][];
  /** The fragments that several dependencies share: one for each imported module, and one for the exports. */
  imports?: Map<Module | string, Fragment>;
  exports?: Fragment;
}
