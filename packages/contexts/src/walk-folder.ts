import { join } from "node:path";
import { promisify } from "node:util";
import type { InputFileSystem } from "@bundler/resolver";

export interface FolderWalk {
  /** Chooses among the names in one folder. */
  names(all: string[]): string[];
  /** Whether to look at a file or folder. `request` is its path from the root, as in `./a/b.js`. */
  admits(path: string, request: string, isFolder: boolean): boolean;
}

interface Stats {
  isDirectory(): boolean;
  isFile(): boolean;
}

/** The files in and under a folder, as requests relative to it. Links are followed, unless they lead in a circle. */
export async function walkFolder(
  fileSystem: InputFileSystem,
  root: string,
  walk: FolderWalk,
): Promise<string[]> {
  const ask = <Answer>(method: Function) =>
    promisify(method.bind(fileSystem)) as (path: string) => Promise<Answer>;
  const readdir = ask<string[]>(fileSystem.readdir);
  const stat = ask<Stats>(fileSystem.stat);
  const realpath = fileSystem.realpath ? ask<string>(fileSystem.realpath) : async (path: string) => path;

  async function visit(folder: string, prefix: string, above: string[]): Promise<string[]> {
    const real = await realpath(folder);
    if (above.includes(real)) return [];
    // macOS lists names in decomposed form, and sources have them composed.
    const names = walk.names((await readdir(folder)).map((name) => name.normalize("NFC")));
    const found = names.sort().map(async (name) => {
      const [path, request] = [join(folder, name), `${prefix}/${name}`];
      const stats = await stat(path).catch(ignoreBrokenLink);
      if (!stats || !walk.admits(path, request, stats.isDirectory())) return [];
      if (stats.isDirectory()) return visit(path, request, [...above, real]);
      return stats.isFile() ? [request] : [];
    });
    return (await Promise.all(found)).flat();
  }
  return visit(root, ".", []);
}

function ignoreBrokenLink(error: NodeJS.ErrnoException): undefined {
  if (error.code === "ENOENT" || error.code === "ELOOP") return undefined;
  throw error;
}
