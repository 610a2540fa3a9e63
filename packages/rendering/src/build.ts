import type { ChunkingState, CodeGenerationResults } from "@bundler/chunks";
import type { Options } from "@bundler/config";
import type { Module } from "@bundler/module-graph";
import type { AssetTable, FileNaming } from "@bundler/output-files";

/** The part of a compilation that writing its files reads. */
export interface RenderedBuild extends ChunkingState, FileNaming, Pick<AssetTable, "getAsset"> {
  options: Options;
  modules: Set<Module>;
  codeGenerationResults: CodeGenerationResults;
}
