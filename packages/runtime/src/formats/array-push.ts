import type { ChunkFormatContext, Compilation } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { literal, Template } from "@bundler/runtime-templates";
import { ConcatSource, type Source } from "webpack-sources";
import { type ChunkFormat, renderStartup, returnsExports } from "./chunk-format";

/** `(self.webpackChunk = self.webpackChunk || []).push([ids, factories, extendRuntime])` */
export const arrayPushFormat: ChunkFormat = {
  name: "ArrayPushCallbackChunkFormatPlugin",
  entryRequirements: (needsOtherChunks) => (needsOtherChunks ? [RuntimeGlobals.onChunksLoaded] : []),
  identity: (_chunk, compilation) =>
    `${chunkQueue(compilation)} ${compilation.outputOptions.hotUpdateGlobal}`,

  render(table, context, compilation) {
    const { chunk } = context;
    const third = runtimeFunction(context, compilation);
    const parts = third ? [table, ",\n", third] : [table];
    if (chunk.isHotUpdate()) {
      const callback = `${context.runtimeTemplate.globalObject}[${literal(compilation.outputOptions.hotUpdateGlobal)}]`;
      return new ConcatSource(`${callback}(${literal(chunk.id)}, `, ...parts, ")");
    }
    const queue = chunkQueue(compilation);
    return new ConcatSource(`(${queue} = ${queue} || []).push([${literal(chunk.ids)}, `, ...parts, "])");
  },

  setUp(compilation) {
    compilation.hooks.additionalChunkRuntimeRequirements.tap(this.name, (chunk, requirements) => {
      if (!chunk.hasRuntime()) requirements.add(RuntimeGlobals.chunkCallback);
    });
  },
};

/** An expression for the global array that chunks push themselves to. */
export function chunkQueue({ runtimeTemplate, outputOptions }: Compilation): string {
  return `${runtimeTemplate.globalObject}[${literal(outputOptions.chunkLoadingGlobal)}]`;
}

function runtimeFunction(context: ChunkFormatContext, compilation: Compilation): Source | undefined {
  const pieces = context.chunkGraph.getChunkRuntimeModulesInOrder(context.chunk);
  const startup = renderStartup(context, compilation, "await");
  if (pieces.length === 0 && !startup) return undefined;
  return new ConcatSource(
    "function(__webpack_require__) {\n",
    Template.renderRuntimeModules(pieces, context),
    startup ?? "",
    startup && returnsExports(context) ? "return __webpack_exports__;\n}" : "}",
  );
}
