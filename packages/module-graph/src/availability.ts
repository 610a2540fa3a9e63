// Whether a module is sure to be loaded at some point. The chunk classes are on a higher floor, hence these types.
import type { Module } from "./module";
import type { ModuleGraph } from "./module-graph";
import type { RuntimeSpec } from "./runtime/runtime-spec";

export interface ChunkLike {
  runtime: RuntimeSpec;
  groupsIterable: Iterable<GroupLike>;
}

export interface GroupLike {
  chunks: readonly ChunkLike[];
  parentsIterable: Iterable<GroupLike>;
  isInitial(): boolean;
}

export interface Placement {
  isModuleInChunk(module: Module, chunk: ChunkLike): boolean;
  getModuleChunksIterable(module: Module): Iterable<ChunkLike>;
}

/** Whether every way from an entry to these groups loads the module, in another chunk than `ignored`. */
export function isLoadedWith(
  module: Module,
  placement: Placement,
  groups: Iterable<GroupLike>,
  ignored?: ChunkLike,
): boolean {
  const open = new Set(groups);
  for (const group of open) {
    if (group.chunks.some((chunk) => chunk !== ignored && placement.isModuleInChunk(module, chunk))) continue;
    if (group.isInitial()) return false;
    for (const parent of group.parentsIterable) open.add(parent);
  }
  return true;
}

/** Whether some importer would be left without the module if it were taken out of the chunk. */
export function isNeededIn(
  module: Module,
  chunk: ChunkLike,
  moduleGraph: ModuleGraph,
  placement: Placement,
): boolean {
  return moduleGraph.getIncomingConnections(module).some((use) => {
    if (!use.originModule || !use.isTargetActive(chunk.runtime)) return false;
    const importerChunks = [...placement.getModuleChunksIterable(use.originModule)];
    return importerChunks.some((other) => !isLoadedWith(module, placement, other.groupsIterable, chunk));
  });
}
