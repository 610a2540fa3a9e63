import { awaited, settle } from "@bundler/hooks";
import type { Compiler } from "./compiler";
import type { MultiCompiler } from "./multi-compiler";
import { MultiStats, type Stats } from "./stats";
import type { Callback } from "./types";
import type { WatchOptions } from "@bundler/watcher";
import type { Watching } from "./watching";

/** Watches with several compilers. One that has built again is followed by those that depend on it. */
export class MultiWatching {
  readonly watchings: Watching[];
  /** The results that the handler has not had yet. */
  private readonly fresh = new Map<Compiler, Stats>();

  constructor(
    readonly compiler: MultiCompiler,
    watchOptions: WatchOptions | WatchOptions[],
    private readonly handler: Callback<MultiStats>,
  ) {
    this.watchings = compiler.compilers.map((child, index) =>
      child.watch(
        Array.isArray(watchOptions) ? watchOptions[index] : watchOptions,
        (error, stats) => this.built(child, error, stats),
        { mayStart: () => this.mayStart(child) },
      ),
    );
  }

  invalidate(callback?: Callback): void {
    this.each((watching, done) => watching.invalidate(done), callback);
  }

  suspend(): void {
    for (const watching of this.watchings) watching.suspend();
  }

  resume(): void {
    for (const watching of this.watchings) watching.resume();
  }

  close(callback?: Callback): void {
    this.each(
      (watching, done) => watching.close(done),
      (error) => {
        this.compiler.running = false;
        this.compiler.watching = undefined;
        this.compiler.hooks.watchClose.call();
        callback?.(error);
      },
    );
  }

  private each(act: (watching: Watching, done: Callback) => void, callback: Callback | undefined): void {
    const acting = this.watchings.map((watching) => awaited((done) => act(watching, done)));
    settle(Promise.all(acting), (error) => callback?.(error));
  }

  private mayStart(child: Compiler): boolean {
    if (this.watchings.filter(({ running }) => running).length >= this.compiler.parallelism) return false;
    return !this.compiler.dependenciesOf(child).some(({ watching }) => watching && isBusy(watching));
  }

  private built(child: Compiler, error: Error | null | undefined, stats: Stats | undefined): void {
    if (error) this.handler(error);
    if (stats) {
      this.fresh.set(child, stats);
      for (const watching of this.watchings) {
        if (this.compiler.dependenciesOf(watching.compiler).includes(child)) watching.invalidate();
      }
    }
    for (const watching of this.watchings) if (watching.compiler !== child) watching.startIfDue();
    if (this.fresh.size === 0 || this.watchings.some((watching) => isBusy(watching) && !watching.suspended))
      return;
    const results = this.compiler.compilers.flatMap((compiler) => this.fresh.get(compiler) ?? []);
    this.fresh.clear();
    this.handler(null, new MultiStats(results));
  }
}

function isBusy({ running, invalid, closed }: Watching): boolean {
  return running || (invalid && !closed);
}
