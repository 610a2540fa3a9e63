import { awaited, settle } from "@bundler/hooks";
import { PathChanges, type Watcher, type WatcherInfo, type WatchOptions } from "@bundler/watcher";
import { compileAndEmit } from "./build";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";
import { guardLoaders } from "./stall";
import type { Stats } from "./stats";
import type { Callback } from "./types";

/** Decides when a watcher that is one of several may build. */
export interface WatchGate {
  mayStart(): boolean;
}

type WatchedPaths = Record<"files" | "folders" | "missing", Iterable<string>>;

/** Builds, waits for a change to anything that the build read, and builds again. */
export class Watching {
  readonly watchOptions: WatchOptions;
  closed = false;
  suspended = false;
  running = false;
  /** Whether another build is due. */
  invalid = true;
  /** Whether the watcher began the current build. If something else did, the watcher may not know of a change yet. */
  startedByChange = false;
  startTime: number | undefined = undefined;
  watcher: Watcher | undefined = undefined;
  private pausedWatcher: Watcher | undefined = undefined;
  private watched: WatchedPaths = { files: [], folders: [], missing: [] };
  private pending: PathChanges | undefined = undefined;
  private invalidReported = true;
  private first = true;
  /** Whether the build is over but for its `done` hook. Closing doesn't wait for that. */
  private reporting = false;
  private asked = false;
  private afterBuild: Callback[] = [];
  private afterClose: Callback[] | undefined = undefined;

  constructor(
    readonly compiler: Compiler,
    watchOptions: WatchOptions | number | null | undefined,
    readonly handler: Callback<Stats>,
    private readonly gate?: WatchGate,
  ) {
    const given = typeof watchOptions === "number" ? { aggregateTimeout: watchOptions } : watchOptions;
    this.watchOptions = { ...given, aggregateTimeout: given?.aggregateTimeout ?? 20 };
    process.nextTick(() => this.startIfDue());
  }

  /** Asks for a build. `callback` is called when it has ended. */
  invalidate(callback?: Callback): void {
    if (callback) this.afterBuild.push(callback);
    this.asked = true;
    this.requestBuild();
  }

  private requestBuild(): void {
    this.reportInvalid(null, Date.now());
    this.invalid = true;
    this.startIfDue();
  }

  suspend(): void {
    this.suspended = true;
  }

  resume(): void {
    if (!this.suspended) return;
    this.suspended = false;
    this.invalid = this.asked = true;
    this.startIfDue();
  }

  close(callback: Callback = () => {}): void {
    if (this.closed) return this.afterClose ? void this.afterClose.push(callback) : callback(null);
    this.closed = true;
    this.afterClose = [callback];
    this.watcher?.close();
    this.pausedWatcher?.close();
    this.watcher = this.pausedWatcher = undefined;
    if (!this.running || this.reporting) this.shutDown();
  }

  /** Waits for a change to any of these paths since the last build began. */
  watch(files: Iterable<string>, folders: Iterable<string>, missing: Iterable<string>): void {
    const { watchFileSystem } = this.compiler;
    if (!watchFileSystem) return;
    this.pausedWatcher = undefined;
    this.watcher = watchFileSystem.watch(
      files,
      folders,
      missing,
      this.startTime ?? Date.now(),
      this.watchOptions,
      (error, fileTimeInfoEntries, contextTimeInfoEntries, changes, removals) => {
        if (error) return this.handler(error);
        this.note({ fileTimeInfoEntries, contextTimeInfoEntries, changes, removals });
        this.requestBuild();
      },
      (file, time) => this.reportInvalid(file, time),
    );
  }

  startIfDue(): void {
    if (!this.invalid || this.running || this.suspended || this.closed) return;
    if (this.gate && !this.gate.mayStart()) return;
    this.running = true;
    this.invalid = false;
    const build = guardLoaders(this.compiler, this.build(), () => this.invalidate());
    settle(build, (error, stats) => this.finish(error, stats));
  }

  private reportInvalid(file: string | null, time: number): void {
    if (this.invalidReported) return;
    this.invalidReported = true;
    this.compiler.hooks.invalid.call(file, time);
  }

  private note({ changes, removals, fileTimeInfoEntries, contextTimeInfoEntries }: WatcherInfo): void {
    (this.pending ??= new PathChanges()).add(changes, removals);
    this.compiler.fileTimestamps = fileTimeInfoEntries;
    this.compiler.contextTimestamps = contextTimeInfoEntries;
  }

  private async build(): Promise<Stats | undefined> {
    const { compiler } = this;
    const startTime = (this.startTime = compiler.fsStartTime = Date.now());
    this.takeChanges();
    this.startedByChange = !this.asked && compiler.modifiedFiles !== undefined;
    this.asked = false;
    this.invalidReported = false;
    await compiler.endIdle();
    if (this.first) {
      compiler.purgeInputFileSystem();
      await awaited((done) => compiler.readRecords(done));
      this.first = false;
    }
    await compiler.hooks.watchRun.promise(compiler);
    return compileAndEmit(compiler, startTime, ({ needAdditionalPass }) => {
      if (this.closed || this.superseded) return false;
      this.reporting = !needAdditionalPass;
      return true;
    });
  }

  private takeChanges(): void {
    this.watcher?.pause();
    this.pausedWatcher = this.watcher ?? this.pausedWatcher;
    this.watcher = undefined;
    const info = this.pausedWatcher?.getInfo?.();
    if (info) this.note(info);
    this.compiler.modifiedFiles = this.pending?.changes;
    this.compiler.removedFiles = this.pending?.removals;
    this.pending = undefined;
  }

  /** Whether the next build starts as soon as this one ends, so that nobody needs to hear of this one. */
  private get superseded(): boolean {
    return this.invalid && !this.suspended && !this.closed && !this.gate;
  }

  private finish(error: Error | null | undefined, stats: Stats | undefined): void {
    const { compiler } = this;
    const { currentCompilation } = compiler;
    const closedWhileReporting = this.closed && this.reporting;
    this.running = this.reporting = false;
    // The build may have failed before it took in what had changed.
    if (error) this.asked = true;
    if (currentCompilation)
      this.watched = error
        ? pathsAfterFailure(currentCompilation, this.watched)
        : pathsOf(currentCompilation);
    if (this.closed && !closedWhileReporting) return this.shutDown();
    if (!stats && !error) return this.startIfDue();

    if (!this.closed) compiler.beginIdle();
    if (error) compiler.hooks.failed.call(error);
    const callbacks = this.invalid ? [] : this.afterBuild.splice(0);
    this.handler(error, stats);
    for (const callback of callbacks) callback(error);
    if (stats) compiler.hooks.afterDone.call(stats);
    process.nextTick(() => {
      if (this.closed || this.running) return;
      this.watch(this.watched.files, this.watched.folders, this.watched.missing);
      this.startIfDue();
    });
  }

  private shutDown(): void {
    const { compiler } = this;
    compiler.running = compiler.watchMode = false;
    compiler.watching = undefined;
    compiler.modifiedFiles = compiler.removedFiles = undefined;
    compiler.fileTimestamps = compiler.contextTimestamps = compiler.fsStartTime = undefined;
    compiler.beginIdle();
    compiler.hooks.watchClose.call();
    const callbacks = [...this.afterBuild.splice(0), ...(this.afterClose ?? [])];
    this.afterClose = undefined;
    for (const callback of callbacks) callback(null);
  }
}

function pathsOf({ fileDependencies, contextDependencies, missingDependencies }: Compilation): WatchedPaths {
  return { files: fileDependencies, folders: contextDependencies, missing: missingDependencies };
}

/** A build that failed outright may not have read all that it needs, so the earlier paths stay watched. */
function pathsAfterFailure(compilation: Compilation, earlier: WatchedPaths): WatchedPaths {
  compilation.summarizeDependencies();
  const { files, folders, missing } = pathsOf(compilation);
  return {
    files: new Set([...earlier.files, ...files]),
    folders: new Set([...earlier.folders, ...folders]),
    missing: new Set([...earlier.missing, ...missing]),
  };
}
