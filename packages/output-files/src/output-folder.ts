import nodeFs = require("node:fs");
import * as path from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { awaited } from "@bundler/hooks";
import { removeLeftovers } from "./leftovers";
import { replaceFile, sizeOfAll, statOnDisk } from "./replace-file";

export { sizeOfAll };

type Done<T = void> = (error: NodeJS.ErrnoException | null, result?: T) => void;

/** Text, or bytes in pieces: joining those of a large file would cost as much as writing it. */
type Content = string | readonly Buffer[];

export interface FileStats {
  size: number | bigint;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** The part of `node:fs` that writing needs. memfs has it too. */
export interface OutputFileSystem {
  mkdir(path: string, callback: Done): void;
  writeFile(path: string, content: Buffer | string, callback: Done): void;
  readFile(path: string, callback: Done<Buffer | string>): void;
  stat(path: string, callback: Done<FileStats>): void;
  lstat?(path: string, callback: Done<FileStats>): void;
  readdir?(path: string, callback: Done<(string | Buffer)[]>): void;
  unlink?(path: string, callback: Done): void;
  rmdir?(path: string, callback: Done): void;
}

export const diskFileSystem = nodeFs as OutputFileSystem;

/** Writes files. On the disk, each replaces the old one in one step, so that nobody reads half of it. */
export class OutputFolder {
  private readonly made = new Set<string>();

  constructor(private readonly fs: OutputFileSystem) {}

  async make(folder: string): Promise<void> {
    if (this.made.has(folder)) return;
    try {
      await this.makeOne(folder).catch(async (error: NodeJS.ErrnoException) => {
        if (error.code !== "ENOENT" || path.dirname(folder) === folder) throw error;
        await this.make(path.dirname(folder));
        await this.makeOne(folder);
      });
    } catch (cause) {
      throw failure(`make the folder ${folder}`, cause);
    }
    this.made.add(folder);
    if (this.fs === diskFileSystem) removeLeftovers(folder);
  }

  private async makeOne(folder: string): Promise<void> {
    try {
      // A small build is spared the start of Node's thread pool.
      if (this.fs === diskFileSystem) nodeFs.mkdirSync(folder);
      else await awaited((done) => this.fs.mkdir(folder, done));
    } catch (error) {
      // memfs and the BSDs answer EISDIR for a root that exists.
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EEXIST" && code !== "EISDIR") throw error;
    }
  }

  /** None, if there is no such file. */
  async sizeOf(file: string): Promise<number | undefined> {
    const stats =
      this.fs === diskFileSystem
        ? statOnDisk(file)
        : await awaited<FileStats>((done) => this.fs.stat(file, done)).catch(() => undefined);
    return stats?.isFile() ? Number(stats.size) : undefined;
  }

  async holds(file: string, content: Content): Promise<boolean> {
    const pieces = piecesOf(content);
    if ((await this.sizeOf(file)) !== sizeOfAll(pieces)) return false;
    const old = await awaited<Buffer | string>((done) => this.fs.readFile(file, done)).catch(() => undefined);
    return (
      old !== undefined && Buffer.concat(pieces).equals(typeof old === "string" ? Buffer.from(old) : old)
    );
  }

  async write(file: string, content: Content): Promise<void> {
    const pieces = piecesOf(content);
    await this.make(path.dirname(file));
    try {
      if (this.fs === diskFileSystem) replaceFile(file, pieces);
      else await awaited((done) => this.fs.writeFile(file, Buffer.concat(pieces), done));
    } catch (cause) {
      throw failure(`write ${file}`, cause);
    }
  }
}

function piecesOf(content: Content): readonly Buffer[] {
  return typeof content === "string" ? [Buffer.from(content)] : content;
}

const REASONS: Partial<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "a folder has that name",
  ENOTDIR: "a file stands where its path needs a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
};

function failure(action: string, cause: unknown): Error {
  if (cause instanceof Diagnostic) return cause;
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new Diagnostic(`Can't ${action}: ${REASONS[code] ?? message}.`, { code: "write-failed", cause });
}
