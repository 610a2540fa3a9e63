import {
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { decodeText } from "./decode-text";
import type { PackageData } from "./types";

/** Thrown where listings can't tell what the file system would answer. The request then goes to enhanced-resolve. */
export const DECLINED = Symbol("declined");

export type EntryKind = "file" | "folder" | "link" | undefined;

export interface PackageFile {
  folder: Folder;
  path: string;
  data: PackageData;
}

const MAY_IGNORE_CASE = process.platform !== "linux";

/** A directory, which may not exist. It is listed once, and everything derived from the listing is kept. */
export class Folder {
  /** The path with a separator at its end. */
  readonly prefix: string;
  private listing?: Map<string, EntryKind> | "unreadable";
  private foldedNames?: Set<string>;
  private children?: Map<string, Folder>;
  private target?: string;
  private real?: string;
  private nearest?: PackageFile | null;
  private tsconfig?: string | null;

  constructor(
    readonly path: string,
    readonly name: string,
    readonly parent: Folder | undefined,
  ) {
    this.prefix = path.endsWith(sep) ? path : path + sep;
  }

  child(name: string): Folder {
    this.children ??= new Map();
    let child = this.children.get(name);
    if (!child) this.children.set(name, (child = new Folder(this.prefix + name, name, this)));
    return child;
  }

  get exists(): boolean {
    return !this.parent || this.parent.kindOf(this.name) === "folder";
  }

  /** Where this entry points, given that it is a link. */
  get linkTarget(): string {
    return (this.target ??= resolve(realpathSync(dirname(this.path)), readlinkSync(this.path)));
  }

  /** What `name` is, after following a link. */
  kindOf(name: string): EntryKind {
    const kind = this.entry(name);
    if (kind !== "link") return kind;
    try {
      return kindOf(statSync(this.prefix + name));
    } catch {
      return undefined;
    }
  }

  isLink(name: string): boolean {
    return this.entry(name) === "link";
  }

  /** The path of an existing entry, with every link followed. */
  realPathOf(name: string): string {
    if (this.isLink(name)) return realpathSync(this.prefix + name);
    this.real ??= this.parent ? this.parent.realPathOf(this.name) + sep : this.prefix;
    return this.real + name;
  }

  /** The nearest package.json, here or above. */
  get packageFile(): PackageFile | undefined {
    if (this.nearest === undefined) {
      this.nearest =
        this.kindOf("package.json") === "file" ? this.readPackageFile() : (this.parent?.packageFile ?? null);
    }
    return this.nearest ?? undefined;
  }

  /** The text of the nearest tsconfig.json, here or above. */
  get tsconfigText(): string | undefined {
    if (this.tsconfig === undefined) {
      const isHere = this.kindOf("tsconfig.json") !== undefined;
      this.tsconfig = isHere
        ? readFileSync(`${this.prefix}tsconfig.json`, "utf8")
        : (this.parent?.tsconfigText ?? null);
    }
    return this.tsconfig ?? undefined;
  }

  private readPackageFile(): PackageFile {
    const path = `${this.prefix}package.json`;
    const { text } = decodeText(readFileSync(path));
    let data: unknown;
    try {
      data = JSON.parse(text);
    } catch {
      throw DECLINED;
    }
    if (typeof data !== "object" || data === null) throw DECLINED;
    return { folder: this, path, data: data as PackageData };
  }

  private entry(name: string): EntryKind {
    const listing = (this.listing ??= this.list());
    if (listing === "unreadable") return kindOf(lstatSync(this.prefix + name, { throwIfNoEntry: false }));
    const kind = listing.get(name);
    if (kind === undefined && MAY_IGNORE_CASE) {
      this.foldedNames ??= new Set(Array.from(listing.keys(), fold));
      if (this.foldedNames.has(fold(name))) throw DECLINED;
    }
    return kind;
  }

  private list(): Map<string, EntryKind> | "unreadable" {
    const listing = new Map<string, EntryKind>();
    if (!this.exists) return listing;
    try {
      for (const entry of readdirSync(this.path, { withFileTypes: true }))
        listing.set(entry.name, kindOf(entry));
      return listing;
    } catch {
      // A folder can allow entering without allowing listing, as home folders often do.
      return "unreadable";
    }
  }
}

/** The folders that have been looked at since the last purge. */
export class FolderTree {
  private readonly folders = new Map<string, Folder>();

  at(path: string): Folder {
    let folder = this.folders.get(path);
    if (!folder) {
      const normal = resolve(path);
      const above = dirname(normal);
      if (normal !== path) folder = this.at(normal);
      else folder = above === path ? new Folder(path, "", undefined) : this.at(above).child(basename(path));
      this.folders.set(path, folder);
    }
    return folder;
  }
}

function kindOf(entry: Dirent | Stats | undefined): EntryKind {
  if (entry?.isFile()) return "file";
  if (entry?.isDirectory()) return "folder";
  return entry?.isSymbolicLink() ? "link" : undefined;
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}
