import type { Compilation, Compiler } from "@bundler/compiler";
import { ChunkFormatPlugin } from "./formats/chunk-format-plugin";
import { EnableChunkLoadingPlugin } from "./loading/enable-chunk-loading-plugin";

/** These give a child compiler, which has no `target` of its own, a chunk format and a way of loading. */

export class JsonpTemplatePlugin {
  /** The older place of `JsonpChunkLoadingRuntimeModule`'s hooks. */
  static getCompilationHooks(compilation: Compilation): object {
    const loader = require("./loading/jsonp") as typeof import("./loading/jsonp");
    return loader.JsonpChunkLoadingRuntimeModule.getCompilationHooks(compilation);
  }

  apply(compiler: Compiler): void {
    useChunks(compiler, "array-push", "jsonp");
  }
}

export class WebWorkerTemplatePlugin {
  apply(compiler: Compiler): void {
    useChunks(compiler, "array-push", "import-scripts");
  }
}

export class NodeTemplatePlugin {
  constructor(private readonly options: { asyncChunkLoading?: boolean } = {}) {}

  apply(compiler: Compiler): void {
    useChunks(compiler, "commonjs", this.options.asyncChunkLoading ? "async-node" : "require");
  }
}

function useChunks(compiler: Compiler, chunkFormat: string, chunkLoading: string): void {
  Object.assign(compiler.options.output, { chunkFormat, chunkLoading });
  new ChunkFormatPlugin(chunkFormat).apply(compiler);
  new EnableChunkLoadingPlugin(chunkLoading).apply(compiler);
}
