/** An immutable set of small whole numbers. An operation that changes nothing returns the same set. */
export class Bitset {
  static readonly EMPTY = new Bitset(new Uint32Array(0));

  private readonly words: Uint32Array;

  private constructor(words: Uint32Array) {
    this.words = words;
  }

  has(index: number): boolean {
    const word = index >>> 5;
    return word < this.words.length && (this.words[word] & (1 << index)) !== 0;
  }

  with(indices: readonly number[]): Bitset {
    if (indices.length === 0) return this;
    let length = this.words.length;
    for (const index of indices) length = Math.max(length, (index >>> 5) + 1);
    const words = new Uint32Array(length);
    words.set(this.words);
    for (const index of indices) words[index >>> 5] |= 1 << index;
    return new Bitset(words);
  }

  isSubsetOf(other: Bitset): boolean {
    if (this === other) return true;
    const own = this.words;
    const theirs = other.words;
    for (let i = 0; i < own.length; i++) {
      if ((own[i] & ~(i < theirs.length ? theirs[i] : 0)) !== 0) return false;
    }
    return true;
  }

  union(other: Bitset): Bitset {
    if (other.isSubsetOf(this)) return this;
    const [short, long] = this.byLength(other);
    const words = long.slice();
    for (let i = 0; i < short.length; i++) words[i] |= short[i];
    return new Bitset(words);
  }

  intersection(other: Bitset): Bitset {
    if (this.isSubsetOf(other)) return this;
    const [short, long] = this.byLength(other);
    const words = short.slice();
    for (let i = 0; i < words.length; i++) words[i] &= long[i];
    return new Bitset(words);
  }

  private byLength(other: Bitset): [short: Uint32Array, long: Uint32Array] {
    const [a, b] = [this.words, other.words];
    return a.length < b.length ? [a, b] : [b, a];
  }
}
