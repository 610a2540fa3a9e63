/** Taken from a method, so that it also accepts a function whose `error` is typed as `Error | null`. */
export type Callback<T = void> = { call(error?: Error | null, result?: T): void }["call"];

/** The callback form of an async function, for the edge of the plugin API. */
export function settle<T>(promise: Promise<T>, callback: Callback<T>): void {
  // Off the promise chain, so that what the callback throws is an uncaught exception and not a rejection.
  promise.then(
    (result) => process.nextTick(callback, null, result),
    (error: unknown) => process.nextTick(callback, error || new Error("A plugin failed without an error")),
  );
}

/** The promise form of a method that takes a callback. */
export function awaited<T = void>(start: (callback: Callback<T>) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    start((error, result) => (error ? reject(error) : resolve(result as T))),
  );
}
