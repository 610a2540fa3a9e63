type Comparator<T> = (a: T, b: T) => number;

/** A set that can be put in order, and that remembers values derived from its members. */
export class SortableSet<T> extends Set<T> {
  private readonly defaultOrder: Comparator<T> | undefined;
  private currentOrder: Comparator<T> | "default" | undefined;
  private orderedCache: Map<unknown, unknown> | undefined;
  private unorderedCache: Map<unknown, unknown> | undefined;

  constructor(members?: Iterable<T>, defaultOrder?: Comparator<T>) {
    super(members);
    this.defaultOrder = defaultOrder;
  }

  override add(value: T): this {
    this.clearCaches();
    return super.add(value);
  }

  override delete(value: T): boolean {
    this.clearCaches();
    return super.delete(value);
  }

  override clear(): void {
    this.clearCaches();
    super.clear();
  }

  sortWith(order: Comparator<T> | undefined): void {
    if (this.size <= 1 || this.currentOrder === (order ?? "default")) return;
    const members = [...this].sort(order);
    super.clear();
    for (const member of members) super.add(member);
    this.currentOrder = order ?? "default";
    this.orderedCache = undefined;
  }

  sort(): this {
    this.sortWith(this.defaultOrder);
    return this;
  }

  /** Calls `derive` again only after the members or their order have changed. */
  getFromCache<R>(derive: (set: SortableSet<T>) => R): R {
    return this.cachedIn((this.orderedCache ??= new Map()), derive);
  }

  /** Calls `derive` again only after the members have changed. */
  getFromUnorderedCache<R>(derive: (set: SortableSet<T>) => R): R {
    return this.cachedIn((this.unorderedCache ??= new Map()), derive);
  }

  toJSON(): T[] {
    return [...this];
  }

  private cachedIn<R>(cache: Map<unknown, unknown>, derive: (set: SortableSet<T>) => R): R {
    if (!cache.has(derive)) cache.set(derive, derive(this));
    return cache.get(derive) as R;
  }

  private clearCaches(): void {
    this.currentOrder = this.orderedCache = this.unorderedCache = undefined;
  }
}
