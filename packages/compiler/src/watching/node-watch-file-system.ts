import type { InputFileSystem } from "@bundler/resolver";
import type WatchpackClass from "watchpack";
import { LazyMap } from "./lazy-map";
import type {
  OnChanges,
  TimeInfoEntries,
  Watcher,
  WatcherInfo,
  WatchFileSystem,
  WatchOptions,
} from "./types";

type Watchpack = InstanceType<typeof WatchpackClass>;

/** Watches the disk. */
export class NodeWatchFileSystem implements WatchFileSystem {
  watcherOptions: WatchOptions = { aggregateTimeout: 0 };
  private current: Watchpack | null | undefined = undefined;

  constructor(public inputFileSystem: Pick<InputFileSystem, "purge">) {}

  /** Plugins that serve virtual files send their changes through this. */
  get watcher(): Watchpack | null {
    return this.current === undefined ? (this.current = createWatchpack(this.watcherOptions)) : this.current;
  }

  set watcher(watcher: Watchpack | null) {
    this.current = watcher;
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
    const previous = this.current;
    const watcher = (this.current = createWatchpack(options));
    if (onFirstChange) {
      let told = false;
      const tell = (file: string, time: unknown): void => {
        if (!told) onFirstChange(file, typeof time === "number" ? time : Date.now());
        told = true;
      };
      watcher.on("change", tell).on("remove", tell);
    }
    watcher.once("aggregated", (changes: Set<string>, removals: Set<string>) => {
      watcher.pause();
      const info = this.infoOf(watcher, changes, removals);
      onChanges(null, info.fileTimeInfoEntries, info.contextTimeInfoEntries, changes, removals);
    });
    watcher.watch({ files, directories, missing, startTime });
    // Closed last, so that the system's watchers are handed over, and no change falls between the two.
    previous?.close();

    return {
      pause: () => watcher.pause(),
      close: () => {
        watcher.close();
        if (this.current === watcher) this.current = null;
      },
      getInfo: () => this.infoOf(watcher, watcher.aggregatedChanges, watcher.aggregatedRemovals),
    };
  }

  private infoOf(watcher: Watchpack, changes: Set<string>, removals: Set<string>): WatcherInfo {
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

function createWatchpack(options: WatchOptions): Watchpack {
  const Class = require("watchpack") as typeof WatchpackClass;
  return new Class(options);
}
