// A loader that reaches for something that only the main thread has is run there instead.

let reaches = 0;

/**
 * How often that has happened in this thread. Loaders may catch the error, and share what they reach through, so every
 * task during which the count has risen is handed back.
 */
export function reachCount(): number {
  return reaches;
}

export function needMainThread(): never {
  reaches++;
  throw new Error("This is available only on the main thread.");
}

/** An object of which a thread has only some members. */
export function partial<T extends object>(members: T, isWritable = false): T {
  return new Proxy(members, {
    get: (target, key) => (key in target || isProbe(key) ? Reflect.get(target, key) : needMainThread()),
    has: (target, key) => key in target || needMainThread(),
    set: (target, key, value) => (isWritable ? Reflect.set(target, key, value) : needMainThread()),
    ownKeys: needMainThread,
  });
}

/** What Node and libraries ask of any value. */
function isProbe(key: string | symbol): boolean {
  return typeof key === "symbol" || key === "then" || key === "toJSON";
}

/** Takes the place of a function or an instance among a build's options. */
export function standIn(type: string, className?: string): unknown {
  return type === "function" ? needMainThread : partial({ constructor: { name: className } });
}
