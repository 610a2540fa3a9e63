import type { Chunk } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import { CachedSource, type Source } from "webpack-sources";
import type { RenderManifestEntry, RenderManifestOptions } from "@bundler/output-files";
import type { Compilation } from "../core/compilation";
import { chunkError } from "./hash";

/** Adds the files that loaders emitted. */
export function renderModuleAssets(compilation: Compilation): void {
  const { chunkGraph, hooks } = compilation;
  for (const module of compilation.modules) {
    const { assets, assetsInfo } = module.buildInfo ?? {};
    if (!assets) continue;
    for (const [name, source] of Object.entries(assets)) {
      const file = compilation.getPath(name, { chunkGraph, module });
      for (const chunk of chunkGraph.getModuleChunksIterable(module)) chunk.auxiliaryFiles.add(file);
      compilation.emitAsset(file, source, assetsInfo?.get(name));
      hooks.moduleAsset.call(module, file);
    }
  }
}

/** The chunk and the hash that first took each file name. */
type Claims = Map<string, { chunk: Chunk; hash: string | undefined }>;

/** The render phase: plugins list the files of each chunk, and each file is rendered once. */
export function renderChunks(compilation: Compilation): void {
  const claims: Claims = new Map();
  for (const chunk of compilation.chunks) {
    try {
      for (const entry of compilation.getRenderManifest(manifestOptions(compilation, chunk))) {
        renderFile(compilation, chunk, entry, claims);
      }
    } catch (cause) {
      compilation.errors.push(chunkError(chunk, cause));
    }
  }
}

export function manifestOptions(compilation: Compilation, chunk: Chunk): RenderManifestOptions {
  const { hash = "", fullHash = "", outputOptions, codeGenerationResults, dependencyTemplates } = compilation;
  const { runtimeTemplate, moduleGraph, chunkGraph } = compilation;
  return {
    chunk,
    hash,
    fullHash,
    outputOptions,
    codeGenerationResults,
    dependencyTemplates,
    runtimeTemplate,
    moduleGraph,
    chunkGraph,
  };
}

function renderFile(
  compilation: Compilation,
  chunk: Chunk,
  entry: RenderManifestEntry,
  claims: Claims,
): void {
  const { path: file, info } =
    entry.filename === undefined
      ? compilation.getPathWithInfo(entry.filenameTemplate ?? "", entry.pathOptions)
      : { path: entry.filename, info: {} };
  const claim = claims.get(file);
  if (claim && claim.hash !== entry.hash) {
    const fields = {
      code: "asset-conflict",
      file,
      hint: "Put [name], [id] or [contenthash] in the file name.",
    };
    const owners =
      claim.chunk === chunk
        ? `two files of the chunk ${chunk.id}`
        : `the chunks ${claim.chunk.id} and ${chunk.id}`;
    compilation.errors.push(new Diagnostic(`Conflict: ${owners} differ and are both named ${file}.`, fields));
    return;
  }
  if (!claim) {
    claims.set(file, { chunk, hash: entry.hash });
    const render = (): Source => {
      const source = entry.render();
      chunk.rendered = true;
      return source instanceof CachedSource ? source : new CachedSource(source);
    };
    const stored = compilation.compiler.moduleStore?.outputOf(compilation);
    const source =
      stored?.rendered(chunk, file, entry, render) ??
      compilation.rebuild?.output.rendered(compilation, file, entry, render) ??
      render();
    compilation.emitAsset(file, source, { ...info, ...entry.info });
  }
  (entry.auxiliary ? chunk.auxiliaryFiles : chunk.files).add(file);
  compilation.hooks.chunkAsset.call(chunk, file);
}
