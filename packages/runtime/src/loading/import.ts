import { chunkHasJs, pathToOutputFolder, perCompilation, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Id, js, literal, templates } from "@bundler/runtime-templates";
import { relativeRequest } from "../formats/file-links";
import { type Site, siteOf } from "../piece";
import { asUrlPath } from "../pieces/chunk-filename";
import { publicPathOf } from "../pieces/locations";
import { createLinkHooks, HINT_NEEDS, linkHandlers } from "./links";
import { type Loader, loaderOptions } from "../chunk-loader";

/** Loads chunks that are ES modules, with `import()`. */
export class ModuleChunkLoadingRuntimeModule extends RuntimeModule {
  static readonly getCompilationHooks = perCompilation(createLinkHooks);

  constructor(_runtimeRequirements?: ReadonlySet<string>) {
    super("import chunk loading", RuntimeModule.STAGE_ATTACH);
    this.dependentHash = true;
  }

  override generate(): string {
    const site = siteOf(this);
    const { compilation, chunk, requirements } = site;
    const options = loaderOptions(site, "module");
    const outputFolder = literal(pathToOutputFolder(compilation, chunk, true));
    const hasPublicPath = requirements.has(RuntimeGlobals.publicPath);
    const loader = templates.import.importLoader({
      ...options,
      importFunction: compilation.outputOptions.importFunctionName ?? "import",
      base: hasPublicPath ? `(${RuntimeGlobals.publicPath} || ${outputFolder})` : outputFolder,
      specifiers: hasPublicPath ? undefined : fixedSpecifiers(site),
    });
    return js`
      ${loader}
      ${linkHandlers(site, ModuleChunkLoadingRuntimeModule.getCompilationHooks(compilation), options.withoutScript)}
    `;
  }
}

export const importLoader: Loader = {
  name: "ModuleChunkLoadingPlugin",
  triggers: [
    RuntimeGlobals.ensureChunkHandlers,
    RuntimeGlobals.onChunksLoaded,
    RuntimeGlobals.externalInstallChunk,
    ...Object.keys(HINT_NEEDS),
  ],
  needs: (site) => ({
    [RuntimeGlobals.ensureChunkHandlers]: [
      RuntimeGlobals.getChunkScriptFilename,
      // A specifier is relative to the importing file by itself.
      ...(publicPathOf(site) === "auto" ? [] : [RuntimeGlobals.publicPath]),
    ],
    ...HINT_NEEDS,
  }),
  createModule: (requirements) => new ModuleChunkLoadingRuntimeModule(requirements),
  startup: "await",
};

/** Tools that read the output, such as the bundler of a library's user, must see which files it loads. */
function fixedSpecifiers({ compilation, chunk, chunkGraph, requirements }: Site): [Id, string][] | undefined {
  if (requirements.has(RuntimeGlobals.getFullHash)) return undefined;
  return [...chunk.getAllAsyncChunks()]
    .filter((other) => chunkHasJs(other, chunkGraph))
    .map((other) => [other.id as Id, asUrlPath(relativeRequest(compilation, chunk, other))]);
}
