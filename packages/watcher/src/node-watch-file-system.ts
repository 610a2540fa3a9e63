import type { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { dirname, sep } from "node:path";
import type WatchpackClass from "watchpack";
import { FolderGuard } from "./folder-guard";
import { LazyMap } from "./lazy-map";
import { PathChanges } from "./path-changes";
import type {
  OnChanges,
  TimeInfoEntries,
  Watcher,
  WatcherInfo,
  WatchFileSystem,
  WatchOptions,
} from "./types";

type Watchpack = InstanceType<typeof WatchpackClass>;

/**
 * Watches the disk. One Watchpack runs from the first build to the last, and is told only of a changed list of paths:
 * setting it up costs several times what a small rebuild does.
 */
export class NodeWatchFileSystem implements WatchFileSystem {
  watcherOptions: WatchOptions = { aggregateTimeout: 0 };
  private current: Watchpack | undefined = undefined;
  private guard: FolderGuard | undefined = undefined;
  private paths: ReadonlySet<string>[] = [];
  private pending = new PathChanges();
  private report: (() => void) | undefined = undefined;

  constructor(public inputFileSystem: { purge?(path: string): void }) {}

  /** Plugins that serve virtual files send their changes through this. */
  get watcher(): Watchpack {
    if (this.current) return this.current;
    const Watchpack = require("watchpack") as typeof WatchpackClass;
    return (this.current = new Watchpack(this.watcherOptions).on("aggregated", (changes, removals) => {
      this.pending.add(changes, removals);
      this.report?.();
    }));
  }

  watch(
    files: Iterable<string>,
    directories: Iterable<string>,
    missing: Iterable<string>,
    startTime: number,
    options: WatchOptions,
    onChanges: OnChanges,
    onFirstChange?: (file: string, time: number) => void,
  ): Watcher {
    if (options !== this.watcherOptions) this.close();
    this.watcherOptions = options;
    const { watcher } = this;
    // Plugins listen anew after each call, as they expect a new watcher.
    const pause = (): void => {
      this.report = undefined;
      watcher.removeAllListeners("change").removeAllListeners("remove");
    };
    pause();
    const tell = (file: string, time: unknown): void => {
      watcher.off("change", tell).off("remove", tell);
      onFirstChange?.(file, typeof time === "number" ? time : Date.now());
    };
    watcher.on("change", tell).on("remove", tell);
    this.report = () => {
      pause();
      const info = this.takeInfo(watcher);
      onChanges(null, info.fileTimeInfoEntries, info.contextTimeInfoEntries, info.changes, info.removals);
    };

    const lists = [files, directories, missing];
    if (!lists.every((list, index) => sameMembers(list, this.paths[index]))) {
      const [fileSet, directorySet, missingSet] = (this.paths = lists.map((list) => new Set(list)));
      watcher.watch({ files: fileSet, directories: directorySet, missing: missingSet, startTime });
      this.guardFolders(watcher, startTime);
    }
    // What changed during the build.
    if (!this.pending.isEmpty) setImmediate(() => this.pending.isEmpty || this.report?.());
    return { pause, close: () => this.close(), getInfo: () => this.takeInfo(watcher) };
  }

  private guardFolders(watcher: Watchpack, startTime: number): void {
    const { aggregateTimeout = 0, poll } = this.watcherOptions;
    const options = { delay: aggregateTimeout, poll: poll === true ? 5000 : poll || undefined };
    const { ignored } =
      (watcher as { watcherOptions?: { ignored?(path: string): boolean } }).watcherOptions ?? {};
    const [files, directories] = this.paths;
    const folders = new Set(directories);
    for (const file of files) if (!ignored?.(file)) folders.add(dirname(file));
    (this.guard ??= new FolderGuard(options, (moved) => this.noteMoved(moved))).guard(folders, startTime);
  }

  /** Every path in the folders is another now, and has to be watched anew. */
  private noteMoved(folders: string[]): void {
    const watcher = this.current as Watchpack;
    const isInside = (path: string): boolean =>
      folders.some((folder) => (path + sep).startsWith(folder + sep));
    const [files, directories, missing] = this.paths.map((paths) => [...paths].filter(isInside));
    const latest = watcher.getAggregated();
    this.pending.add(latest.changes, latest.removals);
    this.pending.add(
      [...files, ...directories, ...missing].filter((path) => existsSync(path)),
      [...files, ...directories].filter((path) => !existsSync(path)),
    );
    (watcher as EventEmitter).emit("change", folders[0], Date.now());
    this.stopWatching();
    this.report?.();
  }

  private stopWatching(): void {
    this.current?.close();
    this.guard?.close();
    this.current = this.guard = undefined;
    this.paths = [];
  }

  private close(): void {
    this.stopWatching();
    this.report = undefined;
    this.pending = new PathChanges();
  }

  private takeInfo(watcher: Watchpack): Required<WatcherInfo> & Pick<PathChanges, "changes" | "removals"> {
    const latest = watcher.getAggregated();
    const { changes, removals } = this.pending.add(latest.changes, latest.removals);
    this.pending = new PathChanges();
    for (const path of [...changes, ...removals]) this.inputFileSystem.purge?.(path);
    // Listing the times costs more than a whole small rebuild, and only some plugins read them.
    let collected = false;
    const collect = (): void => {
      if (collected) return;
      collected = true;
      watcher.collectTimeInfoEntries(files as never, folders as never);
    };
    const files: TimeInfoEntries = new LazyMap(collect);
    const folders: TimeInfoEntries = new LazyMap(collect);
    return { changes, removals, fileTimeInfoEntries: files, contextTimeInfoEntries: folders };
  }
}

/** `list` holds no path twice. */
function sameMembers(list: Iterable<string>, known: ReadonlySet<string> | undefined): boolean {
  let count = 0;
  for (const path of list) {
    if (!known?.has(path)) return false;
    count++;
  }
  return count === known?.size;
}
