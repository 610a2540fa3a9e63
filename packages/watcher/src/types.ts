export interface WatchOptions {
  /** Milliseconds to wait after a change for further ones. */
  aggregateTimeout?: number;
  followSymlinks?: boolean;
  ignored?: string | RegExp | string[];
  poll?: number | boolean;
  stdin?: boolean;
}

/** What a watcher knows of a path: `null` if it is missing, `"ignore"` if it counts as unchanged. */
export type TimeInfo = { safeTime?: number; timestamp?: number } | "ignore" | null;
export type TimeInfoEntries = Map<string, TimeInfo>;

export interface WatcherInfo {
  changes?: ReadonlySet<string> | null;
  removals?: ReadonlySet<string> | null;
  fileTimeInfoEntries?: TimeInfoEntries;
  contextTimeInfoEntries?: TimeInfoEntries;
}

export interface Watcher {
  close(): void;
  /** Stops calling back, and goes on noting changes for `getInfo`. */
  pause(): void;
  getInfo?(): WatcherInfo;
}

export type OnChanges = (
  error: Error | null,
  fileTimeInfoEntries?: TimeInfoEntries,
  contextTimeInfoEntries?: TimeInfoEntries,
  changes?: ReadonlySet<string>,
  removals?: ReadonlySet<string>,
) => void;

/** `compiler.watchFileSystem`, which plugins may wrap or replace. Each call of `watch` reports one batch of changes. */
export interface WatchFileSystem {
  watch(
    files: Iterable<string>,
    directories: Iterable<string>,
    missing: Iterable<string>,
    startTime: number,
    options: WatchOptions,
    onChanges: OnChanges,
    onFirstChange?: (file: string, time: number) => void,
  ): Watcher;
}
