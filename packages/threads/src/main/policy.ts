import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Compiler } from "@bundler/compiler";
import type { Workers } from "./workers";

/** A worker costs about as much to start and to warm up as parsing this many bytes does. */
const START_AFTER_BYTES = 6_000_000;
/** What opening a file and setting up its parse cost, in bytes of parsing. */
const BYTES_PER_FILE = 2_000;
/** A project with fewer source files keeps its loaders on the main thread. */
const LARGE_PROJECT = 100;
const MAX_FOLDERS_LISTED = 300;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|s[ac]ss|less|css)$/;
/** The main thread also resolves and links, so it can't feed more than these. */
const MAX_PARSING_THREADS = 4;
const MAX_LOADER_THREADS = 6;

/** When one compiler and its children use threads, and how many. */
export class ThreadPolicy {
  /** What rules have said of each loader. A request that a loader writes names loaders, but not their `parallel`. */
  readonly parallel = new Map<string, boolean | "cheap">();
  /** For each chain of loaders: how many more of its modules have been handed back by threads than were built there. */
  readonly handedBack = new Map<string, number>();
  /** `BUNDLER_THREADS` fixes the number of workers, and uses them for a build of any size. */
  private readonly forced = Number.parseInt(process.env.BUNDLER_THREADS ?? "");
  private parsedBytes = 0;
  private loaderModules = 0;
  private isLarge: boolean | undefined = undefined;
  private workers: Workers | undefined = undefined;

  constructor(private readonly compiler: Compiler) {}

  countParsed(bytes: number): void {
    this.parsedBytes += bytes + BYTES_PER_FILE;
  }

  /** For work that the main thread shares. One core is its own, and V8's compiler and collector keep another busy. */
  forShortTasks(): Workers | undefined {
    if (!(this.forced >= 0) && this.parsedBytes < START_AFTER_BYTES) return undefined;
    return this.use(Math.min(Math.max(cores() - 2, 1), MAX_PARSING_THREADS));
  }

  /**
   * Loading Babel or Sass takes longer than running it on a small project, and would be lost on the main thread if the
   * workers then took over. So the size of the project is judged before the first loader runs.
   */
  forLoaders(): Workers | undefined {
    this.isLarge ??= this.forced >= 0 || hasManySources(this.compiler.context, this.compiler.outputPath);
    if (!this.isLarge && ++this.loaderModules < LARGE_PROJECT) return undefined;
    return this.use(Math.min(Math.max(cores() - 1, 2), MAX_LOADER_THREADS));
  }

  release(): void {
    this.workers?.leave(this);
    this.workers = undefined;
  }

  private use(useful: number): Workers | undefined {
    const size = this.forced >= 0 ? this.forced : cores() < 2 ? 0 : useful;
    if (size === 0) return undefined;
    this.workers ??= (require("./workers") as typeof import("./workers")).joinWorkers(this);
    this.workers.pool.allow(size);
    return this.workers;
  }
}

let coreCount: number | undefined;

function cores(): number {
  return (coreCount ??= (require("node:os") as typeof import("node:os")).availableParallelism());
}

function hasManySources(root: string, outputPath: string): boolean {
  const folders = [root];
  let count = 0;
  for (let listed = 0; listed < MAX_FOLDERS_LISTED && count < LARGE_PROJECT; listed++) {
    const folder = folders.shift();
    if (folder === undefined) break;
    for (const entry of listing(folder)) {
      if (entry.name[0] === "." || entry.name === "node_modules") continue;
      if (!entry.isDirectory()) count += Number(SOURCE_FILE.test(entry.name));
      else if (join(folder, entry.name) !== outputPath) folders.push(join(folder, entry.name));
    }
  }
  return count >= LARGE_PROJECT;
}

function listing(folder: string): import("node:fs").Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A project may live in a file system of its own.
    return [];
  }
}
