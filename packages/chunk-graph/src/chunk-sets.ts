/** A set of chunks. Equal sets from one `ChunkSets` are the same object. */
export interface ChunkSet<C> {
  readonly id: number;
  readonly chunks: readonly C[];
}

/** The sets of chunks that share a module, which are the candidates for a common chunk. */
export class ChunkSets<C> {
  private readonly numbers = new Map<C, number>();
  private readonly byKey = new Map<string, ChunkSet<C>>();
  /** Each shared set is filed under its first chunk alone, so that a search meets it once. */
  private readonly sharedByFirst = new Map<C, Set<ChunkSet<C>>>();
  private readonly subsets = new Map<ChunkSet<C>, ChunkSet<C>[]>();

  /** `chunks` gives the order that every set lists its members in. */
  constructor(chunks: Iterable<C>) {
    for (const chunk of chunks) this.numberOf(chunk);
  }

  of(chunks: Iterable<C>): ChunkSet<C> {
    const members = [...chunks].sort((a, b) => this.numberOf(a) - this.numberOf(b));
    const key = members.map((chunk) => this.numberOf(chunk)).join();
    let set = this.byKey.get(key);
    if (!set) this.byKey.set(key, (set = { id: this.byKey.size, chunks: members }));
    return set;
  }

  /** Notes that exactly these chunks hold some module. Do this for every module before searching. */
  addShared(chunks: Iterable<C>): ChunkSet<C> {
    const set = this.of(chunks);
    if (set.chunks.length > 1) {
      const filed = this.sharedByFirst.get(set.chunks[0]) ?? new Set();
      this.sharedByFirst.set(set.chunks[0], filed.add(set));
    }
    return set;
  }

  /** Where a module of these chunks could be taken from: all, a shared set among them, or one. */
  subsetsOf(set: ChunkSet<C>): readonly ChunkSet<C>[] {
    let found = this.subsets.get(set);
    if (found) return found;
    this.subsets.set(set, (found = [set]));
    if (set.chunks.length === 1) return found;
    const members = new Set(set.chunks);
    const isMember = (chunk: C): boolean => members.has(chunk);
    for (const first of set.chunks) {
      for (const other of this.sharedByFirst.get(first) ?? []) {
        if (other.chunks.length < members.size && other.chunks.every(isMember)) found.push(other);
      }
      found.push(this.of([first]));
    }
    return found;
  }

  private numberOf(chunk: C): number {
    let number = this.numbers.get(chunk);
    if (number === undefined) this.numbers.set(chunk, (number = this.numbers.size));
    return number;
  }
}
