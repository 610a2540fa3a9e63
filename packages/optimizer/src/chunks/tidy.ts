import type { Chunk, ChunkGroup, ChunkId } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { runtimeEqual } from "@bundler/module-graph";

export function removeEmptyChunks({ chunks, chunkGraph }: Compilation): void {
  for (const chunk of chunks) {
    if (chunkGraph.getNumberOfChunkModules(chunk) > 0) continue;
    if (chunk.hasRuntime() || chunkGraph.getNumberOfEntryModules(chunk) > 0) continue;
    chunkGraph.disconnectChunk(chunk);
    chunks.delete(chunk);
  }
}

export function mergeDuplicateChunks(compilation: Compilation): void {
  const { chunks, chunkGraph, moduleGraph } = compilation;
  const byFingerprint = new Map<string, Chunk[]>();
  for (const chunk of chunks) {
    const modules = chunkGraph.getChunkModules(chunk);
    if (modules.length === 0 || chunkGraph.getNumberOfEntryModules(chunk) > 0) continue;
    const sum = modules.reduce((total, module) => total + moduleGraph.nodeOf(module).index, 0);
    const fingerprint = `${modules.length} ${sum} ${chunk.hasRuntime()}`;
    const alike = byFingerprint.get(fingerprint) ?? [];
    const sameCodeIn = (other: Chunk, module: Module): boolean =>
      chunkGraph.isModuleInChunk(module, other) &&
      (runtimeEqual(chunk.runtime, other.runtime) ||
        moduleGraph.getExportsInfo(module).isEquallyUsed(chunk.runtime, other.runtime));
    const twin = alike.find(
      (other) =>
        modules.every((module) => sameCodeIn(other, module)) &&
        chunkGraph.canChunksBeIntegrated(other, chunk),
    );
    if (twin) mergeChunks(compilation, twin, chunk, "duplicate");
    else byFingerprint.set(fingerprint, [...alike, chunk]);
  }
}

/** Moves all of `guest` into `host`, and notes on each module which rule did so. */
export function mergeChunks(compilation: Compilation, host: Chunk, guest: Chunk, rule: string): void {
  const { chunkGraph, moduleGraph } = compilation;
  const reason = { code: "chunks-merged", rule, chunk: host };
  for (const module of chunkGraph.getChunkModulesIterable(guest)) {
    moduleGraph.addReason(module, reason);
  }
  chunkGraph.integrateChunks(host, guest, compilation.namedChunks);
  compilation.chunks.delete(guest);
}

export function ensureChunkConditions(compilation: Compilation): void {
  const { chunkGraph, moduleGraph } = compilation;
  for (const module of compilation.modules) {
    if (!module.hasChunkCondition()) continue;
    const fits = (chunk: Chunk): boolean => module.chunkCondition(chunk, compilation);
    const misfits = chunkGraph.getModuleChunks(module).filter((chunk) => !fits(chunk));
    const groups = new Set<ChunkGroup>(misfits.flatMap((chunk) => [...chunk.groupsIterable]));
    for (const group of groups) {
      const home = group.chunks.find(fits);
      if (home) {
        chunkGraph.connectChunkAndModule(home, module);
        moduleGraph.addReason(module, { code: "chunk-condition", chunk: home });
      } else if (group.getNumberOfParents() > 0) {
        for (const parent of group.parentsIterable) groups.add(parent);
      } else {
        const message = `No chunk of "${group.name}" can hold this module.`;
        compilation.errors.push(new Diagnostic(message, { code: "chunk-condition", module }));
      }
    }
    for (const chunk of misfits) chunkGraph.disconnectChunkAndModule(chunk, module);
  }
}

export function flagIncludedChunks({ chunks, chunkGraph }: Compilation): void {
  for (const chunk of chunks) {
    // Waiting for an entry's chunk means waiting for it to have run, which no other chunk can promise.
    if (chunk.id === null || chunkGraph.getNumberOfEntryModules(chunk) > 0) continue;
    const modules = chunkGraph.getChunkModules(chunk);
    if (modules.length === 0) continue;
    const rarest = modules.reduce((a, b) =>
      chunkGraph.getNumberOfModuleChunks(b) < chunkGraph.getNumberOfModuleChunks(a) ? b : a,
    );
    for (const other of chunkGraph.getModuleChunksIterable(rarest)) {
      if (other === chunk || !modules.every((module) => chunkGraph.isModuleInChunk(module, other))) {
        continue;
      }
      (other.ids as ChunkId[] | null)?.push(chunk.id);
    }
  }
}
