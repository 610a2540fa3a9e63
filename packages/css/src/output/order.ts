import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { Module } from "@bundler/module-graph";

/** Two sheets that one chunk group needs in this order, and another in the opposite one. */
export interface Conflict {
  first: Module;
  second: Module;
  group: ChunkGroup;
  opposite: ChunkGroup;
}

type Predecessors = Map<Module, { module: Module; group: ChunkGroup }[]>;

/** Puts a chunk's sheets into an order that keeps the import order of every group that loads the chunk, if there is one. */
export function orderSheets(chunk: Chunk, modules: Module[]): { ordered: Module[]; conflicts: Conflict[] } {
  const predecessors: Predecessors = new Map(modules.map((module) => [module, []]));
  const lists = [...chunk.groupsIterable].map((group) => {
    const indexOf = (module: Module): number => group.getModulePostOrderIndex(module) ?? -1;
    const list = modules.filter((module) => indexOf(module) >= 0).sort((a, b) => indexOf(a) - indexOf(b));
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
