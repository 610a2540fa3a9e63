import { AsyncParallelHook, AsyncSeriesBailHook, type Callback, nameHooks, SyncHook } from "@bundler/hooks";
import type { Etag } from "../stores/memory-store";

/** Lets a fast store keep what a slower one found. */
export type GotHandler = (result: unknown, callback: Callback) => void;

/** The front of a compiler's caches. Stores tap its hooks, the fastest at the lowest stage. */
export class Cache {
  static readonly STAGE_MEMORY = -10;
  static readonly STAGE_DEFAULT = 0;
  static readonly STAGE_DISK = 10;
  static readonly STAGE_NETWORK = 20;

  readonly hooks = nameHooks(
    {
      /** A store answers `undefined` to pass the question on, and `null` for a sure miss. */
      get: new AsyncSeriesBailHook<[string, Etag | null, GotHandler[]], unknown>([
        "identifier",
        "etag",
        "gotHandlers",
      ]),
      store: new AsyncParallelHook<[string, Etag | null, unknown]>(["identifier", "etag", "data"]),
      storeBuildDependencies: new AsyncParallelHook<[Iterable<string>]>(["dependencies"]),
      beginIdle: new SyncHook<[]>([]),
      endIdle: new AsyncParallelHook<[]>([]),
      shutdown: new AsyncParallelHook<[]>([]),
    },
    "cache",
  );

  get<T>(identifier: string, etag: Etag | null, callback: Callback<T>): void {
    const handlers: GotHandler[] = [];
    this.hooks.get.callAsync(identifier, etag, handlers, (error, answer) => {
      const result = (answer ?? undefined) as T | undefined;
      const next: Callback = (handlerError) => {
        const handler = handlerError ? undefined : handlers.pop();
        if (handler) handler(result, next);
        else callback(handlerError, result);
      };
      next(error);
    });
  }

  store(identifier: string, etag: Etag | null, data: unknown, callback: Callback): void {
    this.hooks.store.callAsync(identifier, etag, data, callback);
  }

  storeBuildDependencies(dependencies: Iterable<string>, callback: Callback): void {
    this.hooks.storeBuildDependencies.callAsync(dependencies, callback);
  }

  beginIdle(): void {
    this.hooks.beginIdle.call();
  }

  endIdle(callback: Callback): void {
    this.hooks.endIdle.callAsync(callback);
  }

  shutdown(callback: Callback): void {
    this.hooks.shutdown.callAsync(callback);
  }
}
