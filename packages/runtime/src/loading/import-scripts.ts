import { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { templates } from "@bundler/runtime-templates";
import { chunkQueue } from "../formats/array-push";
import { Piece, type Site } from "../piece";
import { CHUNK_URL } from "./links";
import { type Loader, loaderOptions } from "../chunk-loader";

export const importScriptsLoader: Loader = {
  name: "ImportScriptsChunkLoadingPlugin",
  triggers: [RuntimeGlobals.ensureChunkHandlers, RuntimeGlobals.onChunksLoaded, RuntimeGlobals.chunkCallback],
  needs: ({ compilation }) => ({
    [RuntimeGlobals.ensureChunkHandlers]: compilation.outputOptions.trustedTypes
      ? [...CHUNK_URL, RuntimeGlobals.createScriptUrl]
      : CHUNK_URL,
  }),
  createModule: () =>
    new Piece("importScripts chunk loading", write, { stage: RuntimeModule.STAGE_ATTACH, scoped: true }),
  startup: "async",
};

function write(site: Site): string {
  return templates.importScripts.importScriptsLoader({
    ...loaderOptions(site, "importScripts"),
    queue: chunkQueue(site.compilation),
    trustedTypes: Boolean(site.compilation.outputOptions.trustedTypes),
  });
}
