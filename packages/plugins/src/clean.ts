import * as path from "node:path";
import {
  awaited,
  type Compilation,
  type Compiler,
  fileOfAsset,
  type OutputFileSystem,
  perCompilation,
} from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { SyncBailHook } from "@bundler/hooks";

export interface CleanOptions {
  /** Only log what would be removed. */
  dry?: boolean;
  /** Paths to spare, relative to the output folder. A string is a prefix. */
  keep?: RegExp | string | ((path: string) => boolean | undefined);
}

interface Entry {
  /** Relative to the output folder, with forward slashes. */
  name: string;
  isFolder: boolean;
}

const NAME = "CleanPlugin";
/** How long a page has to fetch a hot update. */
const HOT_UPDATE_LIFE = 10_000;

/** Removes from the output folder what the build doesn't write. */
export class CleanPlugin {
  static readonly getCompilationHooks = perCompilation(() => ({
    /** Returns true for a path that is to stay. */
    keep: new SyncBailHook<[string], boolean | void>(["path"]),
  }));

  constructor(public options: CleanOptions = {}) {}

  apply(compiler: Compiler): void {
    /** The files of earlier builds, each with the time until which it stays. */
    let written: Map<string, number> | undefined;
    let writtenTo: string | undefined;
    compiler.hooks.emit.tapPromise({ name: NAME, stage: 100 }, async (compilation) => {
      const folder = compilation.getPath(compiler.outputPath);
      const earlier = folder === writtenTo ? written : undefined;
      const wanted = wantedFiles(compilation, earlier);
      const isKept = (name: string): boolean => wanted.has(name) || this.isSpared(compilation, name);
      const stale = await findStale(compiler.outputFileSystem, folder, isKept, earlier);
      if (!this.options.dry) refuseToRemoveSources(compilation, folder, stale);
      await this.remove(compilation, folder, stale);
      [written, writtenTo] = [wanted, folder];
    });
  }

  private isSpared(compilation: Compilation, name: string): boolean {
    const verdict = CleanPlugin.getCompilationHooks(compilation).keep.call(name);
    if (verdict !== undefined) return verdict;
    const { keep } = this.options;
    if (typeof keep === "string") return name.startsWith(keep);
    return keep instanceof RegExp ? name.search(keep) >= 0 : Boolean(keep?.(name));
  }

  private async remove(compilation: Compilation, folder: string, stale: readonly Entry[]): Promise<void> {
    const fs = compilation.compiler.outputFileSystem;
    const logger = compilation.getLogger("webpack.CleanPlugin");
    for (const { name, isFolder } of stale) {
      if (this.options.dry) {
        logger.info(`${name} will be removed`);
        continue;
      }
      const target = path.join(folder, name);
      await awaited((done) => fs[isFolder ? "rmdir" : "unlink"]?.(target, done)).catch((cause) => {
        if (cause.code === "ENOENT") return;
        throw new Diagnostic(`output.clean can't remove ${target}: ${cause.code}.`, {
          code: "clean-failed",
          cause,
        });
      });
      logger.log(`${name} was removed`);
    }
  }
}

function wantedFiles(
  compilation: Compilation,
  earlier: Map<string, number> | undefined,
): Map<string, number> {
  const now = Date.now();
  const wanted = new Map([...(earlier ?? [])].filter(([, until]) => until > now));
  for (const { name, info } of compilation.getAssets()) {
    const file = path.posix.normalize(fileOfAsset(name).replaceAll("\\", "/")).replace(/^\//, "");
    wanted.set(file, info.hotModuleReplacement ? now + HOT_UPDATE_LIFE : 0);
  }
  return wanted;
}

/**
 * Lists what is to go, each folder after its content. A link is a file like any other, and is never followed. After
 * the first build, only that build's files are looked for, so that what others have put there since stays.
 */
async function findStale(
  fs: OutputFileSystem,
  root: string,
  isKept: (name: string) => boolean,
  earlier: Map<string, number> | undefined,
): Promise<Entry[]> {
  const { readdir, lstat = fs.stat } = fs;
  if (!readdir || !fs.unlink || !fs.rmdir) {
    throw new Diagnostic("output.clean needs an output file system with readdir, unlink and rmdir.", {
      code: "clean-failed",
    });
  }
  const suspects = earlier && withFolders([...earlier.keys()].filter((name) => !isKept(name)));
  const stale: Entry[] = [];
  /** Returns whether all that the folder holds is to go. */
  const visit = async (folder: string): Promise<boolean> => {
    const list = await awaited<(string | Buffer)[]>((done) =>
      readdir.call(fs, path.join(root, folder), done),
    ).catch((error) => (error.code === "ENOENT" ? [] : Promise.reject(error)));
    let isEmptied = true;
    for (const child of list ?? []) {
      const name = folder ? `${folder}/${child}` : `${child}`;
      const stats =
        suspects?.has(name) === false || isKept(name)
          ? undefined
          : await awaited<{ isDirectory(): boolean }>((done) => lstat.call(fs, path.join(root, name), done));
      if (stats && (!stats.isDirectory() || (await visit(name))))
        stale.push({ name, isFolder: stats.isDirectory() });
      else isEmptied = false;
    }
    return isEmptied;
  };
  if (suspects?.size !== 0) await visit("");
  return stale;
}

function withFolders(files: readonly string[]): Set<string> {
  const names = new Set(files);
  for (const name of names) if (name.includes("/")) names.add(name.slice(0, name.lastIndexOf("/")));
  return names;
}

function refuseToRemoveSources(compilation: Compilation, folder: string, stale: readonly Entry[]): void {
  const { outputFileSystem, context } = compilation.compiler;
  const disk = require("node:fs") as typeof import("node:fs");
  // A file system in memory holds no sources, whatever its paths are.
  if (stale.length === 0 || (outputFileSystem as object) !== disk) return;
  const real = disk.realpathSync(folder);
  const sources = new Set<string | null>([disk.existsSync(context) ? disk.realpathSync(context) : context]);
  for (const module of compilation.modules) {
    for (const part of (module as { modules?: (typeof module)[] }).modules ?? [module]) {
      sources.add(part.nameForCondition());
    }
  }
  const paths = ["", ...stale.map(({ name }) => name)].flatMap((name) => [
    path.join(real, name),
    path.join(folder, name),
  ]);
  const source = paths.find((file) => sources.has(file));
  if (source === undefined) return;
  throw new Diagnostic(`output.clean would remove the project's own files: ${source}.`, {
    code: "clean-refused",
    hint: "Set output.path to a folder that holds only output, or spare the sources with output.clean.keep.",
  });
}
