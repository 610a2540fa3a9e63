import { compareIds, compareStringsNumeric, type Chunk, type ChunkGroup } from "@bundler/chunks";
import { type Compilation, entryHints } from "@bundler/compiler";
import { formatLocation } from "@bundler/diagnostics";
import type { NormalizedStatsOptions } from "../options";
import type { FactoryContext, Json, StatsFactory } from "./factory";
import { listModules } from "./modules";
import { isOversizeEntrypoint } from "./size-limits";

type Origin = ChunkGroup["origins"][number];

export function extractChunk(chunk: Chunk, context: FactoryContext, factory: StatsFactory): Json {
  const { options } = factory;
  const { chunkGraph } = context.compilation;
  const json: Json = {
    rendered: chunk.rendered,
    initial: chunk.canBeInitial(),
    entry: chunk.hasRuntime(),
    recorded: false,
    reason: chunk.chunkReason,
    size: chunkGraph.getChunkModulesSize(chunk),
    sizes: chunkGraph.getChunkModulesSizes(chunk),
    names: chunk.name ? [chunk.name] : [],
    idHints: [...chunk.idNameHints],
    runtime: typeof chunk.runtime === "string" ? [chunk.runtime] : chunk.runtime && [...chunk.runtime].sort(),
    files: [...chunk.files],
    auxiliaryFiles: [...chunk.auxiliaryFiles].sort(),
    hash: chunk.renderedHash,
    childrenByOrder: chunk.getChildIdsByOrders(chunkGraph),
  };
  if (options.ids) json.id = chunk.id;
  if (options.chunkRelations) Object.assign(json, relationsOf(chunk));
  if (options.chunkModules) {
    const inChunk = { ...context, rootModules: new Set(chunkGraph.getChunkRootModules(chunk)) };
    Object.assign(json, listModules("chunk", chunkGraph.getChunkModules(chunk), inChunk, factory));
  }
  if (options.chunkOrigins) json.origins = factory.list("origins", originsOf(chunk), context);
  return json;
}

function relationsOf(chunk: Chunk): Json {
  const groups = [...chunk.groupsIterable];
  const idsIn = (related: ChunkGroup[], except?: Chunk) => {
    const chunks = new Set(related.flatMap((group) => group.chunks));
    return [...chunks].flatMap((other) => (other === except ? [] : [other.id])).sort(compareIds);
  };
  return {
    siblings: idsIn(groups, chunk),
    parents: idsIn(groups.flatMap((group) => group.getParents())),
    children: idsIn(groups.flatMap((group) => group.getChildren())),
  };
}

function originsOf(chunk: Chunk): Origin[] {
  const origins = new Map<string, Origin>();
  for (const group of chunk.groupsIterable) {
    for (const origin of group.origins) {
      origins.set(
        `${origin.module?.identifier() ?? ""} ${formatLocation(origin.loc)} ${origin.request}`,
        origin,
      );
    }
  }
  return [...origins].sort(([a], [b]) => compareStringsNumeric(a, b)).map(([, origin]) => origin);
}

export function extractOrigin(
  { module, loc, request }: Origin,
  context: FactoryContext,
  { options }: StatsFactory,
): Json {
  const identifier = module?.identifier() ?? "";
  const json: Json = {
    module: identifier,
    moduleIdentifier: identifier,
    moduleName: module?.readableIdentifier(options.requestShortener) ?? "",
    loc: formatLocation(loc),
    request,
  };
  if (options.ids && module) json.moduleId = context.compilation.chunkGraph.getModuleId(module);
  return json;
}

export function extractChunkGroup(
  { name, chunkGroup }: { name: string; chunkGroup: ChunkGroup },
  { compilation }: FactoryContext,
  { options }: StatsFactory,
): Json {
  const json: Json = { ...describeGroup(chunkGroup, compilation, options), name };
  if (options.chunkGroupChildren) {
    const orders = Object.entries(
      chunkGroup.getChildrenByOrders(compilation.moduleGraph, compilation.chunkGraph),
    );
    const byOrder = (describe: (groups: ChunkGroup[]) => unknown) =>
      Object.fromEntries(orders.map(([order, groups]) => [order, describe(groups)]));
    json.children = byOrder((groups) => groups.map((group) => describeGroup(group, compilation, options)));
    json.childAssets = byOrder((groups) => [...new Set(groups.flatMap((group) => group.getFiles()))]);
  }
  if (options.chunkGroupResourceHints && chunkGroup.isInitial())
    json.resourceHints = entryHints(compilation, chunkGroup);
  if (options.performance) json.isOverSizeLimit = isOversizeEntrypoint(compilation, chunkGroup);
  return json;
}

function describeGroup(group: ChunkGroup, compilation: Compilation, options: NormalizedStatsOptions): Json {
  const sized = (names: string[]) =>
    names.map((name) => ({ name, size: compilation.getAsset(name)?.source.size() ?? -1 }));
  const total = (files: { size: number }[]) => files.reduce((sum, { size }) => sum + Math.max(0, size), 0);
  const assets = sized(group.getFiles());
  const auxiliary = sized([...new Set(group.chunks.flatMap((chunk) => [...chunk.auxiliaryFiles]))].sort());
  const listsAssets = assets.length <= options.chunkGroupMaxAssets;
  const listsAuxiliary = options.chunkGroupAuxiliary && auxiliary.length <= options.chunkGroupMaxAssets;
  return {
    name: group.name,
    chunks: options.ids ? group.chunks.map((chunk) => chunk.id) : undefined,
    assets: listsAssets ? assets : undefined,
    filteredAssets: listsAssets ? 0 : assets.length,
    assetsSize: total(assets),
    auxiliaryAssets: listsAuxiliary ? auxiliary : undefined,
    filteredAuxiliaryAssets: listsAuxiliary ? 0 : auxiliary.length,
    auxiliaryAssetsSize: total(auxiliary),
  };
}
