import { Hook, type HookKind, type RegisteredTap } from "./hook";
import { blame, tracking } from "./tracking";

export class SyncHook extends Hook {
  protected get kind(): HookKind {
    return "SyncHook";
  }

  call(...args: unknown[]): unknown {
    if (this.needsCompiling) return this.compiled().call(...args);
    const { taps } = this;
    for (let i = 0; i < taps.length; i++) this.run(taps[i], ...args);
    return undefined;
  }

  callAsync(...args: unknown[]): void {
    const callback = this.takeCallback(args);
    let result;
    try {
      result = this.call(...args);
    } catch (error) {
      return callback(error);
    }
    callback(null, result);
  }

  override tapAsync(): never {
    throw new Error(`tapAsync is not supported on a ${this.kind}: use tap on ${this.name ?? "this hook"}`);
  }

  override tapPromise(): never {
    throw new Error(`tapPromise is not supported on a ${this.kind}: use tap on ${this.name ?? "this hook"}`);
  }

  /** The parser calls this millions of times. The arguments are only spread, so V8 makes no array of them. */
  protected run(tap: RegisteredTap, ...args: unknown[]): unknown {
    if (tracking.onTiming !== undefined) return this.runSync(tap, [...args]);
    const { fn } = tap;
    try {
      return fn(...args);
    } catch (error) {
      throw blame(error, this.placeOf(tap));
    }
  }
}

export class SyncBailHook extends SyncHook {
  protected override get kind(): HookKind {
    return "SyncBailHook";
  }

  override call(...args: unknown[]): unknown {
    if (this.needsCompiling) return this.compiled().call(...args);
    const { taps } = this;
    for (let i = 0; i < taps.length; i++) {
      const result = this.run(taps[i], ...args);
      if (result !== undefined) return result;
    }
    return undefined;
  }
}

export class SyncWaterfallHook extends SyncHook {
  protected override get kind(): HookKind {
    return "SyncWaterfallHook";
  }

  override call(value: unknown, ...rest: unknown[]): unknown {
    if (this.needsCompiling) return this.compiled().call(value, ...rest);
    const { taps } = this;
    for (let i = 0; i < taps.length; i++) {
      const result = this.run(taps[i], value, ...rest);
      if (result !== undefined) value = result;
    }
    return value;
  }
}

export class SyncLoopHook extends SyncHook {
  protected override get kind(): HookKind {
    return "SyncLoopHook";
  }

  override call(...args: unknown[]): unknown {
    return this.isUsed() ? this.compiled().call(...args) : undefined;
  }
}
