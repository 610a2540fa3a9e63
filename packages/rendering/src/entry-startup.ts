import type { Chunk, ChunkGraph, ChunkGroup } from "@bundler/chunks";
import type { Module } from "@bundler/module-graph";

/** The modules that a chunk's script runs when it is loaded. A style sheet can be an entry too, and has none. */
export function scriptEntryModules(chunk: Chunk, chunkGraph: ChunkGraph): Module[] {
  if (chunkGraph.getNumberOfEntryModules(chunk) === 0) return [];
  return [...chunkGraph.getChunkEntryModulesIterable(chunk)].filter((module) =>
    module.getSourceTypes().has("javascript"),
  );
}

/** The chunks that must be there before a chunk's entries run: its split-off parts, and the entries it depends on. */
export function chunksBeforeStartup(chunk: Chunk, chunkGraph: ChunkGraph): Chunk[] {
  const groups = new Set<ChunkGroup>();
  const excluded = new Set<Chunk | null>([chunk]);
  for (const [, entrypoint] of chunkGraph.getChunkEntryModulesWithChunkGroupIterable(chunk)) {
    if (!entrypoint) continue;
    groups.add(entrypoint);
    excluded.add(entrypoint.getRuntimeChunk());
  }
  for (const group of groups) {
    if (!group.isInitial()) continue;
    for (const parent of group.parentsIterable) if (parent.isEntrypoint()) groups.add(parent);
  }
  const chunks = new Set([...groups].reverse().flatMap((group) => group.chunks));
  return [...chunks].filter((other) => !excluded.has(other));
}

/** What scope hoisting reports of an entry whose exports are plain top-level variables. */
export interface PlainExports {
  /** The variable behind each export. */
  bindings: Map<string, string>;
  /** The externals that are re-exported with `export *`. */
  stars: Module[];
}

export function plainExportsOf(data: Map<string, unknown> | undefined): PlainExports | undefined {
  const bindings = data?.get("exportBindings") as PlainExports["bindings"] | undefined;
  return bindings && { bindings, stars: (data?.get("exportStars") as Module[] | undefined) ?? [] };
}
