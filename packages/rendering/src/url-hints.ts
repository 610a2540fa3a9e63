import type { Chunk } from "@bundler/chunks";
import { compileCondition } from "@bundler/loaders";
import { forEachDependency, type Module, type ModuleDependency, parseResource } from "@bundler/module-graph";
import type { UrlHint } from "@bundler/parser";
import type { RenderedBuild } from "./build";

/** A `<link>` element that makes a browser fetch something early. */
export interface ResourceHint {
  rel: string;
  href?: string;
  as?: string;
  type?: string;
  media?: string;
  fetchPriority?: string;
  crossorigin?: string | boolean;
  /** The names of the chunks that need the file. */
  hostChunks?: string[];
}

type Rule = UrlHint & { test?: unknown; include?: unknown; exclude?: unknown };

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

/** A page links to these, but seldom needs them itself. Only a rule with a `test` or an `include` picks them. */
const DOCUMENTS = /\.(?:webmanifest|pdf|txt)$/i;

/** The chunk's requests for files and workers that comments or `urlHints` rules have picked, each with its hint. */
export function hintedRequests(
  compilation: RenderedBuild,
  chunk: Chunk,
): Map<ModuleDependency, ResourceHint> {
  const found = new Map<ModuleDependency, ResourceHint>();
  if (compilation.outputOptions.resourceHints?.initial === "none") return found;
  for (const holder of compilation.chunkGraph.getChunkModulesIterable(chunk)) {
    for (const module of (holder as { modules?: Module[] }).modules ?? [holder]) {
      forEachDependency(module, (dependency) => {
        if (dependency.category !== "url" && dependency.category !== "worker") return;
        // A computed URL stands for a folder, and names no file.
        if ((dependency as Partial<ModuleDependency>).request === undefined) return;
        const hint = hintFor(compilation, module, dependency as ModuleDependency);
        if (hint) found.set(dependency as ModuleDependency, hint);
      });
    }
  }
  return found;
}

/** A comment wins over the parser's rules, and those over the output's. */
function hintFor(
  { outputOptions, options }: RenderedBuild,
  module: Module & { parserOptions?: { urlHints?: Rule[] } },
  { request, category, hint: comments }: ModuleDependency & { hint?: UrlHint },
): ResourceHint | undefined {
  const byType = options.module.parser as Record<string, { urlHints?: Rule[] } | undefined>;
  const ofParser =
    module.parserOptions?.urlHints ??
    byType[module.type]?.urlHints ??
    byType[module.type.split("/")[0]]?.urlHints;
  const rules = [...((outputOptions.resourceHints?.urlHints ?? []) as Rule[]), ...(ofParser ?? [])];
  const matches = (condition: unknown): boolean =>
    condition === undefined || compileCondition("urlHints", condition)(request);
  const { path } = parseResource(request);
  const applying = rules.filter(
    ({ test, include, exclude }) =>
      ((test ?? include) !== undefined || !DOCUMENTS.test(path)) &&
      matches(test) &&
      matches(include) &&
      !(exclude !== undefined && matches(exclude)),
  );
  const hint: UrlHint = {};
  for (const layer of [...(category === "url" ? applying : []), comments ?? {}]) {
    if (layer.prefetch) hint.preload = false;
    Object.assign(hint, Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined)));
  }
  if (!hint.preload && !hint.prefetch) return undefined;
  const guess =
    category === "worker" ? "script" : Object.entries(DESTINATIONS).find(([, test]) => test.test(path))?.[0];
  const { as = guess ?? "fetch", type, media } = hint;
  // Fonts and fetches are always made in CORS mode, and use only a preload that was too.
  const crossorigin =
    outputOptions.crossOriginLoading || (as === "font" || as === "fetch" ? "anonymous" : undefined);
  const fetchPriority = hint.fetchPriority || undefined;
  return { rel: hint.preload ? "preload" : "prefetch", as, type, media, fetchPriority, crossorigin };
}
