import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { importOrderOf } from "./import-order";

/** Two sheets that one chunk group needs in this order, and another in the opposite one. */
export interface Conflict {
  first: Module;
  second: Module;
  group: ChunkGroup;
  opposite: ChunkGroup;
}

type Predecessors = Map<Module, { module: Module; group: ChunkGroup }[]>;

/** Puts a chunk's sheets into an order that keeps the import order of every group that loads the chunk, if there is one. */
export function orderSheets(
  compilation: Compilation,
  chunk: Chunk,
  modules: Module[],
): { ordered: Module[]; conflicts: Conflict[] } {
  if (modules.length === 1) return { ordered: modules, conflicts: [] };
  const predecessors: Predecessors = new Map(modules.map((module) => [module, []]));
  const lists = [...chunk.groupsIterable].map((group) => {
    const { indices } = importOrderOf(compilation, group);
    // A sheet that the group doesn't load, or has from its parent, has no index in it.
    const isLoaded = (module: Module): boolean => group.getModulePostOrderIndex(module) !== undefined;
    const indexOf = (module: Module): number =>
      indices.get(module) ?? indices.size + (group.getModulePostOrderIndex(module) ?? 0);
    const list = modules.filter(isLoaded).sort((a, b) => indexOf(a) - indexOf(b));
    list.slice(1).forEach((module, index) => predecessors.get(module)?.push({ module: list[index], group }));
    return list;
  });

  const placed = new Set<Module>();
  const conflicts: Conflict[] = [];
  for (const wanted of [...lists.flat(), ...modules]) {
    // Each entry waits for the one after it, because of that one's group.
    const waiting: { module: Module; group?: ChunkGroup }[] = [{ module: wanted }];
    while (waiting.length > 0) {
      const { module } = waiting[waiting.length - 1];
      const before = placed.has(module)
        ? undefined
        : predecessors.get(module)?.find((other) => !placed.has(other.module));
      const circle = before ? waiting.findIndex((entry) => entry.module === before.module) : -1;
      if (!before) placed.add(waiting.pop()?.module ?? module);
      else if (circle < 0) waiting.push(before);
      else {
        const next = waiting[circle + 1];
        conflicts.push({
          first: before.module,
          second: next.module,
          group: before.group,
          opposite: next.group ?? before.group,
        });
        placed.add(before.module);
      }
    }
  }
  return { ordered: [...placed], conflicts };
}
