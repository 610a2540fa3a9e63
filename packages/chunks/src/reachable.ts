import type { ChunkGroup } from "./chunk-group";

/** The groups, and every group that they can load. A set visits what is added while it is walked. */
export function withDescendants(groups: Iterable<ChunkGroup>): Set<ChunkGroup> {
  const found = new Set(groups);
  for (const group of found) {
    for (const child of group.childrenIterable) found.add(child);
  }
  return found;
}

/** Whether `ancestor` is always loaded by the time that `group` is: every way to it leads through. */
export function isAlwaysLoadedBefore(ancestors: Iterable<ChunkGroup>, groups: Iterable<ChunkGroup>): boolean {
  const stops = new Set(ancestors);
  const pending = new Set(groups);
  for (const group of pending) {
    if (stops.has(group)) continue;
    if (group.isInitial()) return false;
    for (const parent of group.parentsIterable) pending.add(parent);
  }
  return true;
}
