import type { Chunk } from "@bundler/chunks";
import type { Module } from "@bundler/module-graph";
import type { Asset, RenderManifestEntry } from "@bundler/output-files";
import type { Source } from "webpack-sources";
import type { Compilation } from "./compilation";

export type Problems = Record<"errors" | "warnings", Error[]>;

/** What a compilation takes from the last one, phase by phase. A plugin supplies it, as `compilation.rebuild`. */
export interface Rebuild {
  /** Before the make phase. */
  begin(): Promise<void>;
  /** Returns whether the last build's links are brought up to date. If not, all modules are ordered and linked. */
  beginLink(): boolean;
  /** Brings them up to date, or notes the new ones. */
  link(): void;
  /** None, if all modules are linked. */
  readonly modulesToLink: ReadonlySet<Module> | undefined;
  /** Says that the change reaches further than those. The compilation is then void, and the next links all modules. */
  requireFullLink(): void;
  readonly importProblems: Map<Module, Problems>;
  /** Gives the compilation the last build's chunks, if they still hold or can be adjusted. */
  beginChunks(): void;
  /** Makes new ones, if not. */
  createChunks(): void;
  /** Once ids are given. */
  endChunks(): void;
  /** Generates the modules whose code no longer holds, and gives those. Nothing, if it keeps no code. */
  generate(): Iterable<Module> | undefined;
  /** Gives what `compute` gave for the chunk and key, as long as none of the chunk's modules has changed. */
  remember<T>(chunk: Chunk, key: string, compute: () => T): T;
  /** What lists the paths of all modules without a pass over them. */
  pathSources(): Pick<Module, "addCacheDependencies">[];
  /** Once the compilation is sealed. */
  end(): void;
  /** Whether the compilation is void, as when a plugin has used graphs that were kept on the ground that none would. */
  readonly mustRepeat: boolean;
  /** The phases that ran in full, though the edit didn't call for that. For a first build: those that will. */
  readonly slowdowns: readonly Slowdown[];
  readonly output: LastOutput;
}

export interface Slowdown {
  phase: "resolving" | "linking" | "chunking" | "generating";
  /** The plugin or option that caused it, as a clause. */
  cause: string;
  milliseconds: number;
}

/** The rendered files and written files of the last build. */
export interface LastOutput {
  rendered(compilation: Compilation, name: string, entry: RenderManifestEntry, render: () => Source): Source;
  beginEmit(): void;
  wrote(path: string, asset: Asset): boolean;
  wroteOther(path: string, pieces: readonly Buffer[]): boolean;
  noteWritten(path: string, asset: Asset): void;
}
