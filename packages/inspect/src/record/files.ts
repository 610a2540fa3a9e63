import { basename, extname } from "node:path";
import { gzipSync } from "node:zlib";
import { createHash } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import { contentOf, type Compilation, type NormalModule } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { extensionOf } from "../format";
import type { FileRecord, Remainder } from "../report";
import { MAP_COMMENT, Shares, sizeOf } from "./shares";
import { trackingOf } from "./tracking";

type Asset = ReturnType<Compilation["getAssets"]>[number];

/** Every byte of a file goes to a module or to a named remainder. */
export function recordFiles(
  compilation: Compilation,
  indexes: Map<Module, number>,
  chunkIndexes: Map<Chunk, number>,
): FileRecord[] {
  const shares = new Shares(compilation);
  const authorOf = authorFinder(compilation, [...indexes.keys()]);
  const chunks = new Map(
    [...compilation.chunks].flatMap((chunk) => [...chunk.files].map((name) => [name, chunk])),
  );
  return outputOf(compilation).map((asset) => {
    const { name, source, info } = asset;
    const content = contentOf(source);
    const sizes = { output: content.length, gzip: gzipSync(content).length };
    const chunk = chunks.get(name);
    const author = chunk ? undefined : authorOf(asset, content);
    const owners = chunk
      ? shares.of(name, content, sizes.gzip, chunk)
      : author
        ? [[author, sizes] as const]
        : [];
    const parts = new Map<number, FileRecord["parts"][number]>();
    const remainders: Remainder[] = [];
    for (const [owner, { output, gzip }] of owners) {
      if (owner === MAP_COMMENT) remainders.push({ name: owner, output, gzip });
      else if (indexes.has(owner)) {
        const module = indexes.get(owner) as number;
        const part = parts.get(module) ?? { module, source: 0, output: 0, gzip: 0 };
        parts.set(module, {
          module,
          source: part.source + sizeOf(owner),
          output: part.output + output,
          gzip: part.gzip + gzip,
        });
      }
    }
    const left = (kind: "output" | "gzip"): number =>
      [...parts.values(), ...remainders].reduce((rest, share) => rest - share[kind], sizes[kind]);
    const [first] = parts.values();
    // The header of gzip goes to a module if nothing else is left.
    if (first && left("output") === 0) first.gzip += left("gzip");
    else
      remainders.push({
        name: remainderName(compilation, asset, chunk),
        output: left("output"),
        gzip: left("gzip"),
      });
    return {
      name,
      hash: digest(content),
      chunk: chunk && chunkIndexes.get(chunk),
      origin: info.sourceFilename,
      aside: asideOf(asset),
      source:
        parts.size > 0 ? [...parts.values()].reduce((sum, part) => sum + part.source, 0) : content.length,
      ...sizes,
      parts: [...parts.values()],
      remainders,
    };
  });
}

/** Source maps and hot updates are for the developer. */
export function outputOf(compilation: Compilation): Asset[] {
  return compilation.getAssets().filter(({ info }) => !info.development && !info.hotModuleReplacement);
}

export function digest(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, 12);
}

/** Finds the module that a file outside the chunks is made from: an asset, a loader's file, a page or WebAssembly. */
function authorFinder(
  compilation: Compilation,
  modules: Module[],
): (asset: Asset, content: Buffer) => Module | undefined {
  const { requestShortener, chunkGraph } = compilation;
  const pathOf = (module: Module): string =>
    requestShortener.shorten((module as NormalModule).resource ?? "").replace(/^\.\//, "");
  const emitters = new Map(
    modules
      .filter(({ type, buildInfo }) => type.startsWith("asset") || buildInfo?.assets)
      .map((module) => [pathOf(module), module]),
  );
  const ofType = (type: string): Module[] => modules.filter((module) => module.getSourceTypes().has(type));
  const [pages, binaries] = [ofType("html"), ofType("webassembly")];
  const pageOf = (name: string): Module | undefined => {
    const near = pages.filter((page) =>
      chunkGraph.getModuleChunks(page).some((chunk) => chunk.auxiliaryFiles.has(name)),
    );
    const stemOf = (page: Module): string => basename(pathOf(page), extname(pathOf(page)));
    return near.find((page) => basename(name).startsWith(`${stemOf(page)}.`)) ?? near[0];
  };
  return ({ name, info }, content) =>
    (info.sourceFilename ? emitters.get(info.sourceFilename) : undefined) ??
    trackingOf(compilation).files.get(name)?.module ??
    (info.page === undefined
      ? binaries.find((module) => module.originalSource()?.buffer().equals(content))
      : pageOf(name));
}

function remainderName(compilation: Compilation, asset: Asset, chunk: Chunk | undefined): string {
  const { plugin } = trackingOf(compilation).files.get(asset.name) ?? {};
  if (chunk && !plugin)
    return extensionOf(asset.name) === ".css" ? "headers and separators" : "runtime and wrappers";
  return asideOf(asset) ?? `made by ${plugin ?? "a plugin"}`;
}

function asideOf({ info }: Asset): FileRecord["aside"] {
  if (info.extractedComments) return "licences";
  return info.compressed ? "compressed copy" : undefined;
}
