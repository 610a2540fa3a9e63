import type { ChunkSet, Sizes } from "@bundler/chunk-graph";
import { ChunkSets } from "@bundler/chunk-graph";
import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { runtimeEqual } from "@bundler/module-graph";
import { Candidate, sizesOf } from "./candidate";
import type { CacheGroup } from "./options";

/** Every split that the cache groups could make and that has not been made or ruled out yet. */
export class Candidates {
  private readonly open = new Map<string, Candidate>();
  private readonly sets: ChunkSets<Chunk>;
  private readonly refusedNames = new Set<string>();

  constructor(private readonly compilation: Compilation) {
    this.sets = new ChunkSets(compilation.chunks);
  }

  collect(groupsFor: (module: Module) => CacheGroup[]): void {
    const { chunkGraph, modules } = this.compilation;
    // Modules in the same chunks have the same choices, so those are worked out once for them all.
    const batches = new Map<CacheGroup, Map<ChunkSet<Chunk>, [Module, Sizes][]>>();
    for (const module of modules) {
      const chunks = chunkGraph.getModuleChunks(module);
      if (chunks.length === 0) continue;
      const whole = chunks.length > 1 ? this.sets.addShared(chunks) : undefined;
      let sizes: Sizes | undefined;
      for (const group of groupsFor(module)) {
        if (chunks.length < group.minChunks) continue;
        const bySet = getOrAdd(batches, group, () => new Map());
        const sets = (group.usedExports && this.byUsage(module, chunks)) || [whole ?? this.sets.of(chunks)];
        for (const set of sets) getOrAdd(bySet, set, () => []).push([module, (sizes ??= sizesOf(module))]);
      }
    }
    for (const [group, bySet] of batches) this.offerAll(group, bySet);
    for (const [key, candidate] of this.open) if (!candidate.trim()) this.open.delete(key);
  }

  private offerAll(group: CacheGroup, bySet: Map<ChunkSet<Chunk>, [Module, Sizes][]>): void {
    const selected = new Set([...this.compilation.chunks].filter(group.selects));
    const narrowed = new Map<ChunkSet<Chunk>, ChunkSet<Chunk>>();
    for (const [set, modules] of bySet) {
      for (const subset of this.sets.subsetsOf(set)) {
        if (subset.chunks.length < group.minChunks) continue;
        const chosen = getOrAdd(narrowed, subset, () =>
          this.sets.of(subset.chunks.filter((chunk) => selected.has(chunk))),
        );
        this.offer(group, chosen, modules);
      }
    }
  }

  /** Chunks that use a module's exports alike can share its code. `undefined` if they all do. */
  private byUsage(module: Module, chunks: Chunk[]): ChunkSet<Chunk>[] | undefined {
    if (chunks.every((chunk) => runtimeEqual(chunk.runtime, chunks[0].runtime))) return undefined;
    const exports = this.compilation.moduleGraph.getExportsInfo(module);
    const alike = new Map<string, Chunk[]>();
    for (const chunk of chunks) getOrAdd(alike, exports.getUsageKey(chunk.runtime), () => []).push(chunk);
    return Array.from(alike.values(), (some) => this.sets.addShared(some));
  }

  private offer(group: CacheGroup, set: ChunkSet<Chunk>, modules: Iterable<[Module, Sizes]>): void {
    if (set.chunks.length < Math.max(group.minChunks, 1)) return;
    let candidate: Candidate | undefined;
    for (const [module, sizes] of modules) {
      const name = group.nameOf?.(module, [...set.chunks], group.key) || undefined;
      if (!candidate || candidate.name !== name) {
        if (name && !this.canUseName(name, group, set.chunks)) continue;
        const key = name ? `${group.index} name ${name}` : `${group.index} ${set.id}`;
        candidate = getOrAdd(this.open, key, () => new Candidate(group, name));
        for (const chunk of set.chunks) candidate.chunks.add(chunk);
      }
      candidate.add(module, sizes);
    }
  }

  /** Modules can move to a chunk that exists only if it is sure to be loaded before they are needed. */
  private canUseName(name: string, group: CacheGroup, chunks: readonly Chunk[]): boolean {
    const existing = this.compilation.namedChunks.get(name);
    if (!existing || !this.compilation.chunks.has(existing)) return true;
    if (this.refusedNames.has(name)) return false;
    if (this.ownChunks.has(existing) || chunks.every((chunk) => comesAfter(chunk, existing))) return true;
    this.refusedNames.add(name);
    const message = `Cache group "${group.key}" has the name of the chunk "${name}", which is not a parent of all the chunks that it selects.`;
    this.compilation.errors.push(
      new Diagnostic(message, {
        code: "split-chunks-name",
        hint: 'Give the cache group another name, or make the entries depend on that chunk with "dependOn".',
      }),
    );
    return false;
  }

  /** Chunks that splitting made, which every group that needs them loads. */
  readonly ownChunks = new Set<Chunk>();

  takeBest(): Candidate | undefined {
    let best: [string, Candidate] | undefined;
    for (const entry of this.open) if (!best || entry[1].isBetterThan(best[1])) best = entry;
    if (best) this.open.delete(best[0]);
    return best?.[1];
  }

  /** Offers a candidate's modules again, for the chunks that it can still be taken from. */
  retry({ group, modules }: Candidate, chunks: Iterable<Chunk>): void {
    this.offer(group, this.sets.of(chunks), modules);
    for (const [key, other] of this.open) if (other.group === group && !other.trim()) this.open.delete(key);
  }

  /** The modules have left these chunks, so no other candidate can take them from there. */
  withdraw(modules: readonly Module[], chunks: ReadonlySet<Chunk>): void {
    for (const [key, candidate] of this.open) {
      if (!overlaps(candidate.chunks, chunks)) continue;
      const before = candidate.modules.size;
      for (const module of modules) candidate.delete(module);
      if (candidate.modules.size < before && !candidate.trim()) this.open.delete(key);
    }
  }
}

function comesAfter(chunk: Chunk, parent: Chunk): boolean {
  const groups = new Set<ChunkGroup>(chunk.groupsIterable);
  for (const group of groups) {
    if (parent.isInGroup(group)) continue;
    if (group.getNumberOfParents() === 0) return false;
    for (const above of group.parentsIterable) groups.add(above);
  }
  return true;
}

function overlaps<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): boolean {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  for (const item of small) if (large.has(item)) return true;
  return false;
}

function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => NoInfer<V>): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
