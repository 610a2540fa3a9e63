import { perCompilation, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { templates } from "@bundler/runtime-templates";
import { chunkQueue } from "../formats/array-push";
import { siteOf } from "../piece";
import { CHUNK_URL, createLinkHooks, HINT_NEEDS, linkHandlers } from "./links";
import { type Loader, loaderOptions } from "../chunk-loader";

/** Loads chunks in a page, with script elements. */
export class JsonpChunkLoadingRuntimeModule extends RuntimeModule {
  static readonly getCompilationHooks = perCompilation(createLinkHooks);

  constructor(_runtimeRequirements?: ReadonlySet<string>) {
    super("jsonp chunk loading", RuntimeModule.STAGE_ATTACH);
  }

  override generate(): string {
    const site = siteOf(this);
    const options = loaderOptions(site, "jsonp");
    const receives = options.onDemand || site.requirements.has(RuntimeGlobals.chunkCallback);
    const hooks = JsonpChunkLoadingRuntimeModule.getCompilationHooks(site.compilation);
    return templates.jsonp.jsonpLoader({
      ...options,
      queue: chunkQueue(site.compilation),
      receives,
      hintHandlers: linkHandlers(site, hooks, options.withoutScript),
    });
  }
}

export const jsonpLoader: Loader = {
  name: "JsonpChunkLoadingPlugin",
  triggers: [
    RuntimeGlobals.ensureChunkHandlers,
    RuntimeGlobals.onChunksLoaded,
    RuntimeGlobals.chunkCallback,
    ...Object.keys(HINT_NEEDS),
  ],
  needs: () => ({
    [RuntimeGlobals.ensureChunkHandlers]: [...CHUNK_URL, RuntimeGlobals.loadScript],
    ...HINT_NEEDS,
  }),
  createModule: (requirements) => new JsonpChunkLoadingRuntimeModule(requirements),
  startup: "await",
};
