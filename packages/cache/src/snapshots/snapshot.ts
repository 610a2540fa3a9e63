import { registerClass } from "@bundler/codec";

export type PathKind = "file" | "folder" | "missing";

/** A path, and a version that `Versions` gave it. */
export type Mark = readonly [kind: PathKind, path: string, version: string];

/** The state of some paths at one moment. It is plain data, and can be cached. */
export class Snapshot {
  constructor(
    readonly marks: readonly Mark[] = [],
    readonly startTime?: number,
  ) {}

  hasStartTime(): boolean {
    return this.startTime !== undefined;
  }

  getFileIterable(): Iterable<string> {
    return this.paths("file");
  }

  getContextIterable(): Iterable<string> {
    return this.paths("folder");
  }

  getMissingIterable(): Iterable<string> {
    return this.paths("missing");
  }

  hasAnyPath(paths: ReadonlySet<string>): boolean {
    return this.marks.some(([, path]) => paths.has(path));
  }

  private paths(kind: PathKind): Set<string> {
    return new Set(this.marks.filter((mark) => mark[0] === kind).map((mark) => mark[1]));
  }
}

registerClass(Snapshot, "Snapshot");
