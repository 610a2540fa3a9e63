import { type FSWatcher, lstatSync, statSync, watch } from "node:fs";
import { dirname } from "node:path";

const POLL_MILLISECONDS = 1000;

export interface GuardOptions {
  /** How long to wait after an event. Swapping a folder takes two renames. */
  delay: number;
  /** Look at this interval, and ask for no events. */
  poll: number | undefined;
}

/**
 * Notices when a folder above a watched path, or a link on the way to it, gives its place to another. The files in it hear
 * nothing of that, and their watchers go on listening to the old ones.
 */
export class FolderGuard {
  private identities = new Map<string, string | undefined>();
  /** By the folder that holds guarded ones. None, where those are polled. */
  private readonly watchers = new Map<string, FSWatcher | undefined>();
  private readonly suspects = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private poller: NodeJS.Timeout | undefined;

  constructor(
    private readonly options: GuardOptions,
    private readonly onMoved: (folders: string[]) => void,
  ) {}

  /** Guards these folders and all above them. One that has been renamed since `startTime` is reported at once. */
  guard(folders: Iterable<string>, startTime: number): void {
    const earlier = this.identities;
    const identities = (this.identities = new Map());
    for (let folder of folders) {
      for (; !identities.has(folder) && dirname(folder) !== folder; folder = dirname(folder)) {
        const known = earlier.get(folder);
        const found = known ? undefined : identify(folder);
        const isLate = found && found.renamedAt > startTime;
        identities.set(folder, isLate ? "replaced" : (known ?? found?.identity));
        if (isLate) this.suspect(folder);
      }
    }
    const parents = new Set(
      [...identities].flatMap(([folder, identity]) => (identity ? dirname(folder) : [])),
    );
    for (const [parent, watcher] of this.watchers) {
      if (parents.has(parent)) continue;
      watcher?.close();
      this.watchers.delete(parent);
    }
    for (const parent of parents)
      if (!this.watchers.has(parent)) this.watchers.set(parent, this.listen(parent));
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher?.close();
    this.watchers.clear();
    this.identities.clear();
    clearTimeout(this.timer);
    clearInterval(this.poller);
    this.timer = this.poller = undefined;
  }

  /** Only Linux makes a second watcher on a folder cheap. */
  private listen(parent: string): FSWatcher | undefined {
    if (process.platform === "linux" && !this.options.poll) {
      const prefix = parent.endsWith("/") ? parent : `${parent}/`;
      try {
        return watch(parent, { persistent: false }, (_, name) => this.suspect(prefix + name)).on(
          "error",
          () => {},
        );
      } catch {
        // A folder above the project may be closed to us, or the system may be out of watchers.
      }
    }
    this.poller ??= setInterval(() => this.poll(), this.options.poll ?? POLL_MILLISECONDS).unref();
    return undefined;
  }

  private poll(): void {
    for (const folder of this.identities.keys())
      if (!this.watchers.get(dirname(folder))) this.suspect(folder);
  }

  private suspect(folder: string): void {
    if (!this.identities.get(folder)) return;
    this.suspects.add(folder);
    this.timer ??= setTimeout(() => this.check(), this.options.delay).unref();
  }

  private check(): void {
    const moved = [...this.suspects].filter((folder) => {
      const known = this.identities.get(folder);
      return known && known !== identify(folder)?.identity;
    });
    this.suspects.clear();
    this.timer = undefined;
    if (moved.length > 0) this.onMoved(moved);
  }
}

function identify(folder: string): { identity: string; renamedAt: number } | undefined {
  try {
    const own = lstatSync(folder);
    const target = own.isSymbolicLink() ? statSync(folder) : own;
    // A rename sets the change time alone, where a new entry in the folder sets both.
    const renamedAt = own !== target || own.ctimeMs > own.mtimeMs ? own.ctimeMs : 0;
    return { identity: `${own.ino} ${target.dev} ${target.ino}`, renamedAt };
  } catch {
    return undefined;
  }
}
