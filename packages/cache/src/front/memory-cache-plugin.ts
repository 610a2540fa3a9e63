import type { Hook } from "@bundler/hooks";
import { MemoryStore } from "../stores/memory-store";
import { Cache } from "./cache";

const TAP = { name: "MemoryCachePlugin", stage: Cache.STAGE_MEMORY };

/** Keeps what plugins put in the cache from one build of a compiler to the next. */
export class MemoryCachePlugin {
  constructor(private readonly options: { maxGenerations?: number } = {}) {}

  apply(compiler: { cache: Cache; hooks: { afterDone: Pick<Hook<[], void>, "tap"> } }): void {
    const store = new MemoryStore(this.options.maxGenerations);
    const { hooks } = compiler.cache;
    hooks.store.tap(TAP, (key, etag, value) => store.set(key, etag, value));
    hooks.get.tap(TAP, (key, etag, gotHandlers) => {
      const value = store.get(key, etag);
      if (value !== undefined) return value;
      gotHandlers.push((found, done) => {
        if (found !== undefined) store.set(key, etag, found);
        done();
      });
      return undefined;
    });
    hooks.shutdown.tap(TAP, () => store.clear());
    compiler.hooks.afterDone.tap(TAP.name, () => store.endGeneration());
  }
}
