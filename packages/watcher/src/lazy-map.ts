const MEMBERS = [
  "get",
  "set",
  "has",
  "delete",
  "clear",
  "keys",
  "values",
  "entries",
  "forEach",
  Symbol.iterator,
] as const;

/** A map that is filled when it is first used. */
export class LazyMap<K, V> extends Map<K, V> {
  #fill: (() => void) | undefined;

  constructor(fill: () => void) {
    super();
    this.#fill = fill;
  }

  override get size(): number {
    this.#load();
    return super.size;
  }

  #load(): void {
    const fill = this.#fill;
    this.#fill = undefined;
    fill?.();
  }

  static {
    for (const name of MEMBERS) {
      const inherited = Map.prototype[name] as (...args: unknown[]) => unknown;
      Object.defineProperty(this.prototype, name, {
        value(this: LazyMap<unknown, unknown>, ...args: unknown[]) {
          this.#load();
          return inherited.apply(this, args);
        },
      });
    }
  }
}
