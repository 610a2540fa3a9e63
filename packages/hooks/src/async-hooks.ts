import { Hook, type Done, type HookKind } from "./hook";

abstract class AsyncHook extends Hook {
  callAsync(...args: unknown[]): void {
    const callback = this.takeCallback(args);
    if (this.needsCompiling) this.compiled().callAsync(...args, callback);
    else if (this.taps.length === 0) this.finish(args, callback);
    else this.runTaps(args, callback);
  }

  protected finish(_args: unknown[], callback: Done): void {
    callback();
  }

  protected runTaps(args: unknown[], callback: Done): void {
    this.compiled().callAsync(...args, callback);
  }
}

export class AsyncSeriesHook extends AsyncHook {
  protected get kind(): HookKind {
    return "AsyncSeriesHook";
  }

  protected override runTaps(args: unknown[], callback: Done): void {
    const { taps } = this;
    let index = 0;
    const next: Done = (error, result) => {
      if (error) callback(error);
      else if (result !== undefined && this.endsWith(result, args)) callback(null, result);
      else if (index === taps.length) this.finish(args, callback);
      else this.runAny(taps[index++], args, next);
    };
    next();
  }

  /** Takes a tap's result, and says whether it is the hook's. */
  protected endsWith(_result: unknown, _args: unknown[]): boolean {
    return false;
  }
}

export class AsyncSeriesBailHook extends AsyncSeriesHook {
  protected override get kind(): HookKind {
    return "AsyncSeriesBailHook";
  }

  protected override endsWith(): boolean {
    return true;
  }
}

export class AsyncSeriesWaterfallHook extends AsyncSeriesHook {
  protected override get kind(): HookKind {
    return "AsyncSeriesWaterfallHook";
  }

  protected override endsWith(result: unknown, args: unknown[]): boolean {
    args[0] = result;
    return false;
  }

  protected override finish(args: unknown[], callback: Done): void {
    callback(null, args[0]);
  }
}

export class AsyncParallelHook extends AsyncHook {
  protected get kind(): HookKind {
    return "AsyncParallelHook";
  }

  protected override runTaps(args: unknown[], callback: Done): void {
    let running = this.taps.length;
    const done: Done = (error) => {
      if (running === 0) return;
      running = error ? 0 : running - 1;
      if (running === 0) callback(error);
    };
    for (const tap of this.taps) if (running > 0) this.runAny(tap, args, done);
  }
}

export class AsyncParallelBailHook extends AsyncHook {
  protected get kind(): HookKind {
    return "AsyncParallelBailHook";
  }
}

export class AsyncSeriesLoopHook extends AsyncHook {
  protected get kind(): HookKind {
    return "AsyncSeriesLoopHook";
  }
}
