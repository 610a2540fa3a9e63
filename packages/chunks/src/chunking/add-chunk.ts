import type { SourceLocation } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { Chunk } from "../chunk";
import { ChunkGraph } from "../chunk-graph";
import { ChunkGroup } from "../chunk-group";
import { Entrypoint } from "../entrypoint";
import type { ChunkGroupOptions, EntryOptions } from "../types";
import type { ChunkingState } from "./state";

/** The chunk of that name, which is made if there is none. */
export function addChunk({ chunks, namedChunks, chunkGraph }: ChunkingState, name?: string | null): Chunk {
  const named = name && namedChunks.get(name);
  if (named) return named;
  const chunk = new Chunk(name);
  ChunkGraph.setChunkGraphForChunk(chunk, chunkGraph);
  chunks.add(chunk);
  if (name) namedChunks.set(name, chunk);
  return chunk;
}

export function addChunkInGroup(
  compilation: ChunkingState,
  nameOrOptions: string | ChunkGroupOptions,
  module?: Module,
  loc?: SourceLocation,
  request?: string,
): ChunkGroup {
  const options = typeof nameOrOptions === "string" ? { name: nameOrOptions } : nameOrOptions;
  const named = options.name ? compilation.namedChunkGroups.get(options.name) : undefined;
  named?.addOptions(options);
  const group = named ?? open(compilation, new ChunkGroup(options));
  if (module) group.addOrigin(module, loc ?? { name: "" }, request ?? "");
  return group;
}

export function addAsyncEntrypoint(
  compilation: ChunkingState,
  options: EntryOptions,
  module: Module,
  loc: SourceLocation,
  request: string,
): Entrypoint {
  let entrypoint = options.name ? compilation.namedChunkGroups.get(options.name) : undefined;
  if (!entrypoint) {
    const created = (entrypoint = open(compilation, new Entrypoint(options, false)));
    const [chunk] = created.chunks;
    if (options.filename) chunk.filenameTemplate = options.filename;
    created.setRuntimeChunk(chunk);
    created.setEntrypointChunk(chunk);
    compilation.asyncEntrypoints.push(created);
  }
  if (!entrypoint.isEntrypoint())
    throw new Error(`"${options.name}" names a lazy chunk, and can't name an entry too`);
  entrypoint.addOrigin(module, loc, request);
  return entrypoint;
}

function open<Group extends ChunkGroup>(compilation: ChunkingState, group: Group): Group {
  const chunk = addChunk(compilation, group.name);
  if (group.pushChunk(chunk)) chunk.addGroup(group);
  compilation.chunkGroups.push(group);
  if (group.name) compilation.namedChunkGroups.set(group.name, group);
  return group;
}
