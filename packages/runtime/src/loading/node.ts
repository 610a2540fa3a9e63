import { pathToOutputFolder, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { templates } from "@bundler/runtime-templates";
import { Piece, type Site } from "../piece";
import { type Loader, loaderOptions } from "../chunk-loader";

export const requireLoader = nodeLoader("require", "requireLoader", "sync");
export const readFileLoader = nodeLoader("readFile", "readFileLoader", "async");

function nodeLoader(
  kind: string,
  template: "requireLoader" | "readFileLoader",
  startup: Loader["startup"],
): Loader {
  const write = (site: Site): string =>
    templates.node[template]({
      ...loaderOptions(site, kind === "require" ? kind : "readFileVm"),
      outputFolder: pathToOutputFolder(site.compilation, site.chunk, true),
      builtinPrefix: site.compilation.runtimeTemplate.supportNodePrefixForCoreModules() ? "node:" : "",
    });
  return {
    name: "CommonJsChunkLoadingPlugin",
    triggers: [
      RuntimeGlobals.ensureChunkHandlers,
      RuntimeGlobals.onChunksLoaded,
      RuntimeGlobals.externalInstallChunk,
    ],
    needs: () => ({ [RuntimeGlobals.ensureChunkHandlers]: [RuntimeGlobals.getChunkScriptFilename] }),
    createModule: () =>
      new Piece(`${kind} chunk loading`, write, { stage: RuntimeModule.STAGE_ATTACH, scoped: true }),
    startup,
  };
}
