/** A set that puts off merging until it is read. Most builds never read their sets of file dependencies. */
export class LazySet<T> implements Iterable<T> {
  private readonly merged: Set<T>;
  private single: T[] = [];
  private batches = new Set<Iterable<T>>();

  constructor(members?: Iterable<T>) {
    this.merged = new Set(members);
  }

  private get members(): Set<T> {
    if (this.single.length === 0 && this.batches.size === 0) return this.merged;
    const batches = [this.single, ...this.batches];
    this.single = [];
    this.batches = new Set();
    for (const batch of batches) for (const member of batch) this.merged.add(member);
    return this.merged;
  }

  get size(): number {
    return this.members.size;
  }

  add(member: T): this {
    this.single.push(member);
    return this;
  }

  /** Keeps a reference to `members`, which must not lose any before this set is read. */
  addAll(members: Iterable<T>): this {
    if (members !== this) this.batches.add(members);
    return this;
  }

  has(member: T): boolean {
    return this.members.has(member);
  }

  delete(member: T): boolean {
    return this.members.delete(member);
  }

  clear(): void {
    this.members.clear();
  }

  forEach(visit: (value: T, key: T, set: Set<T>) => void, thisArg?: unknown): void {
    this.members.forEach(visit, thisArg);
  }

  keys(): IterableIterator<T> {
    return this.members.keys();
  }

  values(): IterableIterator<T> {
    return this.members.values();
  }

  entries(): IterableIterator<[T, T]> {
    return this.members.entries();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.members.values();
  }
}
