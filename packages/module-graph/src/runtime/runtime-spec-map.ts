import { getRuntimeKey, keyToRuntime, type RuntimeSpec } from "./runtime-spec";

/** A map whose keys are equal when they name the same runtimes. Most hold one entry, which takes no `Map`. */
export class RuntimeSpecMap<T> {
  private firstKey: string | undefined;
  private firstValue: T | undefined;
  private others: Map<string, T> | undefined;

  constructor(original?: RuntimeSpecMap<T>) {
    this.firstKey = original?.firstKey;
    this.firstValue = original?.firstValue;
    this.others = original?.others && new Map(original.others);
  }

  get size(): number {
    return (this.firstKey === undefined ? 0 : 1) + (this.others?.size ?? 0);
  }

  get(runtime: RuntimeSpec): T | undefined {
    const key = getRuntimeKey(runtime);
    return key === this.firstKey ? this.firstValue : this.others?.get(key);
  }

  has(runtime: RuntimeSpec): boolean {
    const key = getRuntimeKey(runtime);
    return key === this.firstKey || this.others?.has(key) === true;
  }

  set(runtime: RuntimeSpec, value: T): void {
    const key = getRuntimeKey(runtime);
    if (key === this.firstKey || this.size === 0) {
      this.firstKey = key;
      this.firstValue = value;
    } else {
      (this.others ??= new Map()).set(key, value);
    }
  }

  delete(runtime: RuntimeSpec): void {
    const key = getRuntimeKey(runtime);
    if (key === this.firstKey) this.firstKey = this.firstValue = undefined;
    else this.others?.delete(key);
  }

  provide(runtime: RuntimeSpec, compute: () => T): T {
    if (!this.has(runtime)) this.set(runtime, compute());
    return this.get(runtime) as T;
  }

  update(runtime: RuntimeSpec, change: (value: T | undefined) => T): void {
    this.set(runtime, change(this.get(runtime)));
  }

  keys(): RuntimeSpec[] {
    const others = [...(this.others?.keys() ?? [])];
    return (this.firstKey === undefined ? others : [this.firstKey, ...others]).map(keyToRuntime);
  }

  values(): IterableIterator<T> {
    const first = this.firstKey === undefined ? [] : [this.firstValue as T];
    return (this.others ? [...first, ...this.others.values()] : first).values();
  }
}

export class RuntimeSpecSet implements Iterable<RuntimeSpec> {
  private readonly byKey = new Map<string, RuntimeSpec>();

  constructor(runtimes: Iterable<RuntimeSpec> = []) {
    for (const runtime of runtimes) this.add(runtime);
  }

  get size(): number {
    return this.byKey.size;
  }

  add(runtime: RuntimeSpec): void {
    this.byKey.set(getRuntimeKey(runtime), runtime);
  }

  has(runtime: RuntimeSpec): boolean {
    return this.byKey.has(getRuntimeKey(runtime));
  }

  [Symbol.iterator](): IterableIterator<RuntimeSpec> {
    return this.byKey.values();
  }
}
