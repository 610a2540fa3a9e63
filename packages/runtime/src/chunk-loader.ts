import type { Chunk } from "@bundler/chunks";
import { chunkHasJs, chunksBeforeStartup, type Compilation, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Id, type LoaderOptions, templates } from "@bundler/runtime-templates";
import { chunkLoadingOf, Piece, type Site } from "./piece";

/** One way of loading chunks. */
export interface Loader {
  name: string;
  /** The requirements, any of which brings the loader into a runtime. */
  triggers: readonly string[];
  /** What the loader needs in turn, given that a requirement is there. */
  needs(site: Site): Record<string, readonly string[]>;
  createModule(requirements: ReadonlySet<string>): RuntimeModule;
  /** How an entry gets its other chunks: the page adds them, or it loads them. ES modules import theirs. */
  startup: "await" | "sync" | "async";
}

export function applyLoader(compilation: Compilation, type: string, loader: Loader): void {
  const served = new WeakSet<Chunk>();
  const { hooks } = compilation;
  for (const requirement of [...loader.triggers, RuntimeGlobals.hmrDownloadUpdateHandlers]) {
    hooks.runtimeRequirementInTree
      .for(requirement)
      .tap(loader.name, (chunk, requirements, { chunkGraph }) => {
        if (chunkLoadingOf(compilation, chunk) !== type) return;
        const needs = loader.needs({ compilation, chunk, chunkGraph, requirements });
        for (const needed of needs[requirement] ?? []) requirements.add(needed);
        if (served.has(chunk)) return;
        served.add(chunk);
        requirements.add(RuntimeGlobals.moduleFactoriesAddOnly);
        compilation.addRuntimeModule(chunk, loader.createModule(requirements), chunkGraph);
      });
  }
  addStartup(compilation, type, loader);
}

export function addStartup(
  compilation: Compilation,
  type: string,
  { name, startup }: Pick<Loader, "name" | "startup">,
): void {
  const async = startup !== "sync";
  const loading = [RuntimeGlobals.ensureChunk, RuntimeGlobals.ensureChunkIncludeEntries];

  compilation.hooks.additionalTreeRuntimeRequirements.tap(name, (chunk, requirements, { chunkGraph }) => {
    if (chunkLoadingOf(compilation, chunk) !== type || compilation.outputOptions.chunkFormat === "module")
      return;
    const chunkIds = chunksBeforeStartup(chunk, chunkGraph).map((other) => other.id as Id);
    if (chunkIds.length === 0) return;
    if (startup === "await") return void requirements.add(RuntimeGlobals.onChunksLoaded);
    for (const needed of [RuntimeGlobals.startup, ...loading]) requirements.add(needed);
    const write = (): string => templates.startup.startupChunkDependencies({ chunkIds, async });
    const options = { stage: RuntimeModule.STAGE_TRIGGER, scoped: true };
    compilation.addRuntimeModule(chunk, new Piece("startup chunk dependencies", write, options), chunkGraph);
  });

  compilation.hooks.runtimeRequirementInTree
    .for(RuntimeGlobals.startupEntrypoint)
    .tap(name, (chunk, requirements, { chunkGraph }) => {
      if (chunkLoadingOf(compilation, chunk) !== type) return;
      for (const needed of loading) requirements.add(needed);
      const write = (): string => templates.startup.startupEntrypoint({ async });
      compilation.addRuntimeModule(chunk, new Piece("startup entrypoint", write), chunkGraph);
    });
}

/** `stateKey` names the place, `__webpack_require__.hmrS_<stateKey>`, where hot updates find the table of chunks. */
export function loaderOptions({ chunk, chunkGraph, requirements }: Site, stateKey: string): LoaderOptions {
  const scriptless = (chunks: Set<Chunk>): Id[] =>
    [...chunks]
      .filter((other) => other !== chunk && !chunkHasJs(other, chunkGraph))
      .map((other) => other.id as Id);
  const isHot = requirements.has(RuntimeGlobals.hmrDownloadUpdateHandlers);
  return {
    installed: [...new Set([...(chunk.ids ?? []), ...scriptless(chunk.getAllInitialChunks())])],
    withoutScript: scriptless(chunk.getAllAsyncChunks()),
    onDemand: requirements.has(RuntimeGlobals.ensureChunkHandlers),
    awaited: requirements.has(RuntimeGlobals.onChunksLoaded),
    installable: requirements.has(RuntimeGlobals.externalInstallChunk),
    sharedState: isHot ? `${RuntimeGlobals.hmrRuntimeStatePrefix}_${stateKey}` : undefined,
  };
}
