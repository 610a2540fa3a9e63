import type { Chunk } from "./chunk";
import { ChunkGroup } from "./chunk-group";
import type { EntryOptions } from "./types";

/** A chunk group that starts a program: an entry of the config or, if not initial, a worker. */
export class Entrypoint extends ChunkGroup {
  private runtimeChunk: Chunk | undefined;
  private entrypointChunk: Chunk | undefined;
  private readonly dependencies = new Set<Entrypoint>();
  private readonly initial: boolean;

  constructor(options: string | EntryOptions, initial = true) {
    super(options);
    this.initial = initial;
  }

  override isInitial(): boolean {
    return this.initial;
  }

  override isEntrypoint(): this is Entrypoint {
    return true;
  }

  setRuntimeChunk(chunk: Chunk): void {
    this.runtimeChunk = chunk;
  }

  /** The chunk with the runtime: the entry's own, or that of an entry that it depends on. */
  getRuntimeChunk(): Chunk | null {
    if (this.runtimeChunk) return this.runtimeChunk;
    const ancestors = new Set<ChunkGroup>(this.parentsIterable);
    for (const ancestor of ancestors) {
      if (!(ancestor instanceof Entrypoint)) continue;
      if (ancestor.runtimeChunk) return ancestor.runtimeChunk;
      for (const parent of ancestor.parentsIterable) ancestors.add(parent);
    }
    return null;
  }

  setEntrypointChunk(chunk: Chunk): void {
    this.entrypointChunk = chunk;
  }

  /** The chunk that starts the entry modules. Splitting may have moved their code elsewhere. */
  getEntrypointChunk(): Chunk {
    return this.entrypointChunk as Chunk;
  }

  override replaceChunk(oldChunk: Chunk, newChunk: Chunk): boolean {
    if (this.runtimeChunk === oldChunk) this.runtimeChunk = newChunk;
    if (this.entrypointChunk === oldChunk) this.entrypointChunk = newChunk;
    return super.replaceChunk(oldChunk, newChunk);
  }

  addDependOn(entrypoint: Entrypoint): void {
    this.dependencies.add(entrypoint);
  }

  dependOn(entrypoint: Entrypoint): boolean {
    return this.dependencies.has(entrypoint);
  }
}
