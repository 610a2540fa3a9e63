import type { BuildInputs } from "./build-inputs";
import { perform, type Callback, type FileSource, type Reading } from "./file-calls";
import type { PathState } from "./file-states";
import type { PathClasses } from "./packages";
import { Snapshot } from "./snapshot";
import { Versions, type Comparison } from "./versions";

export interface TimestampEntry {
  safeTime: number;
  timestamp?: number;
  timestampHash?: string;
}

type Paths = Iterable<string> | null | undefined;
type Timestamp = TimestampEntry | "ignore" | null;

/** What plugins know as `compilation.fileSystemInfo`. It looks at each path once, until `clear`. */
export class FileSystemInfo {
  private readonly source: FileSource;
  private versions: Versions;
  private readonly fileTimestamps = new Map<string, Timestamp>();
  private readonly contextTimestamps = new Map<string, Timestamp>();

  /** `files` is a file system with callbacks, such as `node:fs`, or a `FileSource`. */
  constructor(
    files: object,
    private readonly classes: PathClasses = {},
  ) {
    this.source = "direct" in files ? (files as FileSource) : { direct: false, fileSystem: files };
    this.versions = new Versions(classes);
  }

  get fs(): object {
    return this.source.fileSystem;
  }

  clear(): void {
    this.versions = new Versions(this.classes);
    this.fileTimestamps.clear();
    this.contextTimestamps.clear();
  }

  /** A path that changed after `startTime` makes the snapshot invalid from the start. */
  createSnapshot(
    startTime: number | null | undefined,
    files: Paths,
    folders: Paths,
    missing: Paths,
    comparison: Comparison | null | undefined,
    callback: Callback<Snapshot>,
  ): void {
    const marking = this.versions.mark({ files, folders, missing }, startTime || Infinity, comparison ?? {});
    this.answer(marking, callback, (marks) => new Snapshot(marks, startTime || undefined));
  }

  checkSnapshotValid(snapshot: Snapshot, callback: Callback<boolean>): void {
    this.answer(this.versions.findChange(snapshot.marks), callback, (change) => !change);
  }

  mergeSnapshots(first: Snapshot, second: Snapshot): Snapshot {
    const marks = new Map([...first.marks, ...second.marks].map((mark) => [mark.join("\0"), mark]));
    const times = [first.startTime, second.startTime].filter((time) => time !== undefined);
    return new Snapshot([...marks.values()], times.length > 0 ? Math.min(...times) : undefined);
  }

  addFileTimestamps(timestamps: ReadonlyMap<string, Timestamp>): void {
    for (const [path, timestamp] of timestamps) this.fileTimestamps.set(path, timestamp);
  }

  addContextTimestamps(timestamps: ReadonlyMap<string, Timestamp>): void {
    for (const [path, timestamp] of timestamps) this.contextTimestamps.set(path, timestamp);
  }

  getFileTimestamp(path: string, callback: Callback<Timestamp>): void {
    if (this.fileTimestamps.has(path)) return callback(null, this.fileTimestamps.get(path));
    this.answer(
      this.versions.states.file(path),
      callback,
      (state) =>
        state && { safeTime: state.changedAt, timestamp: state.isFolder ? undefined : state.modifiedAt },
    );
  }

  getContextTimestamp(path: string, callback: Callback<Timestamp>): void {
    if (this.contextTimestamps.has(path)) return callback(null, this.contextTimestamps.get(path));
    this.answer(this.versions.states.tree(path), callback, (tree) => tree && treeTimestamp(tree));
  }

  getFileHash(path: string, callback: Callback<string | null>): void {
    this.answer(this.versions.states.fileHash(path, false), callback, (hash) => hash);
  }

  getContextHash(path: string, callback: Callback<string | null>): void {
    this.answer(this.versions.states.treeHash(path, false), callback, (hash) => hash);
  }

  getContextTsh(path: string, callback: Callback<(TimestampEntry & { hash: string }) | null>): void {
    this.getContextHash(path, (error, hash) => {
      if (!hash) return callback(error, null);
      this.answer(
        this.versions.states.tree(path),
        callback,
        (tree) => tree && { ...treeTimestamp(tree), hash },
      );
    });
  }

  /** The last argument is the callback. Optional requests, which may come before it, are treated like the others. */
  resolveBuildDependencies(
    context: string,
    requests: Iterable<string>,
    ...rest: [Callback<BuildInputs>] | [Paths, Callback<BuildInputs>]
  ): void {
    const [optional, callback] = rest.length === 1 ? [undefined, rest[0]] : rest;
    const { findBuildInputs } = require("./build-inputs") as typeof import("./build-inputs");
    try {
      process.nextTick(callback, null, findBuildInputs(context, [...requests, ...(optional ?? [])]));
    } catch (error) {
      process.nextTick(callback, error);
    }
  }

  private answer<T, R>(reading: Reading<T>, callback: Callback<R>, shape: (result: T) => R): void {
    perform(reading, this.source, (error, result) =>
      process.nextTick(callback, error ?? null, error ? undefined : shape(result as T)),
    );
  }
}

function treeTimestamp({ changedAt, stamp }: PathState): TimestampEntry {
  return { safeTime: changedAt, timestampHash: stamp };
}
