/** A tap, by the names that a person knows it by. */
export interface TapPlace {
  plugin: string;
  hook: string;
}

/** Times are those of `performance.now()`. */
export interface TapTiming extends TapPlace {
  start: number;
  end: number;
}

export const tracking = {
  onTiming: undefined as ((timing: TapTiming) => void) | undefined,
  /** How many asynchronous taps have started, which gives each its place in the order. */
  started: 0,
};

/** Reports every tap that ends from now on, in every hook. Returns a function that stops the reports. */
export function timeTaps(listener: (timing: TapTiming) => void): () => void {
  const outer = tracking.onTiming;
  tracking.onTiming = listener;
  return () => {
    tracking.onTiming = outer;
  };
}

const pending = new Map<number, TapPlace>();

/** The asynchronous taps that have started and not ended, oldest first. The last is usually the culprit. */
export function pendingTaps(): TapPlace[] {
  return [...pending].sort(([a], [b]) => a - b).map(([, place]) => place);
}

export function markPending(order: number, place: TapPlace): void {
  pending.set(order, place);
}

export function markSettled(order: number): void {
  pending.delete(order);
}

/** The tap that threw an error. Where hooks nest, it is the innermost. */
export function thrownBy(error: unknown): TapPlace | undefined {
  return (error as { thrownBy?: TapPlace } | null | undefined)?.thrownBy;
}

export function blame<E>(error: E, place: TapPlace): E {
  if (typeof error === "object" && error !== null && !("thrownBy" in error) && Object.isExtensible(error)) {
    Object.defineProperty(error, "thrownBy", { value: place, configurable: true, writable: true });
  }
  return error;
}
