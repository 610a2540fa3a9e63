import type { Chunk, ChunkGraph, ChunkId, CodeGenerationResults } from "@bundler/chunks";
import type { OutputOptions } from "@bundler/config";
import type { DependencyTemplates, RuntimeTemplate } from "@bundler/dependency-templates";
import type { Module, ModuleGraph, RuntimeSpec } from "@bundler/module-graph";
import type { Source } from "webpack-sources";

export type Assets = Record<string, Source>;

export interface AssetInfo {
  /** The name holds a hash, so the file may be cached for ever. */
  immutable?: boolean;
  minimized?: boolean;
  /** The hashes that the name holds, by kind. */
  fullhash?: string | string[];
  chunkhash?: string | string[];
  modulehash?: string | string[];
  contenthash?: string | string[];
  /** The source file that it was copied from, relative to the context. */
  sourceFilename?: string;
  /** In bytes. It is set once the file is written. */
  size?: number;
  /** It serves development only, as a source map does, and so counts against no size budget. */
  development?: boolean;
  hotModuleReplacement?: boolean;
  javascriptModule?: boolean;
  /** Assets made from this one, by kind, such as `sourceMap`. */
  related?: Record<string, string | string[] | null | undefined>;
  [property: string]: unknown;
}

export interface Asset {
  name: string;
  source: Source;
  info: AssetInfo;
}

type Shortened = (length: number) => string;

/** Stands for a chunk where a name is worked out at run time. Its values are then pieces of code. */
export interface ChunkPathData {
  id: ChunkId;
  name?: string;
  hash?: string;
  renderedHash?: string;
  hashWithLength?: Shortened;
  contentHash?: Record<string, string>;
  contentHashWithLength?: Record<string, Shortened>;
}

export interface ModulePathData {
  id: string | number;
  hash: string;
  hashWithLength?: Shortened;
}

/** The values for the placeholders of a file name. */
export interface PathData {
  chunkGraph?: ChunkGraph;
  hash?: string;
  hashWithLength?: Shortened;
  chunk?: Chunk | ChunkPathData;
  module?: Module | ModulePathData;
  runtime?: RuntimeSpec;
  filename?: string;
  basename?: string;
  query?: string;
  contentHashType?: string;
  contentHash?: string;
  contentHashWithLength?: Shortened;
  noChunkHash?: boolean;
  url?: string;
  local?: string;
  uniqueName?: string;
  prepareId?: (id: string | number) => string | number;
}

/** Taken from a method, so that it also accepts a function that expects more of `data`. */
export type PathTemplate = string | { name(data: PathData, info?: AssetInfo): string }["name"];

/** The part of a compilation that names files. */
export interface FileNaming {
  outputOptions: OutputOptions;
  hash: string | undefined;
  getPath(template: PathTemplate, data?: PathData): string;
  getAssetPath(template: PathTemplate, data: PathData): string;
  getAssetPathWithInfo(template: PathTemplate, data: PathData): { path: string; info: AssetInfo };
}

export interface RenderManifestOptions {
  chunk: Chunk;
  hash: string;
  fullHash: string;
  outputOptions: OutputOptions;
  codeGenerationResults: CodeGenerationResults;
  dependencyTemplates: DependencyTemplates;
  runtimeTemplate: RuntimeTemplate;
  moduleGraph: ModuleGraph;
  chunkGraph: ChunkGraph;
}

/** One file of a chunk. It has a `filename`, or a `filenameTemplate` and its `pathOptions`. */
export interface RenderManifestEntry {
  render(): Source;
  filename?: string;
  filenameTemplate?: PathTemplate;
  pathOptions?: PathData;
  info?: AssetInfo;
  identifier: string;
  /** Equal for two entries only if they render the same. */
  hash?: string;
  /** It belongs to the chunk without being loaded as part of it, as an image does. */
  auxiliary?: boolean;
}
