import { favorWarmUp } from "@bundler/code-cache";
import { repeatable } from "@bundler/hooks";
import type { Compilation } from "../core/compilation";
import type { NormalModule } from "../modules/normal-module";
import type { Job, ParseThread } from "./parse-thread";
import type { Recipe } from "./protocol";

/** A worker costs about as much to start and to warm up as parsing this many bytes does. */
const START_AFTER_BYTES = 6_000_000;
/** From here on, V8 begins to optimise the parser. */
const WARM_UP_AFTER_BYTES = 50_000;
/** What opening a file and setting up its parse cost, in bytes of parsing. */
const BYTES_PER_FILE = 2_000;
const BATCH_SIZE = 24;
/** Enough to keep a thread busy while the main thread is occupied. */
const THREAD_LOAD = 8 * BATCH_SIZE;
/** The main thread also resolves and links, so beyond this it can't feed more workers. */
const MAX_THREADS = 4;
/** One core is the main thread's, and V8's compiler and collector keep another busy. */
const RESERVED_CORES = 2;
const TURN_MILLISECONDS = 20;

const pools = new WeakMap<Compilation, ParsePool>();

export function parsePoolOf(compilation: Compilation): ParsePool {
  let pool = pools.get(compilation);
  if (!pool) pools.set(compilation, (pool = new ParsePool(compilation)));
  return pool;
}

/** On two cores, V8 leaves enough of the second for one worker to pay. */
function usefulThreads(): number {
  const cores = (require("node:os") as typeof import("node:os")).availableParallelism();
  return cores < 2 ? 0 : Math.min(Math.max(cores - RESERVED_CORES, 1), MAX_THREADS);
}

/**
 * Shares the reading and parsing of plain files between worker threads and the main one. The main thread never waits
 * while there is a file that no worker has begun, so a slow or dead worker costs little.
 */
class ParsePool {
  private threads: ParseThread[] = [];
  private readonly waiting: Job[] = [];
  private readonly recipes: Recipe[] = [];
  private readonly recipeIndices = new Map<object, number>();
  /** `BUNDLER_THREADS` fixes the number of workers, and starts them at once. */
  private readonly forced = Number.parseInt(process.env.BUNDLER_THREADS ?? "");
  private parsedBytes = 0;
  private started = false;
  private scheduled = false;

  constructor(private readonly compilation: Compilation) {}

  countParsed(bytes: number): void {
    const wasSmall = this.parsedBytes < WARM_UP_AFTER_BYTES;
    this.parsedBytes += bytes + BYTES_PER_FILE;
    if (wasSmall && this.parsedBytes >= WARM_UP_AFTER_BYTES) favorWarmUp();
  }

  /** Says whether the pool takes the module. If so, `settle` is called later. */
  offer(module: NormalModule, path: string, settle: Job["settle"]): boolean {
    const parser = module.parser as { portable?: boolean; recipe?: Recipe };
    const isDue = this.forced >= 0 || this.parsedBytes >= START_AFTER_BYTES;
    if (!isDue || !parser.portable || !parser.recipe) return false;
    if (!this.compilation.compiler.files.direct) return false;
    if (!this.started) this.start();
    if (this.threads.length === 0) return false;

    if (!this.recipeIndices.has(parser)) this.recipeIndices.set(parser, this.recipes.push(parser.recipe) - 1);
    const { resource, type, layer, context } = module;
    this.waiting.push({
      task: { path, resource, type, layer, context, parser: this.recipeIndices.get(parser) ?? 0 },
      settle,
    });
    if (this.waiting.length % BATCH_SIZE === 0) this.dispatch();
    this.schedule();
    return true;
  }

  private start(): void {
    this.started = true;
    const count = this.forced >= 0 ? this.forced : usefulThreads();
    if (count <= 0) return;
    const { ParseThread } = require("./parse-thread") as typeof import("./parse-thread");
    try {
      while (this.threads.length < count) this.threads.push(new ParseThread(() => this.schedule()));
    } catch {
      // Threads may be forbidden or used up. The build goes on with those that it has.
    }
    this.compilation.hooks.finishModules.tap(repeatable("ParsePool", -Infinity), () => this.stop());
  }

  private stop(): void {
    const idle = this.threads.filter((thread) => thread.load === 0);
    this.threads = this.threads.filter((thread) => thread.load > 0);
    for (const thread of idle) thread.stop();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.work();
    });
  }

  /** Gives way to the event loop now and then, for the loaders and plugins that wait on it. */
  private work(): void {
    const end = performance.now() + TURN_MILLISECONDS;
    do {
      this.dispatch();
      if (this.threads.some((thread) => thread.receive())) continue;
      const job = this.waiting.pop() ?? this.takeBack();
      if (!job) return;
      job.settle();
    } while (performance.now() < end);
    this.schedule();
  }

  private dispatch(): void {
    for (const thread of this.threads) {
      while (thread.alive && thread.load < THREAD_LOAD && this.waiting.length > 1) {
        thread.send(this.waiting.splice(-Math.min(BATCH_SIZE, this.waiting.length - 1)), this.recipes);
      }
    }
  }

  private takeBack(): Job | undefined {
    for (const thread of this.threads) {
      const job = thread.takeBack();
      if (job) return job;
    }
    return undefined;
  }
}
