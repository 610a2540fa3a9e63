import { awaited, type Callback, settle } from "@bundler/hooks";
import { createHash } from "../hash/create-hash";
import type { Hash } from "../hash/hash";
import type { Etag } from "../stores/memory-store";
import type { Cache } from "./cache";

export interface Hashable {
  updateHash(hash: Hash): void;
}

const etags = new WeakMap<Hashable, Etag>();

/** One entry of the cache, at one version. */
export class ItemCacheFacade {
  constructor(
    private readonly cache: Cache,
    private readonly name: string,
    private readonly etag: Etag | null,
  ) {}

  get<T>(callback: Callback<T>): void {
    this.cache.get(this.name, this.etag, callback);
  }

  getPromise<T>(): Promise<T | undefined> {
    return awaited((done) => this.get<T>(done));
  }

  store(data: unknown, callback: Callback): void {
    this.cache.store(this.name, this.etag, data, callback);
  }

  storePromise(data: unknown): Promise<void> {
    return awaited((done) => this.store(data, done));
  }

  provide<T>(compute: (callback: Callback<T>) => void, callback: Callback<T>): void {
    settle(
      this.providePromise(() => awaited(compute)),
      callback,
    );
  }

  async providePromise<T>(compute: () => T | Promise<T>): Promise<T> {
    const known = await this.getPromise<T>();
    if (known !== undefined) return known;
    const result = await compute();
    await this.storePromise(result);
    return result;
  }
}

/** The part of the cache that belongs to one plugin. */
export class CacheFacade {
  constructor(
    private readonly cache: Cache,
    private readonly name: string,
  ) {}

  isEnabled(): boolean {
    return this.cache.hooks.get.isUsed();
  }

  getChildCache(name: string): CacheFacade {
    return new CacheFacade(this.cache, `${this.name}|${name}`);
  }

  getItemCache(identifier: string, etag: Etag | null): ItemCacheFacade {
    return new ItemCacheFacade(this.cache, `${this.name}|${identifier}`, etag);
  }

  /** A version for a source or another hashable thing. It is hashed only if a store has to compare it. */
  getLazyHashedEtag(thing: Hashable): Etag {
    let etag = etags.get(thing);
    if (etag) return etag;
    let digest: string | undefined;
    const compute = (): string => {
      const hash = createHash("sha256");
      thing.updateHash(hash);
      return hash.digest("base64");
    };
    etags.set(thing, (etag = { toString: () => (digest ??= compute()) }));
    return etag;
  }

  mergeEtags(a: Etag, b: Etag): Etag {
    return { toString: () => `${a.toString()}|${b.toString()}` };
  }

  get<T>(identifier: string, etag: Etag | null, callback: Callback<T>): void {
    this.getItemCache(identifier, etag).get(callback);
  }

  getPromise<T>(identifier: string, etag: Etag | null): Promise<T | undefined> {
    return this.getItemCache(identifier, etag).getPromise();
  }

  store(identifier: string, etag: Etag | null, data: unknown, callback: Callback): void {
    this.getItemCache(identifier, etag).store(data, callback);
  }

  storePromise(identifier: string, etag: Etag | null, data: unknown): Promise<void> {
    return this.getItemCache(identifier, etag).storePromise(data);
  }

  provide<T>(
    identifier: string,
    etag: Etag | null,
    compute: (callback: Callback<T>) => void,
    callback: Callback<T>,
  ): void {
    this.getItemCache(identifier, etag).provide(compute, callback);
  }

  providePromise<T>(identifier: string, etag: Etag | null, compute: () => T | Promise<T>): Promise<T> {
    return this.getItemCache(identifier, etag).providePromise(compute);
  }
}
