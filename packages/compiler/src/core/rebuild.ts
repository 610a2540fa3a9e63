import type { Chunk } from "@bundler/chunks";
import type { CodeGenerationResult, Module, RuntimeSpec } from "@bundler/module-graph";
import type { Asset, RenderManifestEntry } from "@bundler/output-files";
import type { Source } from "webpack-sources";
import type { Compilation } from "./compilation";

/** What a compilation takes from the last one. A plugin supplies it, as `compilation.rebuild`. */
export interface Rebuild {
  readonly output: LastOutput;
  /** The modules whose code has to be generated again, if the last build's graphs are kept. */
  readonly patched: ReadonlySet<Module> | undefined;
  begin(): Promise<void>;
  endMake(): Promise<void>;
  /** In place of the phases from linking to naming, if the graphs are kept. */
  adoptGraphs(): void;
  /** Once ids are given, if they are not. */
  noteGraphs(): void;
  end(): void;
  /** What lists the paths of all modules without a pass over them, if there is such a thing. */
  pathSources(): Pick<Module, "addCacheDependencies">[] | undefined;
  /** Gives what `compute` gave for the chunk and key, as long as none of the chunk's modules has changed. */
  remember<T>(chunk: Chunk, key: string, compute: () => T): T;
}

/** The generated code, rendered files and written files of the last build. */
export interface LastOutput {
  generated(
    compilation: Compilation,
    module: Module,
    runtime: RuntimeSpec,
    generate: () => CodeGenerationResult,
  ): CodeGenerationResult;
  rendered(name: string, entry: RenderManifestEntry, render: () => Source): Source;
  beginEmit(): void;
  wrote(path: string, asset: Asset): boolean;
  wroteOther(path: string, pieces: readonly Buffer[]): boolean;
  noteWritten(path: string, asset: Asset): void;
}
