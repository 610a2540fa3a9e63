import { Bitset } from "@bundler/chunk-graph";
import type { ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";

/**
 * Takes from each chunk the modules that are loaded on every way to it. Building the chunk graph does
 * this too, so there is something to find only after a plugin has moved modules.
 */
export function removeAvailableModules(compilation: Compilation): void {
  const { chunkGraph, moduleGraph } = compilation;
  const indexOf = (module: Module): number => moduleGraph.nodeOf(module).index;
  const available = new Map<ChunkGroup, Bitset>();
  const stale = new Set<ChunkGroup>(
    compilation.chunkGroups.filter((group) => group.getNumberOfParents() === 0),
  );
  for (const group of stale) available.set(group, Bitset.EMPTY);
  for (const group of stale) {
    stale.delete(group);
    if (group.getNumberOfChildren() === 0) continue;
    const own = group.chunks.flatMap((chunk) => chunkGraph.getChunkModules(chunk).map(indexOf));
    const loaded = (available.get(group) as Bitset).with(own);
    for (const child of group.childrenIterable) {
      const before = available.get(child);
      const after = before ? before.intersection(loaded) : loaded;
      available.set(child, after);
      if (after !== before) stale.add(child);
    }
  }
  for (const chunk of compilation.chunks) {
    const sets = Array.from(chunk.groupsIterable, (group) => available.get(group) ?? Bitset.EMPTY);
    if (sets.length === 0) continue;
    for (const module of chunkGraph.getChunkModules(chunk)) {
      if (sets.every((set) => set.has(indexOf(module)))) {
        chunkGraph.disconnectChunkAndModule(chunk, module);
      }
    }
  }
}
