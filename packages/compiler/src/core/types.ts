import type { ChunkGraph, EntryOptions } from "@bundler/chunks";
import type { DependencyTemplates, ConcatenationScope, RuntimeTemplate } from "@bundler/dependency-templates";
import type { Dependency, ModuleGraph, RuntimeSpec } from "@bundler/module-graph";
import type { ParseFunction } from "@bundler/parser";
import type { ResolvePart } from "@bundler/resolver";
import type { ChunkGraphBuilder } from "../chunking";
import type { ContextModuleFactory } from "../contexts";
import type { NormalModuleFactory } from "../modules";
import type { CodeGenerationResults } from "./code-generation-results";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";

/** Taken from a method, so that it also accepts a function whose `error` is typed as `Error | null`. */
export type Callback<T = void> = { call(error?: Error | null, result?: T): void }["call"];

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

export interface EntryData {
  /** The modules that run when the entry starts. */
  dependencies: Dependency[];
  /** Modules that are in its chunk without being run. */
  includeDependencies: Dependency[];
  options: EntryOptions;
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
