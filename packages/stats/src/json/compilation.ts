import { compareChunksById, type ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { normalizeStatsOptions } from "../options";
import { listAssets } from "./assets";
import type { FactoryContext, Json, StatsFactory } from "./factory";
import { sortByField } from "./grouping";
import { listLogs } from "./logging";
import { listModules } from "./modules";
import { listProblems } from "./problems";

export function extractCompilation(
  compilation: Compilation,
  context: FactoryContext,
  factory: StatsFactory,
): Json {
  const { options } = factory;
  const json = describeBuild(compilation, factory);
  if (options.logging || options.loggingDebug.length > 0) json.logging = listLogs(compilation, options);
  if (options.assets) Object.assign(json, listAssets(context, factory));
  if (options.chunks) {
    const chunks = factory.list("chunks", [...compilation.chunks].sort(compareChunksById), context);
    json.chunks = sortByField(chunks, options.chunksSort);
  }
  if (options.modules) Object.assign(json, listModules("module", compilation.modules, context, factory));
  if (
    options.entrypoints === true ||
    (options.entrypoints === "auto" && entrypointsAddNews(compilation, factory))
  ) {
    json.entrypoints = byName("entrypoints", compilation.entrypoints, context, factory);
  }
  if (options.chunkGroups) {
    json.namedChunkGroups = byName("namedChunkGroups", compilation.namedChunkGroups, context, factory);
  }
  for (const kind of ["errors", "warnings", "hints"] as const)
    Object.assign(json, listProblems(kind, context, factory));
  if (options.children) json.children = listChildren(context, factory);
  return json;
}

function describeBuild(compilation: Compilation, { options }: StatsFactory): Json {
  const json: Json = {};
  const { startTime, endTime, outputOptions } = compilation;
  if (compilation.name) json.name = compilation.name;
  if (compilation.needAdditionalPass) json.needAdditionalPass = true;
  if (options.hash) json.hash = compilation.hash;
  if (options.version)
    json.version = (compilation.compiler.webpack as { version?: string } | undefined)?.version;
  if (options.env) json.env = options._env;
  if (options.timings && startTime !== undefined && endTime !== undefined) json.time = endTime - startTime;
  if (options.builtAt) json.builtAt = endTime;
  if (options.publicPath) json.publicPath = compilation.getPath(outputOptions.publicPath ?? "");
  if (options.outputPath) json.outputPath = outputOptions.path;
  return json;
}

/** An entry point that is one file says nothing that the list of assets doesn't. */
function entrypointsAddNews({ entrypoints }: Compilation, { options }: StatsFactory): boolean {
  if (options.chunkGroups || entrypoints.size > 5) return false;
  return [...entrypoints.values()].some((entrypoint) => entrypoint.getFiles().length > 1);
}

function byName(
  field: string,
  groups: ReadonlyMap<string, ChunkGroup>,
  context: FactoryContext,
  factory: StatsFactory,
): unknown {
  const items = factory.list(
    field,
    [...groups].map(([name, chunkGroup]) => ({ name, chunkGroup })),
    context,
  );
  return Array.isArray(items) ? Object.fromEntries(items.map((item) => [item.name, item])) : items;
}

function listChildren(context: FactoryContext, factory: StatsFactory): unknown[] {
  const { childOptions, forToString } = factory.options;
  return context.compilation.children.map((compilation, index) => {
    const own = Array.isArray(childOptions) ? childOptions[index] : childOptions;
    const childFactory =
      own === undefined
        ? factory
        : factory.forChild(compilation, normalizeStatsOptions(compilation, own, { forToString }));
    return childFactory.create(`${context.type}.children[].compilation`, compilation, { compilation });
  });
}
