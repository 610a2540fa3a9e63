import { compareIds, compareStrings, type Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { NormalizedStatsOptions } from "../options";
import type { FactoryContext, Json, StatsFactory } from "./factory";
import { byExtension, byPath, sortByField, summarize, type Grouper } from "./grouping";
import { isOversizeAsset } from "./size-limits";

interface AssetItem {
  type: string;
  name: string;
  source: { size(): number };
  info: { size?: number; related?: Record<string, string | string[] | null | undefined> };
  related: AssetItem[];
  chunks: Chunk[];
  auxiliaryChunks: Chunk[];
}

export function listAssets(context: FactoryContext, factory: StatsFactory): Json {
  const { options } = factory;
  const assets = sortByField(
    factory.list("assets", collectAssets(context.compilation), context),
    options.assetsSort,
  );
  const { shown, filtered } = summarize(assets, assetGroupers(options), options.assetsSpace);
  return {
    assetsByChunkName: filesByChunkName(context.compilation),
    assets: shown,
    filteredAssets: filtered || undefined,
  };
}

/** An asset that another names as related, such as a source map, is listed under that one. */
function collectAssets(compilation: Compilation): AssetItem[] {
  const items = new Map<string, AssetItem>();
  for (const asset of compilation.getAssets()) {
    items.set(asset.name, { ...asset, type: "asset", related: [], chunks: [], auxiliaryChunks: [] });
  }
  for (const chunk of compilation.chunks) {
    for (const file of chunk.files) items.get(file)?.chunks.push(chunk);
    for (const file of chunk.auxiliaryFiles) items.get(file)?.auxiliaryChunks.push(chunk);
  }
  for (const item of items.values()) {
    for (const [type, names] of Object.entries(item.info.related ?? {})) {
      for (const name of [names ?? []].flat()) {
        const related = items.get(name);
        if (!related || holds(related, item)) continue;
        related.type = type;
        item.related.push(related);
      }
    }
  }
  return [...items.values()]
    .filter((item) => item.type === "asset")
    .sort((a, b) => compareStrings(a.name, b.name));
}

function holds(outer: AssetItem, inner: AssetItem): boolean {
  return outer === inner || outer.related.some((related) => holds(related, inner));
}

function filesByChunkName({ chunks }: Compilation): Record<string, string[]> {
  const named = [...chunks].filter((chunk) => chunk.name);
  return Object.fromEntries(named.map((chunk) => [chunk.name, [...chunk.files, ...chunk.auxiliaryFiles]]));
}

export function extractAsset(asset: AssetItem, context: FactoryContext, factory: StatsFactory): Json {
  const { options } = factory;
  const { compilation } = context;
  const { type, name, chunks, auxiliaryChunks } = asset;
  const size = asset.source.size();
  const emitted = compilation.emittedAssets.has(name);
  const comparedForEmit = compilation.comparedForEmitAssets.has(name);
  const json: Json = {
    type,
    name,
    size,
    emitted,
    comparedForEmit,
    cached: !emitted && !comparedForEmit,
    info: asset.info,
    chunkNames: namesOf(chunks),
    chunkIdHints: hintsOf(chunks),
    auxiliaryChunkNames: namesOf(auxiliaryChunks),
    auxiliaryChunkIdHints: hintsOf(auxiliaryChunks),
    filteredRelated: options.relatedAssets ? 0 : asset.related.length,
  };
  if (options.relatedAssets) json.related = factory.list("related", asset.related, context);
  if (options.ids) Object.assign(json, { chunks: idsOf(chunks), auxiliaryChunks: idsOf(auxiliaryChunks) });
  if (options.performance) json.isOverSizeLimit = isOversizeAsset(compilation, name);
  return json;
}

const namesOf = (chunks: Chunk[]) => chunks.flatMap((chunk) => chunk.name || []).sort();
const hintsOf = (chunks: Chunk[]) => [...new Set(chunks.flatMap((chunk) => [...chunk.idNameHints]))].sort();
const idsOf = (chunks: Chunk[]) => chunks.flatMap((chunk) => chunk.ids ?? []).sort(compareIds);

function assetGroupers(options: NormalizedStatsOptions): (Grouper | false)[] {
  const byStatus = (flag: string): Grouper => ({
    groupOf: (asset) => asset[flag] === true && { type: "assets by status", [flag]: true },
  });
  const byInfo = (flag: string): Grouper => ({
    groupOf: (asset) =>
      (asset.info as Json)[flag] === true && { type: "assets by info", info: { [flag]: true } },
  });
  const byChunk = (field: string): Grouper => ({
    groupOf: (asset) =>
      (asset[field] as string[]).length > 0 && { type: "assets by chunk", [field]: asset[field] },
  });
  const isExcluded = (asset: Json) =>
    options.excludeAssets.some((filter) => filter(asset.name as string, asset));
  return [
    options.excludeAssets.length > 0 && {
      hides: true,
      groupOf: (asset) => isExcluded(asset) && { type: "hidden assets" },
    },
    // In JSON, tools ask for the assets before they are emitted, when all would count as cached.
    options.forToString && !options.cachedAssets && { ...byStatus("cached"), hides: true },
    ...(options.groupAssetsByEmitStatus
      ? ["emitted", "comparedForEmit", "isOverSizeLimit"].map(byStatus)
      : []),
    options.groupAssetsByPath && byPath("assets by path"),
    options.groupAssetsByExtension && byExtension("assets by path"),
    ...(options.groupAssetsByInfo ? ["immutable", "development", "hotModuleReplacement"].map(byInfo) : []),
    ...(options.groupAssetsByChunk ? ["chunkNames", "auxiliaryChunkNames", "chunkIdHints"].map(byChunk) : []),
  ];
}
