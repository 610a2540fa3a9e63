import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Compiler, MultiCompiler, MultiStats, Stats } from "@bundler/compiler";
import type { DevMiddlewareOptions, StatsOptions } from "@bundler/config";
import { createFsFromVolume, type IFs, Volume } from "memfs";

export type AnyCompiler = Compiler | MultiCompiler;
export type AnyStats = Stats | MultiStats;

interface Watcher {
  invalidate(): void;
  close(callback: () => void): void;
}

const NAME = "DevServer";
/** A page that is further behind than this many builds is loaded again. */
const KEPT_UPDATES = 50;

export function compilersOf(compiler: AnyCompiler): Compiler[] {
  return "compilers" in compiler ? compiler.compilers : [compiler];
}

export function statsOf(stats: AnyStats): Stats[] {
  return "stats" in stats ? stats.stats : [stats];
}

/** Keeps a compiler watching, with its output in memory. The public fields are webpack-dev-middleware's `context`. */
export class Builds {
  readonly outputFileSystem: IFs;
  /** Whether the files are those of a finished build. */
  state = false;
  stats: AnyStats | undefined;
  watching: Watcher | undefined;
  private waiting: ((stats?: AnyStats) => void)[] = [];

  constructor(
    readonly compiler: AnyCompiler,
    readonly options: DevMiddlewareOptions,
    private readonly report: (stats: AnyStats) => void = (stats) => this.print(stats),
  ) {
    this.outputFileSystem = options.outputFileSystem ?? createFsFromVolume(new Volume());
    for (const part of compilersOf(compiler)) {
      part.outputFileSystem = this.outputFileSystem as Compiler["outputFileSystem"];
      part.hooks.invalid.tap(NAME, () => void (this.state = false));
      part.hooks.watchRun.tap(NAME, () => void (this.state = false));
      this.dropOldUpdates(part);
      if (options.writeToDisk) copyToDisk(part, options.writeToDisk);
    }
    // The callback of several compilers gets only those that were built again, but this hook gets all.
    compiler.hooks.done.tap(NAME, (stats: AnyStats) => {
      this.stats = stats;
      this.release();
    });
  }

  start(): void {
    const { compiler } = this;
    const ended = (error?: Error | null, stats?: AnyStats) => {
      if (stats && !error) return this.report(stats);
      compiler.getInfrastructureLogger("bundler").error(error);
      this.release();
    };
    this.watching =
      "compilers" in compiler
        ? compiler.watch(
            compiler.options.map(({ watchOptions }) => watchOptions),
            ended,
          )
        : compiler.watch(compiler.options.watchOptions, ended);
  }

  whenReady(callback: (stats?: AnyStats) => void): void {
    if (this.state) callback(this.stats);
    else this.waiting.push(callback);
  }

  stat(file: string): { isFile(): boolean; mtime: Date } | undefined {
    try {
      return this.outputFileSystem.statSync(file, { throwIfNoEntry: false });
    } catch {
      // Not every file system takes the option, and a URL may give a name that no file can have.
      return undefined;
    }
  }

  async close(): Promise<void> {
    const { watching } = this;
    this.watching = undefined;
    if (watching) await new Promise<void>((resolve) => watching.close(() => resolve()));
  }

  private release(): void {
    this.state = true;
    // A callback that throws must not fail the build.
    for (const callback of this.waiting.splice(0)) process.nextTick(() => this.whenReady(callback));
  }

  private print(stats: AnyStats): void {
    const own = ({ compilation }: Stats) => this.options.stats ?? (compilation.options.stats as StatsOptions);
    const text = stats.toString("stats" in stats ? { children: stats.stats.map(own) } : own(stats));
    if (text) console.log(text);
  }

  private dropOldUpdates(compiler: Compiler): void {
    const generations: string[][] = [];
    compiler.hooks.afterEmit.tap(NAME, (compilation) => {
      const updates = compilation.getAssets().filter(({ info }) => info.hotModuleReplacement);
      const folder = compilation.getPath(compiler.outputPath);
      const names = updates.flatMap(({ name, info }) => [name, info.related?.sourceMap ?? []].flat());
      if (names.length > 0) generations.push(names.map((name) => join(folder, name.replace(/\?.*/s, ""))));
      const old = generations.length > KEPT_UPDATES ? (generations.shift() as string[]) : [];
      for (const file of old)
        if (!generations.some((files) => files.includes(file)) && this.stat(file))
          this.outputFileSystem.unlinkSync(file);
    });
  }
}

function copyToDisk({ hooks }: Compiler, wanted: true | ((file: string) => boolean)): void {
  hooks.assetEmitted.tapPromise(NAME, async (_name, { targetPath, content }) => {
    if (wanted !== true && !wanted(targetPath)) return;
    await mkdir(dirname(targetPath), { recursive: true });
    await writeFile(targetPath, content);
  });
}
