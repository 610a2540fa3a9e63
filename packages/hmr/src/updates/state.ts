import { createHash } from "node:crypto";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { forEachRuntime, kindOf, Module } from "@bundler/module-graph";

export type Id = string | number;
export type Hashes = Record<string, string>;

/** What is remembered of a build, as `records.hot`, to tell what the next one changes. */
export interface BuildState {
  hash: string;
  /** Counts the builds that changed something. It goes into the hash, so that undoing an edit gives a new one. */
  generation: number;
  /** What goes into the hash besides chunks. */
  surroundings: string;
  chunks: Record<string, ChunkState>;
}

export interface ChunkState {
  id: Id;
  /** Its hash before the build's own went in. While this stays, its modules are not looked at. */
  hash: string;
  runtimes: string[];
  /** For each way of loading it, the other chunks that are loaded too. */
  siblings: Id[][];
  /** By module id. */
  modules: Hashes;
  /** By name. */
  runtimeModules: Hashes;
}

export function own<T>(table: Record<string, T>, key: Id): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function chunkState(
  compilation: Compilation,
  chunk: Chunk,
  hash: string,
  earlier?: ChunkState,
): ChunkState {
  const { chunkGraph } = compilation;
  const runtimes: string[] = [];
  forEachRuntime(chunk.runtime, (name) => void runtimes.push(name ?? ""), true);
  const runtimeModules: Hashes = Object.create(null);
  for (const module of chunkGraph.getChunkRuntimeModulesIterable(chunk))
    runtimeModules[module.identifier()] = hashOf(compilation, module, chunk);
  const modules = earlier?.hash === hash ? earlier.modules : moduleHashes(compilation, chunk);
  return { id: chunk.id as Id, hash, runtimes, siblings: siblingsOf(chunk), modules, runtimeModules };
}

function moduleHashes(compilation: Compilation, chunk: Chunk): Hashes {
  const { chunkGraph } = compilation;
  const hashes: Hashes = Object.create(null);
  for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
    const id = chunkGraph.getModuleId(module);
    if (id !== null && kindOf(module) !== "runtime") hashes[id] = hashOf(compilation, module, chunk);
  }
  return hashes;
}

function hashOf(
  { codeGenerationResults: results, chunkGraph }: Compilation,
  module: Module,
  { runtime }: Chunk,
): string {
  const isAllCode = module.updateHash === Module.prototype.updateHash && results.has(module, runtime);
  return isAllCode ? results.getHash(module, runtime) : chunkGraph.getModuleHash(module, runtime);
}

function siblingsOf(chunk: Chunk): Id[][] {
  return Array.from(chunk.groupsIterable, ({ chunks }) =>
    chunks.filter((other) => other !== chunk && !other.hasRuntime()).map(({ id }) => id as Id),
  );
}

/** Unlike the hash, this is the same for the same sources whatever was built before. Absent if the build was not recorded. */
export function contentHashOf({ records, hash }: Compilation): string | undefined {
  const state = records?.hot as BuildState | undefined;
  if (!state || state.hash !== hash) return undefined;
  const chunks = Object.values(state.chunks).map((chunk) => `${chunk.id} ${chunk.hash}`);
  return createHash("sha256")
    .update([state.surroundings, ...chunks.sort()].join("\n"))
    .digest("base64url");
}
