import type { RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals as Globals } from "@bundler/module-graph";
import { literal, templates } from "@bundler/runtime-templates";
import { Piece, type Site } from "./piece";

export interface Demand extends Site {
  /** Asks for the pieces that this one calls. */
  need(...requirements: string[]): void;
}

type Provider = (demand: Demand) => RuntimeModule | false | undefined;

const filenames = (): typeof import("./pieces/chunk-filename") => require("./pieces/chunk-filename");
const locations = (): typeof import("./pieces/locations") => require("./pieces/locations");
const scripts = (): typeof import("./pieces/load-script") => require("./pieces/load-script");

function fixed(name: string, write: (site: Site) => string, ...needs: string[]): Provider {
  return (demand) => {
    demand.need(...needs);
    return new Piece(name, write);
  };
}

/** For each runtime requirement, what meets it. Ways of loading chunks add their own. */
export const PROVIDERS: Record<string, Provider> = {
  [Globals.hasOwnProperty]: fixed("hasOwnProperty shorthand", () => templates.interop.hasOwnProperty()),
  [Globals.definePropertyGetters]: fixed(
    "define property getters",
    () => templates.interop.definePropertyGetters(),
    Globals.hasOwnProperty,
  ),
  [Globals.makeNamespaceObject]: fixed("make namespace object", ({ compilation }) =>
    templates.interop.makeNamespaceObject({ symbol: compilation.runtimeTemplate.supportsConst() }),
  ),
  [Globals.followExports]: fixed(
    "follow exports",
    () => templates.interop.followExports(),
    Globals.hasOwnProperty,
  ),
  [Globals.checkImportOptions]: fixed("check import options", () => templates.interop.checkImportOptions()),
  [Globals.sealNamespaceObject]: fixed("seal namespace object", () =>
    templates.interop.sealNamespaceObject(),
  ),
  [Globals.setAnonymousDefaultName]: fixed("name default export", () =>
    templates.interop.setAnonymousDefaultName(),
  ),
  [Globals.compatGetDefaultExport]: fixed(
    "compat get default export",
    () => templates.interop.compatGetDefaultExport(),
    Globals.definePropertyGetters,
  ),
  [Globals.createFakeNamespaceObject]: fixed(
    "create fake namespace object",
    () => templates.interop.createFakeNamespaceObject(),
    Globals.definePropertyGetters,
    Globals.makeNamespaceObject,
    Globals.require,
  ),
  [Globals.harmonyModuleDecorator]: fixed("harmony module decorator", () =>
    templates.interop.esmModuleDecorator(),
  ),
  [Globals.nodeModuleDecorator]: fixed("node module decorator", () =>
    templates.interop.nodeModuleDecorator(),
  ),
  [Globals.global]: fixed("global", ({ compilation }) =>
    templates.interop.globalObject({
      globalThis: Boolean(compilation.outputOptions.environment?.globalThis),
    }),
  ),

  [Globals.runtimeId]: fixed("runtimeId", ({ chunk, chunkGraph }) =>
    assign(
      Globals.runtimeId,
      typeof chunk.runtime === "string" ? chunkGraph.getRuntimeId(chunk.runtime) : undefined,
    ),
  ),
  [Globals.chunkName]: fixed("chunkName", ({ chunk }) => assign(Globals.chunkName, chunk.name)),
  [Globals.scriptNonce]: fixed("nonce", () => assign(Globals.scriptNonce, undefined)),
  [Globals.getFullHash]: () =>
    new Piece(
      "getFullHash",
      ({ compilation }) =>
        `${Globals.getFullHash} = function() { return ${literal(compilation.hash ?? "XXXX")}; };`,
      { fullHash: true },
    ),
  [Globals.systemContext]: ({ compilation, chunk }) =>
    (chunk.getEntryOptions()?.library ?? compilation.outputOptions.library)?.type === "system" &&
    new Piece("__system_context__", () => `${Globals.systemContext} = __system_context__;`),

  [Globals.publicPath]: (demand) => locations().providePublicPath(demand),
  [Globals.baseURI]: () => locations().provideBaseUri(),
  [Globals.workerConstructor]: fixed("worker constructor", ({ compilation: { runtimeTemplate } }) =>
    templates.locations.workerConstructor(runtimeTemplate.isModule()),
  ),
  [Globals.relativeUrl]: fixed("relative url", () => templates.locations.relativeUrl()),
  [Globals.getChunkScriptFilename]: (demand) => filenames().provideScriptFilename(demand),
  [Globals.getChunkUpdateScriptFilename]: (demand) => filenames().provideUpdateFilename(demand),
  [Globals.getUpdateManifestFilename]: (demand) => filenames().provideUpdateManifestFilename(demand),

  [Globals.ensureChunk]: provideEnsureChunk,
  [Globals.ensureChunkIncludeEntries]: ({ need }) => void need(Globals.ensureChunkHandlers),
  [Globals.ensureChunkHandlers]: ({ need }) => void need(Globals.ensureChunk),
  [Globals.onChunksLoaded]: () =>
    new Piece("chunk loaded", () => templates.startup.onChunksLoaded(), { scoped: true }),
  [Globals.shareScopeMap]: ({ need }) => void need(Globals.initializeSharing),
  [Globals.initializeSharing]: ({ need }) => {
    need(Globals.require, Globals.hasOwnProperty);
    const { writeShareScopes } = require("./pieces/share-scopes") as typeof import("./pieces/share-scopes");
    return new Piece("sharing", writeShareScopes, { scoped: true });
  },

  [Globals.loadScript]: (demand) => scripts().provideLoadScript(demand),
  [Globals.createScript]: (demand) => scripts().provideTrustedValue(demand, "script"),
  [Globals.createScriptUrl]: (demand) => scripts().provideTrustedValue(demand, "scriptUrl"),
  [Globals.getTrustedTypesPolicy]: () => scripts().providePolicy(),
};

function assign(target: string, value: unknown): string {
  return `${target} = ${literal(value)};`;
}

function provideEnsureChunk({ compilation, chunk, need }: Demand): RuntimeModule {
  if (chunk.hasAsyncChunks()) need(Globals.ensureChunkHandlers);
  const { chunkLoadRetries: count = 0, chunkLoadRetryDelay: delay = 0 } = compilation.outputOptions;
  return new Piece(
    "ensure chunk",
    ({ requirements }) =>
      templates.ensureChunk.ensureChunk({
        handlers: requirements.has(Globals.ensureChunkHandlers),
        retries: { count, delay },
      }),
    { scoped: count > 0 },
  );
}
