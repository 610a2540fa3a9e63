import type { Entrypoint } from "@bundler/chunks";
import { hintedRequests } from "@bundler/compiler";
import { type AsyncDependenciesBlock, type Dependency, RuntimeGlobals } from "@bundler/module-graph";
import { literal, templates } from "@bundler/runtime-templates";
import { Piece, type Site } from "./piece";

type Needs = Set<string>;

/** Adds a piece that, as the chunk is installed, hints at the files that comments or `urlHints` rules have picked. */
export function addFileHints(site: Site, needs: Needs): void {
  const { compilation, chunk, chunkGraph } = site;
  const links = new Map<string, Record<string, unknown>>();
  for (const [dependency, { crossorigin, fetchPriority, ...hint }] of hintedRequests(compilation, chunk)) {
    const url = urlOf(site, dependency, needs);
    if (url && links.get(url)?.rel !== "preload")
      links.set(url, { ...hint, crossOrigin: crossorigin, fetchpriority: fetchPriority });
  }
  if (links.size === 0) return;
  needs.add(RuntimeGlobals.requireScope);
  const sorted = [...links].sort(([a], [b]) => (a < b ? -1 : 1));
  const write = (): string =>
    templates.resourceHints.fileHints(sorted, compilation.outputOptions.resourceHints?.dedupe);
  compilation.addRuntimeModule(
    chunk,
    new Piece("file hints", write, { stage: Piece.STAGE_TRIGGER }),
    chunkGraph,
  );
}

function urlOf(
  { compilation, chunk, chunkGraph }: Site,
  dependency: Dependency,
  needs: Needs,
): string | undefined {
  const { moduleGraph, codeGenerationResults: results, outputOptions } = compilation;
  if (dependency.category === "worker") {
    const worker = chunkGraph.getBlockChunkGroup(
      dependency.parentBlock as AsyncDependenciesBlock,
    ) as Entrypoint;
    const folder = outputOptions.workerPublicPath
      ? literal(outputOptions.workerPublicPath)
      : RuntimeGlobals.publicPath;
    needs.add(RuntimeGlobals.publicPath).add(RuntimeGlobals.getChunkScriptFilename);
    return (
      worker &&
      `${folder} + ${RuntimeGlobals.getChunkScriptFilename}(${literal(worker.getEntrypointChunk().id)})`
    );
  }
  const asset = moduleGraph.getModule(dependency);
  if (!asset || !results.has(asset, chunk.runtime)) return undefined;
  const file = results.getData(asset, chunk.runtime, "assetFile") as
    | { urlCode(needs: Needs): string }
    | undefined;
  return file?.urlCode(needs);
}
