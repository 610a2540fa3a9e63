import type { ChunkGraph, ChunkGraphBuilder, CodeGenerationResults } from "@bundler/chunks";
import type { ContextModuleFactory } from "@bundler/contexts";
import type { ConcatenationScope, DependencyTemplates, RuntimeTemplate } from "@bundler/dependency-templates";
import type { ModuleGraph, RuntimeSpec } from "@bundler/module-graph";
import type { ParseFunction } from "@bundler/parser";
import type { ResolvePart } from "@bundler/resolver";
import type { NormalModuleFactory } from "../modules/normal-module-factory";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";

export type { Callback } from "@bundler/hooks";
export type { EntryData } from "@bundler/chunks";

export interface PluginInstance {
  apply(compiler: Compiler): void;
}
export type PluginFunction = (this: Compiler, compiler: Compiler) => void;
export type Plugin = PluginInstance | PluginFunction;
export type Falsy = false | 0 | "" | null | undefined;

export interface CompilationParams {
  normalModuleFactory: NormalModuleFactory;
  contextModuleFactory: ContextModuleFactory;
}

/** What is kept from build to build in the records file: ids, and the hashes that hot updates start from. */
export type Records = Record<string, unknown>;

/** What `Module.codeGeneration` is given. */
export interface CodeGenerationContext {
  dependencyTemplates: DependencyTemplates;
  runtimeTemplate: RuntimeTemplate;
  moduleGraph: ModuleGraph;
  chunkGraph: ChunkGraph;
  runtime: RuntimeSpec;
  concatenationScope?: ConcatenationScope;
  codeGenerationResults?: CodeGenerationResults;
  compilation?: Compilation;
  sourceTypes?: ReadonlySet<string>;
}

/** Replacements for built-in parts. Each feature narrows the type of the part that it uses. */
export interface Parts {
  parse?: ParseFunction;
  resolve?: ResolvePart;
  buildChunkGraph?: ChunkGraphBuilder;
  minify?: unknown;
}
