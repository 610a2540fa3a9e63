import { availableParallelism } from "node:os";
import { performance } from "node:perf_hooks";
import type { Job } from "./job";
import { LONG_TASK_LOAD, type Remains, Thread, type ThreadOptions } from "./thread";

export interface ThreadPoolOptions<Result> extends ThreadOptions<Result> {
  /** By default, those of the machine. */
  cores?: number;
}

const BATCH_SIZE = 24;
/** Enough to keep a thread busy while the main thread is occupied. */
const FULL_LOAD = 8 * BATCH_SIZE;
/** A further thread loads a group's code once this many of its tasks wait for each thread that has. */
const SPREAD_AT = 16;
/** A main thread that is busy for less than this share of the time leaves its core to a worker. */
const MAIN_SHARE = 0.5;
const TURN_MILLISECONDS = 20;

/** Shares tasks between worker threads. It starts with none, and keeps no process alive while it has nothing to do. */
export class ThreadPool<Task, Result> {
  private threads: Thread<Task, Result>[] = [];
  private size = 0;
  private readonly shared: unknown[] = [];
  private readonly short: Job<Task, Result>[] = [];
  private readonly long = new Map<string | undefined, Job<Task, Result>[]>();
  /** Jobs that were running together when their thread ended. Each now gets a thread alone, to show which was at fault. */
  private readonly suspects: Job<Task, Result>[] = [];
  private readonly reserved = new Set<Thread<Task, Result>>();
  private readonly cores: number;
  private readonly usageAtStart = performance.eventLoopUtilization();
  private isBroken = false;
  private scheduled = false;

  constructor(private readonly options: ThreadPoolOptions<Result>) {
    this.cores = options.cores ?? availableParallelism();
  }

  /** Allows this many threads, if that is more than before. Each starts when there is work for it. */
  allow(size: number): void {
    this.size = Math.max(this.size, size);
  }

  /** Sends a value to each thread once. Tasks name it by the number that this gives. */
  share(value: unknown): number {
    return this.shared.push(value) - 1;
  }

  run(job: Job<Task, Result>): void {
    this.enqueue(job);
    if (!job.runHere || this.short.length % BATCH_SIZE === 0) this.dispatch();
    this.schedule();
  }

  /** Ends the threads that hold no task. The pool can be used again. */
  rest(): void {
    this.size = this.threads.some((thread) => thread.load > 0) ? this.size : 0;
    for (const thread of this.threads) if (thread.load === 0) thread.stop();
  }

  private enqueue(job: Job<Task, Result>): void {
    if (job.runHere) this.short.push(job);
    else if (!this.long.get(job.group)?.push(job)) this.long.set(job.group, [job]);
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.work();
    });
  }

  /** Gives way to the event loop now and then, for whatever else waits on it. */
  private work(): void {
    const end = performance.now() + TURN_MILLISECONDS;
    do {
      this.dispatch();
      if (this.threads.some((thread) => thread.receive())) continue;
      const job = this.short.pop() ?? this.takeBack((held) => held.runHere !== undefined);
      if (!job) return this.rebalance();
      job.runHere?.();
    } while (performance.now() < end);
    this.schedule();
  }

  private dispatch(): void {
    for (const thread of this.threads) this.fill(thread);
    while (this.needsThread() && this.startThread());
    if (this.threads.length > 0) return;
    const stranded = [...this.suspects.splice(0), ...[...this.long.values()].flat()];
    this.long.clear();
    for (const job of stranded) job.fail({ kind: "unavailable", step: 0 });
  }

  private needsThread(): boolean {
    const { length } = this.threads;
    if (this.isBroken || length >= this.size) return false;
    if (this.suspects.length > 0 || this.short.length > 1) return true;
    return [...this.long].some(([group, jobs]) => length === 0 || this.maySpread(group, jobs));
  }

  private startThread(): boolean {
    try {
      const thread: Thread<Task, Result> = new Thread(this.options, {
        progress: () => this.schedule(),
        end: (remains) => this.bury(thread, remains),
      });
      this.threads.push(thread);
      this.fill(thread);
    } catch {
      // Threads may be forbidden or used up. The pool goes on with those that it has.
      this.isBroken = true;
    }
    return !this.isBroken;
  }

  private fill(thread: Thread<Task, Result>): void {
    if (thread.load === 0) this.reserved.delete(thread);
    if (this.reserved.has(thread)) return;
    if (this.suspects.length > 0) {
      if (thread.load > 0) return;
      this.reserved.add(thread);
      return thread.send(this.suspects.splice(0, 1), this.shared);
    }
    for (const [group, jobs] of this.long) {
      const room = Math.ceil((FULL_LOAD - thread.load) / LONG_TASK_LOAD);
      if (room <= 0) break;
      if (!thread.groups.has(group) && !this.mayLoad(thread, group, jobs)) continue;
      thread.send(jobs.splice(0, room), this.shared);
      // To the back, so that the groups take turns.
      this.long.delete(group);
      if (jobs.length > 0) this.long.set(group, jobs);
    }
    // One is left, since the main thread is about to be idle.
    while (thread.load < FULL_LOAD && this.short.length > 1)
      thread.send(this.short.splice(-Math.min(BATCH_SIZE, this.short.length - 1)), this.shared);
  }

  /** A group's first thread is a new one if there may be more, and a further one is a thread with nothing to do. */
  private mayLoad(thread: Thread<Task, Result>, group: string | undefined, jobs: unknown[]): boolean {
    const isFirst = !this.threads.some(({ groups }) => groups.has(group));
    if (thread.load === 0) return this.maySpread(group, jobs);
    return isFirst && (this.isBroken || this.threads.length >= this.size);
  }

  private maySpread(group: string | undefined, jobs: unknown[]): boolean {
    const holders = this.threads.filter(({ groups }) => groups.has(group)).length;
    return holders === 0 || (jobs.length >= SPREAD_AT * holders && this.hasFreeCore());
  }

  /** Without one, a further thread would only add the cost of loading and warming up. */
  private hasFreeCore(): boolean {
    const busy = this.threads.filter((thread) => thread.load > 0).length;
    // There is no figure until the event loop has had its first turn.
    const mainUsage = performance.eventLoopUtilization(this.usageAtStart).utilization || 1;
    return busy + mainUsage < this.cores - MAIN_SHARE;
  }

  /** Towards the end, an idle thread takes over what another has not begun. */
  private rebalance(): void {
    for (const thread of this.threads) {
      if (thread.load > 0) continue;
      const job = this.takeBack(({ group }) => thread.groups.has(group), LONG_TASK_LOAD);
      if (job) thread.send([job], this.shared);
    }
  }

  private takeBack(test: (job: Job<Task, Result>) => boolean, spare = 0): Job<Task, Result> | undefined {
    for (const thread of this.threads) {
      const job = thread.load > spare && thread.takeBack(test);
      if (job) return job;
    }
    return undefined;
  }

  private bury(thread: Thread<Task, Result>, { begun, unbegun }: Remains<Task, Result>): void {
    this.threads = this.threads.filter((other) => other !== thread);
    this.reserved.delete(thread);
    // It ended before it had begun anything, and so would the next.
    if (begun.length === 0 && unbegun.length > 0) this.isBroken = true;
    const long = begun.filter(([job]) => !job.runHere);
    for (const job of unbegun) this.enqueue(job);
    for (const [job] of begun) job.runHere?.();
    if (long.length === 1) long[0][0].fail(long[0][1]);
    else this.suspects.push(...long.map(([job]) => job));
    this.schedule();
  }
}
