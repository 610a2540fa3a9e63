import type { GenerateContext } from "@bundler/dependency-templates";
import type { ContextDependency, ContextElementDependency, ContextOptions } from "@bundler/parser";
import type { InputFileSystem, ResolveOptions } from "@bundler/resolver";
import type { PathSet } from "@bundler/watcher";
import type { GlobOrigin } from "./glob";

export interface ContextModuleOptions extends ContextOptions {
  /** The folder; several where an alias has several targets; `false` where it says to ignore the request. */
  resource: string | string[] | false;
  /** The request for the folder, where it names a package or an alias. */
  bareRequest?: string;
  resourceQuery?: string;
  resourceFragment?: string;
  /** The inline loaders that go before each element's request. */
  addon?: string;
  globOrigin?: GlobOrigin;
  layer?: string | null;
  resolveOptions?: ResolveOptions;
}

/** Lists the elements of a context. */
export type ResolveDependencies = (
  fileSystem: InputFileSystem,
  options: ContextModuleOptions,
  callback: (error: Error | null, dependencies?: ContextElementDependency[]) => void,
) => void;

export interface BeforeContextResolveData extends ContextOptions {
  context: string;
  request: string;
  issuer: string;
  layer?: string | null;
  resolveOptions?: ResolveOptions;
  dependencies: ContextDependency[];
  fileDependencies: PathSet;
  missingDependencies: PathSet;
  contextDependencies: PathSet;
}

export interface AfterContextResolveData extends BeforeContextResolveData, ContextModuleOptions {
  resolveDependencies: ResolveDependencies;
}

/** One way to spell the request for a file of a context. */
export interface ContextAlternativeRequest {
  context: string;
  request: string;
}

export type GenerationContext = Omit<GenerateContext, "runtimeRequirements">;
