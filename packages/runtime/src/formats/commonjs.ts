import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { literal, Template } from "@bundler/runtime-templates";
import { ConcatSource } from "webpack-sources";
import { type ChunkFormat, renderStartup, returnsExports, runtimeChunkOf } from "./chunk-format";
import { addInstaller, fileIdentity, relativeRequest } from "./file-links";
import { Piece } from "../piece";

/** `exports.ids = …; exports.modules = …; exports.runtime = …` */
export const commonjsFormat: ChunkFormat = {
  name: "CommonJsChunkFormatPlugin",
  entryRequirements: (needsOtherChunks) => [
    RuntimeGlobals.externalInstallChunk,
    ...(needsOtherChunks ? [RuntimeGlobals.startupEntrypoint] : []),
  ],

  identity(chunk, compilation) {
    const runtimeChunk = chunk.hasRuntime() ? undefined : runtimeChunkOf(chunk, compilation);
    return runtimeChunk
      ? `${fileIdentity(compilation, runtimeChunk)} ${isLibrary(compilation, runtimeChunk)}`
      : "";
  },

  render(table, context, compilation) {
    const { chunk, chunkGraph } = context;
    const startup = renderStartup(context, compilation, "load");
    const runtimeChunk = runtimeChunkOf(chunk, compilation);
    // An entry's `exports` belongs to its library.
    const target = startup ? "__webpack_chunk__" : "exports";
    const pieces = chunkGraph.getChunkRuntimeModulesInOrder(chunk);
    const data = new ConcatSource(
      `${target}.id = ${literal(chunk.id)};\n${target}.ids = ${literal(chunk.ids)};\n`,
    );
    data.add(new ConcatSource(`${target}.modules = `, table, ";\n"));
    if (pieces.length > 0) {
      data.add(
        new ConcatSource(`${target}.runtime = `, Template.renderChunkRuntimeModules(pieces, context), ";\n"),
      );
    }
    if (!startup || !runtimeChunk) return data;
    return new ConcatSource(
      `(${context.runtimeTemplate.functionHead()} {\nvar ${target} = {};\n`,
      data,
      `var __webpack_require__ = ${runtimeReference(compilation, chunk, runtimeChunk)};\n`,
      `__webpack_require__.C(${target});\n`,
      startup,
      returnsExports(context) ? "return __webpack_exports__;\n})()" : "})()",
    );
  },

  setUp(compilation) {
    addInstaller(compilation, "commonjs");
    compilation.hooks.runtimeRequirementInTree
      .for(RuntimeGlobals.externalInstallChunk)
      .tap(this.name, (chunk, _requirements, { chunkGraph }) => {
        const write = (): string =>
          `module.${isLibrary(compilation, chunk) ? "runtime" : "exports"} = __webpack_require__;`;
        compilation.addRuntimeModule(chunk, new Piece("export webpack runtime", write), chunkGraph);
      });
  },
};

/** A library that other entries depend on has exports of its own, so it keeps the runtime beside them. */
function isLibrary({ chunkGraph, outputOptions }: Compilation, chunk: Chunk): boolean {
  const library = chunk.getEntryOptions()?.library ?? outputOptions.library;
  return chunkGraph.getNumberOfEntryModules(chunk) > 0 && /^(?:commonjs|umd)/.test(library?.type ?? "");
}

function runtimeReference(compilation: Compilation, from: Chunk, runtimeChunk: Chunk): string {
  const request = literal(relativeRequest(compilation, from, runtimeChunk));
  if (!isLibrary(compilation, runtimeChunk)) return `require(${request})`;
  return `(require(${request}), require.cache[require.resolve(${request})].runtime)`;
}
