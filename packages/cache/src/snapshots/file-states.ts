import type { Stats } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../hash/digest-of";
import { readdir, readFile, stat, type Reading } from "./file-calls";

/** A file, or a folder with all that is in it, as it was when first looked at. */
export interface PathState {
  readonly isFolder: boolean;
  /** Made of sizes, times and inodes. It changes with the content, unless `settled` is false. */
  readonly stamp: string;
  readonly modifiedAt: number;
  /** The latest moment at which it may have changed. Unlike `modifiedAt`, a program can't set this. */
  readonly changedAt: number;
  /** Whether the last change is so long ago that a further one can't get the same time. */
  readonly settled: boolean;
  readonly identity: string | undefined;
  hash?: string;
}

interface TreeState extends PathState {
  readonly files: [name: string, path: string][];
}

/** The hashes that files had under their stamps. Kept from build to build, it saves reading unchanged files. */
export interface KnownHashes {
  get(path: string, stamp: string): string | undefined;
  set(path: string, stamp: string, hash: string): void;
}

/** Kernels give files the time of their last tick. */
const TICK = 20;
/** FAT, HFS+ and some network drives keep whole seconds, or pairs of them. */
const COARSE_TICK = 2000;

/** Looks at each path once, so that everything in one build sees one state of the files. */
export class FileStates {
  private readonly files = new Map<string, PathState | null>();
  private readonly trees = new Map<string, TreeState | null>();

  constructor(private readonly known?: KnownHashes) {}

  *file(path: string): Reading<PathState | null> {
    let state = this.files.get(path);
    if (state === undefined) {
      const stats = yield* stat(path);
      this.files.set(path, (state = stats ? stateOf(stats) : null));
    }
    return state;
  }

  *fileHash(path: string, trustStamps: boolean): Reading<string | null> {
    const state = yield* this.file(path);
    if (!state) return null;
    if (state.isFolder) return "directory";
    const known = state.hash ?? (trustStamps ? this.known?.get(path, state.stamp) : undefined);
    if (known) return known;
    const content = yield* readFile(path);
    if (content === undefined) return null;
    state.hash = digestOf(content);
    if (state.settled) this.known?.set(path, state.stamp, state.hash);
    return state.hash;
  }

  *tree(path: string): Reading<TreeState | null> {
    let tree = this.trees.get(path);
    if (tree === undefined) this.trees.set(path, (tree = yield* this.scan(path)));
    return tree;
  }

  *treeHash(path: string, trustStamps: boolean): Reading<string | null> {
    const tree = yield* this.tree(path);
    if (!tree || tree.hash) return tree?.hash ?? null;
    const lines = [];
    for (const [name, file] of tree.files) lines.push(`${name} ${yield* this.fileHash(file, trustStamps)}`);
    return (tree.hash = digestOf(lines.join("\n")));
  }

  /** Names that start with a dot are left out, as they are from contexts. */
  private *scan(root: string): Reading<TreeState | null> {
    const top = yield* this.file(root);
    if (!top) return null;
    const files: TreeState["files"] = [["", root]];
    const entered = new Set<string | undefined>();
    const stamps = [];
    let { modifiedAt, changedAt, settled } = top;
    for (const [name, path] of files) {
      const state = yield* this.file(path);
      if (!state) continue;
      stamps.push(state.isFolder ? name : `${name} ${state.stamp}`);
      modifiedAt = Math.max(modifiedAt, state.modifiedAt);
      changedAt = Math.max(changedAt, state.changedAt);
      settled &&= state.settled;
      // A link may lead to a folder that holds it.
      if (!state.isFolder || (state.identity && entered.has(state.identity))) continue;
      entered.add(state.identity);
      for (const inner of (yield* readdir(path)).toSorted())
        if (!inner.startsWith(".")) files.push([`${name}/${inner}`, join(path, inner)]);
    }
    return {
      ...top,
      stamp: digestOf(stamps.join("\n")),
      modifiedAt,
      changedAt,
      settled,
      files,
      hash: undefined,
    };
  }
}

function stateOf(stats: Stats): PathState {
  // Virtual file systems give only some of the fields.
  const modifiedAt = stats.mtimeMs ?? Number(stats.mtime ?? 0);
  const touchedAt = stats.ctimeMs ?? modifiedAt;
  const isCoarse = touchedAt % 1000 === 0 && modifiedAt % 1000 === 0;
  const changedAt = Math.floor(touchedAt) + (isCoarse ? COARSE_TICK : 0);
  const isFolder = stats.isDirectory();
  return {
    isFolder,
    stamp: `${stats.size} ${modifiedAt} ${touchedAt} ${stats.ino ?? ""}`,
    modifiedAt,
    changedAt,
    settled: modifiedAt > 0 && changedAt + TICK < Date.now(),
    identity: isFolder && stats.ino ? `${stats.dev} ${stats.ino}` : undefined,
    hash: undefined,
  };
}
