import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { RenderedBuild } from "./build";
import { hintedRequests, type ResourceHint } from "./url-hints";

/** A hint in the config may name a chunk or an entry in place of an address. */
type GivenHint = ResourceHint & { chunk?: string; entry?: string };

/**
 * What a page that starts an entry should hint at, by `output.resourceHints`: the entry's other chunks, the files that
 * comments and rules have picked, and the origin that they come from. Call it once files have their names.
 */
export function entryHints(
  compilation: RenderedBuild,
  entrypoint: ChunkGroup,
  hostType: "js" | "html" = "js",
): ResourceHint[] {
  const { module, resourceHints: { initial = module, preconnect } = {} } = compilation.outputOptions;
  if (initial === "none") return [];
  const folder = publicFolder(compilation);
  const others = entrypoint.chunks.filter(
    (chunk) => compilation.chunkGraph.getNumberOfEntryModules(chunk) === 0,
  );
  const hintsAtChunks = initial && !Array.isArray(initial);
  const defaultHints = [
    ...(hintsAtChunks ? others : []).flatMap((chunk) =>
      chunkHints(compilation, chunk, initial === "prefetch" ? initial : "preload").map((hint) => ({
        ...hint,
        chunk: nameOf(chunk),
      })),
    ),
    ...entrypoint.chunks.flatMap((chunk) => fileHints(compilation, chunk)),
  ];
  const given = (
    typeof initial === "function"
      ? initial({ entryName: entrypoint.name, entrypoint, hostType, compilation, defaultHints })
      : [...defaultHints, ...(Array.isArray(initial) ? initial : [])]
  ) as GivenHint[];
  const origin = preconnect && /^(?:https?:)?\/\/[^/]+/i.exec(folder)?.[0];
  const crossorigin = compilation.outputOptions.crossOriginLoading || undefined;
  const hints = [
    ...(origin ? [{ rel: "preconnect", href: origin, crossorigin }] : []),
    ...given.flatMap((hint) => withAddresses(compilation, hint)),
  ];
  return [...new Map(hints.map((hint) => [`${hint.rel} ${hint.href}`, hint])).values()];
}

function withAddresses(compilation: RenderedBuild, { chunk, entry, ...hint }: GivenHint): ResourceHint[] {
  if (hint.href) return [hint];
  const chunks =
    entry === undefined
      ? [...compilation.chunks].filter((other) => nameOf(other) === chunk)
      : compilation.entrypoints.get(entry)?.chunks;
  return (chunks ?? [])
    .flatMap((named) => chunkHints(compilation, named, hint.rel))
    .map((found) => ({ ...found, ...hint, rel: found.rel, href: found.href }));
}

function chunkHints(compilation: RenderedBuild, chunk: Chunk, rel: string): ResourceHint[] {
  const { module, crossOriginLoading } = compilation.outputOptions;
  return [...chunk.files].flatMap((file): ResourceHint[] => {
    const as = /\.[cm]?js(?:\?|$)/.test(file) ? "script" : /\.css(?:\?|$)/.test(file) ? "style" : undefined;
    if (!as || compilation.getAsset(file)?.info.hotModuleReplacement) return [];
    if (rel === "modulepreload" && as !== "script") return [];
    const isModule = rel === "modulepreload" || (as === "script" && module && rel === "preload");
    const kind = isModule ? { rel: "modulepreload" } : { rel, as };
    const crossorigin = crossOriginLoading || undefined;
    return [{ ...kind, href: publicFolder(compilation) + file, crossorigin, hostChunks: [nameOf(chunk)] }];
  });
}

function fileHints(compilation: RenderedBuild, chunk: Chunk): ResourceHint[] {
  const { moduleGraph, codeGenerationResults: results, hash = "" } = compilation;
  return Array.from(hintedRequests(compilation, chunk)).flatMap(([dependency, hint]) => {
    const asset = moduleGraph.getModule(dependency);
    if (!asset || !results.has(asset, chunk.runtime)) return [];
    const file = results.getData(asset, chunk.runtime, "assetFile") as
      | { url(hash: string, folder: string): string }
      | undefined;
    return file
      ? [{ ...hint, href: file.url(hash, publicFolder(compilation)), hostChunks: [nameOf(chunk)] }]
      : [];
  });
}

/** With `auto`, addresses are relative to the output folder. */
function publicFolder(compilation: RenderedBuild): string {
  const { publicPath } = compilation.outputOptions;
  return publicPath === "auto" ? "" : compilation.getPath(publicPath as string);
}

function nameOf(chunk: Chunk): string {
  return chunk.name ?? String(chunk.id);
}
