import type { Sizes } from "@bundler/chunk-graph";
import { type Chunk, compareStrings } from "@bundler/chunks";
import type { Module } from "@bundler/module-graph";
import type { CacheGroup } from "./options";

export function sizesOf(module: Module): Sizes {
  const sizes: Sizes = {};
  for (const type of module.getSourceTypes()) sizes[type] = module.weigh(type);
  return sizes;
}

/** The kinds of source that there is some of, but less than the least allowed. */
export function kindsBelow(sizes: Sizes, least: Sizes, copies = 1): string[] {
  return Object.keys(least).filter((kind) => sizes[kind] > 1e-6 && sizes[kind] * copies < least[kind]);
}

/** Modules that a cache group could take out of some chunks, into one. */
export class Candidate {
  readonly modules = new Map<Module, Sizes>();
  readonly chunks = new Set<Chunk>();
  readonly sizes: Sizes = {};
  private bytes = 0;

  constructor(
    readonly group: CacheGroup,
    readonly name: string | undefined,
  ) {}

  add(module: Module, sizes: Sizes): void {
    if (this.modules.has(module)) return;
    this.modules.set(module, sizes);
    this.count(sizes, 1);
  }

  delete(module: Module): boolean {
    const sizes = this.modules.get(module);
    if (sizes) this.count(sizes, -1);
    return this.modules.delete(module);
  }

  /** Returns whether any module was dropped. */
  dropKinds(kinds: string[]): boolean {
    const before = this.modules.size;
    if (kinds.length === 0) return false;
    for (const [module, sizes] of this.modules) {
      if (kinds.some((kind) => kind in sizes)) this.delete(module);
    }
    return this.modules.size < before;
  }

  /** Drops the kinds of source that are under `minSize`, and returns whether the rest is worth a chunk. */
  trim(): boolean {
    const { minSize, minSizeReduction } = this.group;
    while (this.dropKinds(kindsBelow(this.sizes, minSize)));
    return this.modules.size > 0 && kindsBelow(this.sizes, minSizeReduction, this.chunks.size).length === 0;
  }

  /** Large enough that the limits on requests and on what remains don't count. */
  get isEnforced(): boolean {
    const threshold = this.group.enforceSizeThreshold;
    return (
      Object.values(threshold).some((size) => size > 0) && kindsBelow(this.sizes, threshold).length === 0
    );
  }

  isBetterThan(other: Candidate): boolean {
    const order =
      this.group.priority - other.group.priority ||
      this.chunks.size - other.chunks.size ||
      this.saving - other.saving ||
      other.group.index - this.group.index ||
      this.modules.size - other.modules.size ||
      compareStrings(other.firstIdentifier, this.firstIdentifier);
    return order > 0;
  }

  private get saving(): number {
    return Math.round(this.bytes) * (this.chunks.size - 1);
  }

  private get firstIdentifier(): string {
    return this.modules.keys().next().value?.identifier() ?? "";
  }

  private count(sizes: Sizes, sign: number): void {
    for (const kind in sizes) {
      this.sizes[kind] = (this.sizes[kind] ?? 0) + sign * sizes[kind];
      this.bytes += sign * sizes[kind];
    }
  }
}
