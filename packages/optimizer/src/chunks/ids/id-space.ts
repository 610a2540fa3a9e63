import type { Chunk, ChunkId } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";

/** The modules or chunks that still need an id, and the ids that are taken. */
export class IdSpace<T> {
  readonly pending: T[] = [];
  /** As strings, since 1 and "1" are one key at run time. */
  readonly taken = new Set<string>();
  private next = 0;

  constructor(
    reserved: Iterable<ChunkId> | null | undefined,
    private readonly setId: (item: T, id: ChunkId) => void,
  ) {
    for (const id of reserved ?? []) this.taken.add(String(id));
  }

  /** Gives the item the id if that is free, and returns whether it was. */
  claim(item: T, id: ChunkId): boolean {
    const key = String(id);
    if (this.taken.has(key)) return false;
    this.taken.add(key);
    this.setId(item, id);
    return true;
  }

  /** Gives each item the lowest free number. */
  count(items: Iterable<T>): void {
    for (const item of items) while (!this.claim(item, this.next++));
  }
}

export function moduleIdSpace(
  { modules, chunkGraph, usedModuleIds }: Compilation,
  filter?: (module: Module) => boolean,
): IdSpace<Module> {
  const space = new IdSpace<Module>(usedModuleIds, (module, id) => chunkGraph.setModuleId(module, id));
  for (const module of modules) {
    if (!module.needId) continue;
    const id = chunkGraph.getModuleId(module);
    if (id !== null) space.taken.add(String(id));
    else if (chunkGraph.getNumberOfModuleChunks(module) > 0 && (!filter || filter(module))) {
      space.pending.push(module);
    }
  }
  return space;
}

export function chunkIdSpace({ chunks, usedChunkIds }: Compilation): IdSpace<Chunk> {
  const space = new IdSpace<Chunk>(usedChunkIds, (chunk, id) => {
    chunk.id = id;
    chunk.ids = [id];
  });
  for (const chunk of chunks) {
    if (chunk.id === null) space.pending.push(chunk);
    else space.taken.add(String(chunk.id));
  }
  return space;
}
