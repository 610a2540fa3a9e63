import type * as tapable from "tapable";
import { blame, markPending, markSettled, tracking, type TapPlace } from "./tracking";

export type TapFunction = (...args: unknown[]) => unknown;
export type Done = (error?: unknown, result?: unknown) => void;

export interface RegisteredTap extends tapable.Tap {
  type: "sync" | "async" | "promise";
  fn: TapFunction;
  context?: boolean;
}

interface Interceptor {
  register?(tap: RegisteredTap): RegisteredTap | undefined;
}

type TapOptions = string | Partial<RegisteredTap>;

/** A hook as tapable compiles it. */
export interface CompiledHook {
  taps: RegisteredTap[];
  interceptors: Interceptor[];
  call: TapFunction;
  callAsync: TapFunction;
}

export type HookKind = Exclude<keyof typeof tapable, "HookMap" | "MultiHook">;

/**
 * Keeps the taps. Subclasses run them in plain loops, which costs nothing at start-up; a hook that is
 * intercepted, or of a rare kind, has tapable compile it.
 */
export abstract class Hook {
  /** Replaced rather than changed, so that a tap added during a call waits for the next call. */
  taps: RegisteredTap[] = [];
  interceptors: Interceptor[] = [];
  protected needsCompiling = false;
  private compiledHook: CompiledHook | undefined = undefined;

  constructor(
    readonly _args: readonly string[] = [],
    public name: string | undefined = undefined,
  ) {}

  protected abstract get kind(): HookKind;
  abstract callAsync(...args: unknown[]): void;

  promise(...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.callAsync(...args, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)));
    });
  }

  isUsed(): boolean {
    return this.taps.length > 0 || this.interceptors.length > 0;
  }

  tap(options: TapOptions, fn: TapFunction): void {
    this.register("sync", options, fn);
  }

  tapAsync(options: TapOptions, fn: TapFunction): void {
    this.register("async", options, fn);
  }

  tapPromise(options: TapOptions, fn: TapFunction): void {
    this.register("promise", options, fn);
  }

  intercept(interceptor: Interceptor): void {
    this.interceptors.push({ ...interceptor });
    this.compiledHook = undefined;
    if (Object.keys(interceptor).some((key) => key !== "register" && key !== "name"))
      this.needsCompiling = true;
    if (interceptor.register) this.taps = this.taps.map((tap) => interceptor.register?.(tap) ?? tap);
  }

  withOptions(defaults: Partial<RegisteredTap>): object {
    const merge = (options: TapOptions) => ({
      ...defaults,
      ...(typeof options === "string" ? { name: options } : options),
    });
    return {
      name: this.name,
      tap: (options: TapOptions, fn: TapFunction) => this.tap(merge(options), fn),
      tapAsync: (options: TapOptions, fn: TapFunction) => this.tapAsync(merge(options), fn),
      tapPromise: (options: TapOptions, fn: TapFunction) => this.tapPromise(merge(options), fn),
      intercept: (interceptor: Interceptor) => this.intercept(interceptor),
      isUsed: () => this.isUsed(),
      withOptions: (options: TapOptions) => this.withOptions(merge(options)),
    };
  }

  private register(type: RegisteredTap["type"], options: TapOptions, fn: TapFunction): void {
    const name = typeof options === "string" ? options : options?.name;
    if (typeof name !== "string" || name.trim() === "") throw new Error("Missing name for tap");
    let tap: RegisteredTap =
      typeof options === "string"
        ? { type, fn, name: name.trim() }
        : { type, fn, ...options, name: name.trim() };
    for (const interceptor of this.interceptors) tap = interceptor.register?.(tap) ?? tap;
    if (tap.context) this.needsCompiling = true;
    this.taps = this.taps.toSpliced(positionFor(tap, this.taps), 0, tap);
    this.compiledHook = undefined;
  }

  protected placeOf(tap: RegisteredTap): TapPlace {
    return { plugin: tap.name, hook: this.name ?? "(unnamed)" };
  }

  protected runSync(tap: RegisteredTap, args: unknown[]): unknown {
    const { fn } = tap;
    const { onTiming } = tracking;
    const start = onTiming ? performance.now() : 0;
    try {
      return fn(...args);
    } catch (error) {
      throw blame(error, this.placeOf(tap));
    } finally {
      onTiming?.({ ...this.placeOf(tap), start, end: performance.now() });
    }
  }

  /** Runs a tap of any type. `done` is called once, and at once if the tap allows. */
  protected runAny(tap: RegisteredTap, args: unknown[], done: Done): void {
    if (tap.type !== "sync") return this.runAsync(tap, args, done);
    let result;
    try {
      result = this.runSync(tap, args);
    } catch (error) {
      return done(error || new Error(`${tap.name} threw ${String(error)}`));
    }
    done(undefined, result);
  }

  private runAsync(tap: RegisteredTap, args: unknown[], done: Done): void {
    const { fn } = tap;
    const { onTiming } = tracking;
    const start = onTiming ? performance.now() : 0;
    const order = tracking.started++;
    let settled = false;
    const settle: Done = (error, result) => {
      if (settled) return;
      settled = true;
      markSettled(order);
      onTiming?.({ ...this.placeOf(tap), start, end: performance.now() });
      done(error ? blame(error, this.placeOf(tap)) : undefined, result);
    };
    try {
      if (tap.type === "async") fn(...args, settle);
      else follow(fn(...args), tap, settle);
    } catch (error) {
      // Once the tap has called back, whatever is thrown comes from the code that ran after it.
      if (settled) throw error;
      settle(failureOf(tap, error));
    }
    // Most taps call back at once, and cost no entry.
    if (!settled) markPending(order, this.placeOf(tap));
  }

  protected compiled(): CompiledHook {
    if (this.compiledHook) return this.compiledHook;
    const Kind = require("tapable")[this.kind] as new (args: readonly string[]) => CompiledHook;
    const hook = new Kind(this._args);
    hook.interceptors = this.interceptors;
    hook.taps = this.taps.map((tap) => ({ ...tap, fn: this.tracked(tap) }));
    return (this.compiledHook = hook);
  }

  private tracked(tap: RegisteredTap): TapFunction {
    if (tap.type === "sync") return (...args) => this.runSync(tap, args);
    if (tap.type === "async") return (...args) => this.runAsync(tap, args.slice(0, -1), args.at(-1) as Done);
    return (...args) =>
      new Promise((resolve, reject) => {
        this.runAsync(tap, args, (error, result) => (error ? reject(error) : resolve(result)));
      });
  }

  /** Takes the callback off the end, and leaves exactly the declared arguments, so that a tap finds its own callback. */
  protected takeCallback(args: unknown[]): Done {
    const callback = args.pop() as Done;
    if (args.length !== this._args.length) args.length = this._args.length;
    return callback;
  }
}

function follow(result: unknown, tap: RegisteredTap, settle: Done): void {
  const promise = result as PromiseLike<unknown> | undefined;
  if (typeof promise?.then !== "function") {
    throw new Error(
      `${tap.name} used tapPromise, but its function returned ${String(promise)}, not a promise`,
    );
  }
  promise.then(
    (value) => settle(undefined, value),
    (error) => settle(failureOf(tap, error)),
  );
}

function failureOf(tap: RegisteredTap, error: unknown): unknown {
  return error || new Error(`${tap.name} failed with ${String(error)}`);
}

/** A tap goes ahead of all that it names in `before`, and then ahead of those of a later stage. */
function positionFor(tap: RegisteredTap, taps: readonly RegisteredTap[]): number {
  let position = taps.length;
  if (tap.before !== undefined) {
    for (const name of [tap.before].flat()) {
      position = Math.min(
        position,
        Math.max(
          0,
          taps.findLastIndex((other) => other.name === name),
        ),
      );
    }
  }
  while (position > 0 && (taps[position - 1].stage || 0) > (tap.stage || 0)) position--;
  return position;
}
