import { pathToOutputFolder, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { literal, templates } from "@bundler/runtime-templates";
import { chunkLoadingOf, Piece, type Site } from "../piece";
import type { Demand } from "../providers";

export function publicPathOf({ compilation, chunk }: Pick<Site, "compilation" | "chunk">): unknown {
  return chunk.getEntryOptions()?.publicPath ?? compilation.outputOptions.publicPath ?? "";
}

export function providePublicPath(demand: Demand): RuntimeModule {
  const publicPath = publicPathOf(demand) as string;
  const stage = RuntimeModule.STAGE_BASIC;
  if (publicPath !== "auto") {
    const write = ({ compilation }: Site): string => {
      const path = compilation.getPath(piece.publicPath, { hash: compilation.hash ?? "XXXX" });
      return `${RuntimeGlobals.publicPath} = ${literal(path)};`;
    };
    const fullHash = typeof publicPath !== "string" || /\[(?:full)?hash(?::\w+)*\]/.test(publicPath);
    // Plugins read the field, and may set it.
    const piece = Object.assign(new Piece("publicPath", write, { stage, fullHash }), { publicPath });
    return piece;
  }

  const { scriptType, importMetaName, module } = demand.compilation.outputOptions;
  const isModule =
    scriptType === "module" || (module && chunkLoadingOf(demand.compilation, demand.chunk) === "import");
  const { chunk, chunkGraph, compilation } = demand;
  const library = chunk.getEntryOptions()?.library ?? compilation.outputOptions.library;
  // SystemJS has removed the script element by the time it runs the module.
  const isSystem =
    library?.type === "system" && chunk.canBeInitial() && chunkGraph.getNumberOfEntryModules(chunk) > 0;
  const importMeta = isModule ? importMetaName : isSystem ? "__system_context__.meta" : undefined;
  if (!importMeta) demand.need(RuntimeGlobals.global);
  const write = (): string =>
    templates.locations.autoPublicPath({
      undoPath: pathToOutputFolder(compilation, chunk, false),
      importMeta,
      global: RuntimeGlobals.global,
    });
  return new Piece("publicPath", write, { stage, scoped: true, kind: "auto publicPath" });
}

export function provideBaseUri(): RuntimeModule {
  return new Piece("base uri", (site) => `${RuntimeGlobals.baseURI} = ${baseUriOf(site)};`);
}

function baseUriOf(site: Site): string {
  const given = site.chunk.getEntryOptions()?.baseUri;
  if (given === undefined) return defaultBaseUri(site);
  return URL.canParse(given) ? literal(given) : `new URL(${literal(given)}, ${defaultBaseUri(site)}).href`;
}

function defaultBaseUri({ compilation, chunk }: Site): string {
  const { baseUri } = templates.locations;
  const { importMetaName = "import.meta", module, chunkFormat } = compilation.outputOptions;
  const loading = chunkLoadingOf(compilation, chunk);
  const undoPath = pathToOutputFolder(compilation, chunk, false);
  if (loading === "import-scripts") return baseUri.worker(undoPath);
  if (loading === "import" || (!loading && module)) return baseUri.module(importMetaName, undoPath);
  if (loading === "require" || loading === "async-node" || (!loading && chunkFormat === "commonjs")) {
    return baseUri.node(compilation.runtimeTemplate.renderNodePrefixForCoreModule("url"), undoPath);
  }
  return baseUri.page();
}
