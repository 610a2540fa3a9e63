import type { Chunk } from "@bundler/chunks";
import { AssetStage, type Compilation, entryHints, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Hint, type Id, templates } from "@bundler/runtime-templates";
import { RawSource } from "webpack-sources";
import { Piece } from "./piece";

const NAME = "ChunkPrefetchPreloadPlugin";

export const HINTS = {
  prefetch: { give: RuntimeGlobals.prefetchChunk, handlers: RuntimeGlobals.prefetchChunkHandlers },
  preload: { give: RuntimeGlobals.preloadChunk, handlers: RuntimeGlobals.preloadChunkHandlers },
} satisfies Record<Hint, object>;

/** Decides when `webpackPrefetch` and `webpackPreload` chunks are hinted at. Each way of loading knows how. */
export function addResourceHints(compilation: Compilation): void {
  const { hooks } = compilation;
  const manifest = compilation.outputOptions.resourceHints?.manifest;
  if (manifest && !compilation.compiler.isChild()) {
    // Before `realContentHash`, which then corrects the names in it.
    hooks.processAssets.tap({ name: NAME, stage: AssetStage.SUMMARIZE }, () =>
      writeManifest(compilation, manifest),
    );
  }
  hooks.additionalChunkRuntimeRequirements.tap(NAME, (chunk, requirements, { chunkGraph }) => {
    if (chunkGraph.getNumberOfEntryModules(chunk) === 0) return;
    const runs = chunk.getChildrenOfTypeInOrder(chunkGraph, "prefetchOrder");
    if (!runs) return;
    requirements.add(RuntimeGlobals.prefetchChunk).add(RuntimeGlobals.onChunksLoaded);
    const groups = runs.map((run) => ({ after: idsOf(run.onChunks), chunkIds: idsOf(run.chunks) }));
    const write = (): string => templates.resourceHints.prefetchAtStartup(groups);
    compilation.addRuntimeModule(
      chunk,
      new Piece("startup prefetch", write, { stage: RuntimeModule.STAGE_TRIGGER }),
      chunkGraph,
    );
  });

  hooks.additionalChunkRuntimeRequirements.tap(NAME, (chunk, requirements, { chunkGraph }) => {
    if (!requirements.has(RuntimeGlobals.hasUrlHints) && !hasHintRules(compilation)) return;
    const { addFileHints } = require("./file-hints") as typeof import("./file-hints");
    addFileHints({ compilation, chunk, chunkGraph, requirements }, requirements);
  });
  hooks.additionalTreeRuntimeRequirements.tap(NAME, (chunk, requirements, { chunkGraph }) => {
    const tables = chunk.getChildIdsByOrdersMap(chunkGraph);
    for (const hint of ["prefetch", "preload"] as const) {
      if (!tables[hint]) continue;
      requirements.add(HINTS[hint].give).add(RuntimeGlobals.ensureChunkHandlers);
      const write = (): string => templates.resourceHints.hintTrigger(hint, tables[hint]);
      const options = { stage: RuntimeModule.STAGE_TRIGGER, scoped: true };
      compilation.addRuntimeModule(chunk, new Piece(`chunk ${hint} trigger`, write, options), chunkGraph);
    }
  });

  for (const hint of ["prefetch", "preload"] as const) {
    hooks.runtimeRequirementInTree.for(HINTS[hint].give).tap(NAME, (chunk, requirements, { chunkGraph }) => {
      requirements.add(HINTS[hint].handlers);
      const write = (): string => templates.resourceHints.hintFunction(hint);
      compilation.addRuntimeModule(chunk, new Piece(`chunk ${hint} function`, write), chunkGraph);
    });
  }
}

/** For a server that writes its own pages. */
function writeManifest(compilation: Compilation, file: string): void {
  const rows = Array.from(compilation.entrypoints, ([name, entrypoint]) => [
    name,
    entryHints(compilation, entrypoint),
  ]);
  const source = new RawSource(JSON.stringify(Object.fromEntries(rows), null, 2));
  if (compilation.getAsset(file)) compilation.updateAsset(file, source);
  else compilation.emitAsset(file, source);
}

function hasHintRules({ options }: Compilation): boolean {
  const holders = [options.output.resourceHints, ...Object.values(options.module.parser)];
  return holders.some((holder) => (holder as { urlHints?: unknown } | undefined)?.urlHints);
}

function idsOf(chunks: Iterable<Chunk>): Id[] {
  return Array.from(chunks, (chunk) => chunk.id as Id);
}
