import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Compiler } from "@bundler/compiler";
import { type Inputs, PATH_KINDS, type PathKind } from "@bundler/watcher";

interface FileStats {
  mtimeMs: number;
  ctimeMs?: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** For each folder that has been looked at: which one it is, and when it took the place of another. */
export type FolderHistory = Map<string, { identity: string; movedAt: number }>;

/** One build's view of the disk, for paths that no watcher vouches for. */
export class Disk {
  private readonly stats = new Map<string, FileStats | undefined>();
  private readonly moves = new Map<string, number>();

  constructor(
    private readonly files: Compiler["files"],
    private readonly history: FolderHistory,
  ) {}

  /** `found` is a file that only has to be there. */
  haveChanged(inputs: Inputs, since: number, found?: string): boolean {
    for (const kind of PATH_KINDS) {
      for (const path of inputs[kind]) {
        if (this.hasChanged(path, kind, since) && !(path === found && this.isPlainFile(path))) return true;
      }
    }
    return false;
  }

  hasChanged(path: string, kind: PathKind, since: number): boolean {
    const stats = this.stat(path);
    if (!stats) return kind !== "missing";
    if (isNewer(stats, since) || isAfter(this.movedAt(dirname(path)), since)) return true;
    return kind === "folders" && stats.isDirectory() && this.holdsNewer(path, since);
  }

  /** Whether there is a file at the path, with no link on the way to it. */
  isPlainFile(path: string): boolean {
    if (!this.stat(path)?.isFile()) return false;
    return !this.files.direct || attempt(() => realpathSync.native(path)) === path;
  }

  /** A folder's time doesn't tell of a change deep in it. */
  private holdsNewer(folder: string, since: number): boolean {
    if (!this.files.direct) return true;
    const entries = attempt(() => readdirSync(folder, { withFileTypes: true }));
    return (
      !entries ||
      entries.some((entry) =>
        this.hasChanged(join(folder, entry.name), entry.isDirectory() ? "folders" : "files", since),
      )
    );
  }

  /** When a folder, or one above it, last took the place of another. The files in it keep their times when it does. */
  private movedAt(folder: string): number {
    let time = this.moves.get(folder);
    if (time !== undefined || !this.files.direct) return time ?? 0;
    const above = dirname(folder);
    time = above === folder ? 0 : Math.max(this.movedAt(above), this.ownMove(folder));
    this.moves.set(folder, time);
    return time;
  }

  private ownMove(folder: string): number {
    const own = attempt(() => lstatSync(folder));
    const target = own?.isSymbolicLink() ? attempt(() => statSync(folder)) : own;
    if (!own || !target) return 0;
    const identity = `${own.ino} ${target.dev} ${target.ino} ${target.birthtimeMs}`;
    const known = this.history.get(folder);
    if (known?.identity === identity) return known.movedAt;
    // A rename sets the change time alone, where a new entry in the folder sets both.
    const wasRenamed = own !== target || own.ctimeMs > own.mtimeMs;
    const movedAt = known ? Date.now() : wasRenamed ? own.ctimeMs : 0;
    this.history.set(folder, { identity, movedAt });
    return movedAt;
  }

  private stat(path: string): FileStats | undefined {
    if (!this.stats.has(path))
      this.stats.set(
        path,
        attempt(() => this.readStats(path)),
      );
    return this.stats.get(path);
  }

  private readStats(path: string): FileStats | undefined {
    const { direct, fileSystem } = this.files;
    if (!direct) return (fileSystem as { statSync?(path: string): FileStats | undefined }).statSync?.(path);
    const own = lstatSync(path, { throwIfNoEntry: false });
    if (!own?.isSymbolicLink()) return own;
    const target = statSync(path);
    target.ctimeMs = Math.max(target.ctimeMs, own.ctimeMs);
    return target;
  }
}

/** The change time moves when a file is renamed into place or given an older modification time. */
function isNewer({ mtimeMs, ctimeMs = 0 }: FileStats, since: number): boolean {
  return isAfter(Math.max(mtimeMs, ctimeMs), since);
}

/** A file system's clock lags by a tick, and some count in whole seconds. A time that is no number counts as new. */
function isAfter(time: number, since: number): boolean {
  return !(time < since - (time % 1000 === 0 ? 2000 : 20));
}

/** A path that can't be read is as good as absent. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
