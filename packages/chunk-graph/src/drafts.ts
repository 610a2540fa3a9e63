import { Bitset } from "./bitset";
import type { Block, Entry, PlannedChunk, SplitPoint } from "./types";
import type { Walk } from "./walker";

/** A chunk while the graph is being worked out. */
export class Draft<M, S> {
  readonly kind: PlannedChunk<M, S>["kind"];
  readonly name: string | undefined;
  readonly lazyChunks: boolean;
  readonly roots = new Set<Block<M, S>>();
  readonly children = new Set<Draft<M, S>>();
  /** Only ever grows. */
  runtime: readonly string[] = [];
  /** What every parent seen so far has loaded. Only ever shrinks. */
  available: Bitset | undefined = undefined;
  walk: Walk = { preOrder: [], postOrder: [] };

  constructor(kind: Draft<M, S>["kind"], name: string | undefined, lazyChunks: boolean) {
    this.kind = kind;
    this.name = name;
    this.lazyChunks = lazyChunks;
  }

  /** What is there once this chunk has loaded. */
  loaded(): Bitset {
    return (this.available ?? Bitset.EMPTY).with(this.walk.preOrder);
  }

  /** Returns whether any of the names is new. */
  addRuntime(names: readonly string[]): boolean {
    if (names === this.runtime) return false;
    const all = this.runtime.length === 0 ? names : [...new Set([...this.runtime, ...names])].sort();
    if (all.length === this.runtime.length) return false;
    this.runtime = all;
    return true;
  }

  /** Takes one more way of getting here into account. Returns whether that changes anything. */
  addParent(runtime: readonly string[], loaded: Bitset): boolean {
    const before = this.available;
    this.available = before ? before.intersection(loaded) : loaded;
    return this.addRuntime(runtime) || this.available !== before;
  }
}

/** Every draft of a build, and the one that each split point leads to. */
export class Drafts<M, S extends SplitPoint<M> & Block<M, S>> {
  readonly all: Draft<M, S>[] = [];
  readonly entries = new Map<string, Draft<M, S>>();
  private readonly named = new Map<string, Draft<M, S>>();
  private readonly unnamed = new Map<S, Draft<M, S>>();

  addEntry(entry: Entry<M>): void {
    const draft = new Draft<M, S>("entry", entry.name, entry.lazyChunks ?? true);
    draft.roots.add({ imports: entry.modules });
    this.entries.set(entry.name, draft);
    this.all.push(draft);
  }

  draftFor(splitPoint: S, parent: Draft<M, S>): Draft<M, S> {
    const { name, entry } = splitPoint;
    const kind = entry ? "async-entry" : "lazy";
    const key = `${kind} ${name}`;
    let draft = name ? this.named.get(key) : this.unnamed.get(splitPoint);
    if (draft) return draft;
    draft = new Draft(kind, name, entry?.lazyChunks ?? parent.lazyChunks);
    if (entry) draft.addRuntime([entry.runtime ?? name ?? `async entry ${this.all.length}`]);
    if (name) this.named.set(key, draft);
    else this.unnamed.set(splitPoint, draft);
    this.all.push(draft);
    return draft;
  }
}
