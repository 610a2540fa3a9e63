import type { Reading } from "./file-calls";
import { FileStates, type KnownHashes, type PathState } from "./file-states";
import { Packages, type PathClasses } from "./packages";
import type { Mark, PathKind } from "./snapshot";

/** With both, a path has changed if its content has, and its content is read only if its times have changed. */
export interface Comparison {
  timestamp?: boolean;
  hash?: boolean;
}

export interface PathLists {
  files?: Iterable<string> | null;
  folders?: Iterable<string> | null;
  missing?: Iterable<string> | null;
}

/** A version starts with the way in which it was taken. */
const enum Way {
  Immutable = "i",
  Package = "p",
  Existence = "e",
  Stamp = "t",
  Hash = "h",
  /** A hash that no stamp may stand in for. */
  Content = "c",
  /** The path changed while it was in use, so nobody knows which state was read. */
  Unsure = "?",
}

/** Gives paths versions, and tells later whether they still have them. */
export class Versions {
  readonly states: FileStates;
  private readonly packages: Packages;

  constructor(classes: PathClasses = {}, known?: KnownHashes) {
    this.states = new FileStates(known);
    this.packages = new Packages(classes);
  }

  /** Marks paths that were read at some time after `since`. */
  *mark(
    { files, folders, missing }: PathLists,
    since: number,
    forFiles: Comparison,
    forFolders = forFiles,
  ): Reading<Mark[]> {
    const marks: Mark[] = [];
    const lists = [
      ["file", files],
      ["folder", folders],
      ["missing", missing],
    ] as const;
    for (const [kind, paths] of lists) {
      for (const path of paths ?? []) {
        const way = yield* this.wayFor(kind, path, since, kind === "folder" ? forFolders : forFiles);
        marks.push([kind, path, way + (yield* this.read(kind, path, way))]);
      }
    }
    return marks;
  }

  /** The first mark that no longer holds. */
  *findChange(marks: readonly Mark[]): Reading<Mark | undefined> {
    for (const mark of marks) {
      const way = mark[2][0] as Way;
      if (way === Way.Unsure || way + (yield* this.read(mark[0], mark[1], way)) !== mark[2]) return mark;
    }
    return undefined;
  }

  private *wayFor(
    kind: PathKind,
    path: string,
    since: number,
    { hash, timestamp }: Comparison,
  ): Reading<Way> {
    if (this.packages.isImmutable(path)) return Way.Immutable;
    if (yield* this.packages.versionOf(path)) return Way.Package;
    const state = yield* this.stateOf(kind, path);
    // Resolvers list the folders on their way as files.
    if (state?.isFolder && kind === "file") return Way.Existence;
    if (state && state.changedAt > since) return Way.Unsure;
    if (kind === "missing") return Way.Existence;
    if (hash) return timestamp ? Way.Hash : Way.Content;
    return state && !state.settled ? Way.Hash : Way.Stamp;
  }

  private *read(kind: PathKind, path: string, way: Way): Reading<unknown> {
    const { states } = this;
    switch (way) {
      case Way.Hash:
      case Way.Content:
        return yield* kind === "folder"
          ? states.treeHash(path, way === Way.Hash)
          : states.fileHash(path, way === Way.Hash);
      case Way.Stamp:
        return (yield* this.stateOf(kind, path))?.stamp;
      case Way.Package:
        return yield* this.packages.versionOf(path);
      case Way.Existence:
        return (yield* states.file(path))?.isFolder;
      default:
        return "";
    }
  }

  private stateOf(kind: PathKind, path: string): Reading<PathState | null> {
    return kind === "folder" ? this.states.tree(path) : this.states.file(path);
  }
}

/** Whether the mark can never hold, because its path changed while it was in use. */
export function isUnsure(mark: Mark): boolean {
  return mark[2] === Way.Unsure;
}
