import type { Entrypoint } from "@bundler/chunks";
import { compileCondition } from "@bundler/loaders";
import {
  type AsyncDependenciesBlock,
  type Dependency,
  forEachDependency,
  type Module,
  type ModuleDependency,
  parseResource,
  RuntimeGlobals,
} from "@bundler/module-graph";
import type { UrlHint } from "@bundler/parser";
import { literal, templates } from "@bundler/runtime-templates";
import { Piece, type Site } from "./piece";

type Rule = UrlHint & { test?: unknown; include?: unknown; exclude?: unknown };
type Needs = Set<string>;

/** A link's `as`, by the file's extension. */
const DESTINATIONS = {
  image: /\.(?:a?png|jpe?g|gif|svg|webp|avif|ico|bmp)$/i,
  font: /\.(?:woff2?|[ot]tf|eot)$/i,
  style: /\.css$/i,
  script: /\.[cm]?js$/i,
  video: /\.(?:mp4|webm|ogv|mov)$/i,
  audio: /\.(?:mp3|wav|ogg|flac|aac|m4a|opus)$/i,
  track: /\.vtt$/i,
};

/** Adds a piece that, as the chunk is installed, hints at the files that comments or `urlHints` rules have picked. */
export function addFileHints(site: Site, needs: Needs): void {
  const { compilation, chunk, chunkGraph } = site;
  const links = new Map<string, Record<string, unknown>>();
  for (const holder of chunkGraph.getChunkModulesIterable(chunk)) {
    for (const module of (holder as { modules?: Module[] }).modules ?? [holder]) {
      forEachDependency(module, (dependency) => {
        if (dependency.category !== "url" && dependency.category !== "worker") return;
        const attributes = attributesOf(site, module, dependency as ModuleDependency);
        const url = attributes && urlOf(site, dependency, needs);
        if (url && links.get(url)?.rel !== "preload") links.set(url, attributes);
      });
    }
  }
  if (links.size === 0) return;
  needs.add(RuntimeGlobals.requireScope);
  const sorted = [...links].sort(([a], [b]) => (a < b ? -1 : 1));
  const write = (): string =>
    templates.resourceHints.fileHints(sorted, compilation.outputOptions.resourceHints?.dedupe);
  compilation.addRuntimeModule(
    chunk,
    new Piece("file hints", write, { stage: Piece.STAGE_TRIGGER }),
    chunkGraph,
  );
}

/** A comment wins over the parser's rules, and those over the output's. */
function attributesOf(
  { compilation: { outputOptions, options } }: Site,
  module: Module & { parserOptions?: { urlHints?: Rule[] } },
  { request, category, hint: comments }: ModuleDependency & { hint?: UrlHint },
): Record<string, unknown> | undefined {
  const byType = options.module.parser as Record<string, { urlHints?: Rule[] } | undefined>;
  const ofParser =
    module.parserOptions?.urlHints ??
    byType[module.type]?.urlHints ??
    byType[module.type.split("/")[0]]?.urlHints;
  const rules = [...((outputOptions.resourceHints?.urlHints ?? []) as Rule[]), ...(ofParser ?? [])];
  const matches = (condition: unknown): boolean =>
    condition === undefined || compileCondition("urlHints", condition)(request);
  const applying = rules.filter(
    ({ test, include, exclude }) =>
      matches(test) && matches(include) && !(exclude !== undefined && matches(exclude)),
  );
  const hint: UrlHint = {};
  for (const layer of [...(category === "url" ? applying : []), comments ?? {}]) {
    if (layer.prefetch) hint.preload = false;
    Object.assign(hint, Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined)));
  }
  if (!hint.preload && !hint.prefetch) return undefined;
  const { path } = parseResource(request);
  const guess =
    category === "worker" ? "script" : Object.entries(DESTINATIONS).find(([, test]) => test.test(path))?.[0];
  const { as = guess ?? "fetch", type, media } = hint;
  // Fonts and fetches are always made in CORS mode, and use only a preload that was too.
  const crossOrigin =
    outputOptions.crossOriginLoading || (as === "font" || as === "fetch" ? "anonymous" : undefined);
  const fetchpriority = hint.fetchPriority || undefined;
  return { rel: hint.preload ? "preload" : "prefetch", as, type, media, fetchpriority, crossOrigin };
}

function urlOf(
  { compilation, chunk, chunkGraph }: Site,
  dependency: Dependency,
  needs: Needs,
): string | undefined {
  const { moduleGraph, codeGenerationResults: results, outputOptions } = compilation;
  if (dependency.category === "worker") {
    const worker = chunkGraph.getBlockChunkGroup(
      dependency.parentBlock as AsyncDependenciesBlock,
    ) as Entrypoint;
    const folder = outputOptions.workerPublicPath
      ? literal(outputOptions.workerPublicPath)
      : RuntimeGlobals.publicPath;
    needs.add(RuntimeGlobals.publicPath).add(RuntimeGlobals.getChunkScriptFilename);
    return (
      worker &&
      `${folder} + ${RuntimeGlobals.getChunkScriptFilename}(${literal(worker.getEntrypointChunk().id)})`
    );
  }
  const asset = moduleGraph.getModule(dependency);
  if (!asset || !results.has(asset, chunk.runtime)) return undefined;
  const file = results.getData(asset, chunk.runtime, "assetFile") as
    | { urlCode(needs: Needs): string }
    | undefined;
  return file?.urlCode(needs);
}
