/** A tap, by the name of its plugin and of its hook. */
export interface TapPlace {
  plugin: string;
  hook: string;
}

/** Times are those of `performance.now()`. */
export interface TapTiming extends TapPlace {
  start: number;
  end: number;
}

type TapFunction = (...args: unknown[]) => unknown;
type Callback = (error?: unknown, result?: unknown) => void;

export interface Tap {
  name: string;
  type: "sync" | "async" | "promise";
  fn: TapFunction;
}

let onTiming: ((timing: TapTiming) => void) | undefined;
/** The asynchronous taps that haven't ended, by the order in which they started. */
const pending = new Map<number, TapPlace>();
let startedCount = 0;

/** Reports every tap that ends from now on, in every hook. Returns a function that stops the reports. */
export function timeTaps(listener: (timing: TapTiming) => void): () => void {
  const outer = onTiming;
  onTiming = listener;
  return () => {
    onTiming = outer;
  };
}

/** The asynchronous taps that have started and not ended, oldest first. The last is usually what a stalled build awaits. */
export function pendingTaps(): TapPlace[] {
  return [...pending].sort(([a], [b]) => a - b).map(([, place]) => place);
}

/** The tap that threw an error. Where hooks nest, it is the innermost. */
export function thrownBy(error: unknown): TapPlace | undefined {
  return (error as { thrownBy?: TapPlace } | null | undefined)?.thrownBy;
}

/** A copy of a tap, whose function records what the three functions above report. */
export function trackTap(tap: Tap, hook: { name: string | undefined }): Tap {
  const { fn, type } = tap;
  const place = { plugin: tap.name, hook: hook.name ?? "(unnamed)" };
  if (type === "sync") return { ...tap, fn: trackSync(fn, place) };
  const withCallback = trackAsync(type === "async" ? fn : callbackify(fn, place), place);
  if (type === "async") return { ...tap, fn: withCallback };
  const withPromise: TapFunction = (...args) =>
    new Promise((resolve, reject) => {
      withCallback(...args, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)));
    });
  return { ...tap, fn: withPromise };
}

function trackSync(fn: TapFunction, place: TapPlace): TapFunction {
  return (...args) => {
    const listener = onTiming;
    const start = listener ? performance.now() : 0;
    try {
      return fn(...args);
    } catch (error) {
      throw markThrower(error, place);
    } finally {
      listener?.({ ...place, start, end: performance.now() });
    }
  };
}

/** The tracked function calls back just once, and turns an exception into that call. */
function trackAsync(fn: TapFunction, place: TapPlace): TapFunction {
  return (...args) => {
    const callback = args.pop() as Callback;
    const listener = onTiming;
    const start = listener ? performance.now() : 0;
    const order = startedCount++;
    let settled = false;
    const settle: Callback = (error, result) => {
      if (settled) return;
      settled = true;
      pending.delete(order);
      listener?.({ ...place, start, end: performance.now() });
      callback(error ? markThrower(error, place) : undefined, result);
    };
    try {
      fn(...args, settle);
    } catch (error) {
      // Once the tap has called back, whatever is thrown comes from the code that ran after it.
      if (settled) throw error;
      settle(markThrower(error, place));
    }
    // Most taps call back at once, and cost no entry.
    if (!settled) pending.set(order, place);
  };
}

function callbackify(fn: TapFunction, place: TapPlace): TapFunction {
  return (...args) => {
    const callback = args.pop() as Callback;
    const promise = fn(...args) as PromiseLike<unknown> | undefined;
    if (typeof promise?.then !== "function") {
      throw new Error(`${place.plugin} used tapPromise, but its function returned ${promise}, not a promise`);
    }
    promise.then(
      (value) => callback(undefined, value),
      (error) => callback(markThrower(error, place)),
    );
  };
}

/** A falsy error would read as success in a callback, so it is replaced. */
function markThrower(thrown: unknown, place: TapPlace): unknown {
  const error = thrown || new Error(`${place.plugin} failed with ${String(thrown)}`);
  if (typeof error === "object" && !("thrownBy" in error) && Object.isExtensible(error)) {
    Object.defineProperty(error, "thrownBy", { value: place, configurable: true, writable: true });
  }
  return error;
}
