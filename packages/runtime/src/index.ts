export { ChunkFormatPlugin } from "./formats/chunk-format-plugin";
export { EnableChunkLoadingPlugin } from "./loading/enable-chunk-loading-plugin";
export { StartupChunkDependenciesPlugin } from "./loading/startup-plugin";
export { chunkLoadingOf, Piece, reachableModules, type Site } from "./piece";
export { RuntimePlugin } from "./runtime-plugin";
export { JsonpTemplatePlugin, NodeTemplatePlugin, WebWorkerTemplatePlugin } from "./template-plugins";

/** The runtime modules that plugins extend or tap. Each is loaded when it is first read. */
export const runtimeModules = {
  get GetChunkFilenameRuntimeModule(): typeof import("./pieces/chunk-filename").GetChunkFilenameRuntimeModule {
    return require("./pieces/chunk-filename").GetChunkFilenameRuntimeModule;
  },
  get LoadScriptRuntimeModule(): typeof import("./pieces/load-script").LoadScriptRuntimeModule {
    return require("./pieces/load-script").LoadScriptRuntimeModule;
  },
  get JsonpChunkLoadingRuntimeModule(): typeof import("./loading/jsonp").JsonpChunkLoadingRuntimeModule {
    return require("./loading/jsonp").JsonpChunkLoadingRuntimeModule;
  },
  get ModuleChunkLoadingRuntimeModule(): typeof import("./loading/import").ModuleChunkLoadingRuntimeModule {
    return require("./loading/import").ModuleChunkLoadingRuntimeModule;
  },
};
