import { extractAsset } from "./assets";
import { extractChunk, extractChunkGroup, extractOrigin } from "./chunks";
import { extractCompilation } from "./compilation";
import type { FactoryContext, Json, StatsFactory } from "./factory";
import { extractIssuer, extractModule, extractReason } from "./modules";
import { extractProblem, extractTraceItem } from "./problems";

/** The built-in fields of each kind of item. */
export const EXTRACTORS: Record<
  string,
  (data: never, context: FactoryContext, factory: StatsFactory) => Json
> = {
  compilation: extractCompilation,
  asset: extractAsset,
  chunk: extractChunk,
  chunkGroup: extractChunkGroup,
  chunkOrigin: extractOrigin,
  module: extractModule,
  moduleIssuer: extractIssuer,
  moduleReason: extractReason,
  error: extractProblem,
  warning: extractProblem,
  moduleTraceItem: extractTraceItem,
};

/** The kind of item that each list holds. */
export const ITEM_NAMES: Record<string, string> = {
  assets: "asset",
  related: "asset",
  chunks: "chunk",
  entrypoints: "chunkGroup",
  namedChunkGroups: "chunkGroup",
  origins: "chunkOrigin",
  modules: "module",
  issuerPath: "moduleIssuer",
  reasons: "moduleReason",
  errors: "error",
  warnings: "warning",
  hints: "warning",
  moduleTrace: "moduleTraceItem",
};
