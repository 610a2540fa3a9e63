/** The version of an entry. Two are equal if their strings are. */
export interface Etag {
  toString(): string;
}

interface Slot {
  readonly etag: Etag | null;
  readonly value: unknown;
  usedIn: number;
}

/** Values in memory. One that goes unused for `maxGenerations` builds is dropped. */
export class MemoryStore {
  private readonly slots = new Map<string, Slot>();
  private generation = 0;

  constructor(private readonly maxGenerations = Infinity) {}

  /** `undefined` if the key is unknown, and `null` if it is known with another etag. */
  get(key: string, etag: Etag | null): unknown {
    const slot = this.slots.get(key);
    if (!slot) return undefined;
    if (slot.etag !== etag && slot.etag?.toString() !== etag?.toString()) return null;
    slot.usedIn = this.generation;
    return slot.value;
  }

  set(key: string, etag: Etag | null, value: unknown): void {
    this.slots.set(key, { etag, value, usedIn: this.generation });
  }

  /** Called after each build. */
  endGeneration(): void {
    const oldest = this.generation++ - this.maxGenerations;
    if (oldest < 0) return;
    for (const [key, { usedIn }] of this.slots) if (usedIn <= oldest) this.slots.delete(key);
  }

  clear(): void {
    this.slots.clear();
  }
}
