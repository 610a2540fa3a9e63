import type { Chunk, ChunkGraph } from "@bundler/chunks";
import {
  chunkHasJs,
  type Compilation,
  type Compiler,
  getChunkFilenameTemplate,
  getJavascriptHooks,
} from "@bundler/compiler";
import { hashChunk, hashScript } from "./hashes";
import { renderChunk, renderMain } from "./render-file";

const NAME = "JavascriptModulesPlugin";

/** Writes a script for each chunk that needs one, and gives it its content hash. */
export class JavascriptRenderPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      addScriptToManifest(compilation);
      compilation.hooks.chunkHash.tap(NAME, (chunk, hash) => hashChunk(compilation, chunk, hash));
      compilation.hooks.contentHash.tap(NAME, (chunk) => {
        chunk.contentHash.javascript = hashScript(compilation, chunk);
      });
      const { pathinfo } = compilation.outputOptions;
      if (pathinfo) {
        const { describeModules } = require("./pathinfo") as typeof import("./pathinfo");
        describeModules(getJavascriptHooks(compilation), pathinfo === "verbose");
      }
    });
  }
}

function addScriptToManifest(compilation: Compilation): void {
  compilation.hooks.renderManifest.tap(NAME, (entries, options) => {
    const { chunk, hash, chunkGraph, moduleGraph, runtimeTemplate, outputOptions } = options;
    if (!needsScript(chunk, chunkGraph)) return entries;
    const { dependencyTemplates, codeGenerationResults } = options;
    const context = {
      chunk,
      chunkGraph,
      moduleGraph,
      runtimeTemplate,
      dependencyTemplates,
      codeGenerationResults,
      strictMode: runtimeTemplate.isModule(),
    };
    entries.push({
      render: () =>
        chunk.hasRuntime()
          ? renderMain(compilation, { ...context, hash })
          : renderChunk(compilation, context),
      filenameTemplate: getChunkFilenameTemplate(chunk, outputOptions),
      pathOptions: { hash, runtime: chunk.runtime, chunk, contentHashType: "javascript" },
      info: { javascriptModule: runtimeTemplate.isModule() },
      identifier: `${chunk.isHotUpdate() ? "hotupdatechunk" : "chunk"}${chunk.id}`,
      hash: chunk.contentHash.javascript,
    });
    return entries;
  });
}

function needsScript(chunk: Chunk, chunkGraph: ChunkGraph): boolean {
  if (chunk.isHotUpdate() || chunkHasJs(chunk, chunkGraph)) return true;
  return (
    chunk.hasRuntime() && [...chunk.getAllInitialChunks()].some((other) => chunkHasJs(other, chunkGraph))
  );
}
