import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type ResourceLimits,
  SHARE_ENV,
  Worker,
} from "node:worker_threads";
import type { Failure, Job } from "./job";
import { claim, type FromThread, stepOf, type ThreadData, type ToThread } from "./protocol";

export interface ThreadOptions<Result> {
  /** The file that each thread runs. It calls `serveTasks`. */
  script: string;
  resourceLimits?: ResourceLimits;
  /** A thread that holds tasks and says nothing for this many milliseconds is ended. */
  timeout?: number;
  /** Undoes the script's `pack`. */
  unpack?(packed: unknown): Result[];
}

/** What a thread still held when it ended. */
export interface Remains<Task, Result> {
  unbegun: Job<Task, Result>[];
  begun: [Job<Task, Result>, Failure][];
}

interface Sent<Task, Result> {
  job: Job<Task, Result>;
  states: Int32Array;
  index: number;
}

/** A task that has to wait for a thread weighs as much as this many short ones. */
export const LONG_TASK_LOAD = 16;

/** The flags that decide how modules are found and loaded. Others may be about the main script, or be refused. */
const MODULE_FLAG = /^(?:-r|-C|--require|--import|--conditions|--(?:experimental-)?loader)(=|$)/;

/** One worker thread, and the jobs that it has been sent. */
export class Thread<Task, Result> {
  load = 0;
  /** The groups whose code it has loaded. */
  readonly groups = new Set<string | undefined>();
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly jobs = new Map<number, Sent<Task, Result>>();
  private nextId = 0;
  private sharedCount = 0;
  private timer: NodeJS.Timeout | undefined = undefined;
  private ended = false;

  constructor(
    private readonly options: ThreadOptions<Result>,
    private readonly events: { progress(): void; end(remains: Remains<Task, Result>): void },
  ) {
    const { port1, port2 } = new MessageChannel();
    const describe = ({ isTTY, columns }: NodeJS.WriteStream) => ({ isTTY, columns });
    const terminal = { stdout: describe(process.stdout), stderr: describe(process.stderr) };
    this.port = port1;
    this.worker = new Worker(options.script, {
      workerData: { port: port2, terminal } satisfies ThreadData,
      transferList: [port2],
      resourceLimits: options.resourceLimits,
      env: SHARE_ENV,
      argv: process.argv.slice(2),
      execArgv: process.execArgv.filter(
        (flag, at, all) =>
          MODULE_FLAG.test(flag) ||
          flag === "--preserve-symlinks" ||
          MODULE_FLAG.exec(all[at - 1])?.[1] === "",
      ),
    });
    this.worker.on("error", (error) => this.end("died", error?.message ?? String(error)));
    this.worker.on("exit", (code) => this.end("died", `It exited with the code ${code}.`));
    this.worker.unref();
    this.port.on("message", (message: FromThread) => {
      this.handle(message);
      events.progress();
    });
    this.port.unref();
  }

  send(jobs: Job<Task, Result>[], shared: readonly unknown[]): void {
    const states = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
    const tasks = jobs.map((job) => job.task);
    this.post({ kind: "tasks", firstId: this.nextId, tasks, states, shared: shared.slice(this.sharedCount) });
    this.sharedCount = shared.length;
    jobs.forEach((job, index) => {
      this.jobs.set(this.nextId++, { job, states, index });
      this.groups.add(job.group);
      this.addLoad(loadOf(job));
    });
  }

  /** Handles one message that is waiting, if there is one. */
  receive(): boolean {
    const received = receiveMessageOnPort(this.port);
    if (received) this.handle(received.message as FromThread);
    return received !== undefined;
  }

  /** Takes back, of the jobs that pass a test, the one that the thread would have come to last. */
  takeBack(test: (job: Job<Task, Result>) => boolean): Job<Task, Result> | undefined {
    const found = [...this.jobs].findLast(([, { job, states, index }]) => test(job) && claim(states, index));
    return found && this.remove(found[0])?.job;
  }

  stop(): void {
    this.end("died", "Its pool was closed.");
  }

  private handle(message: FromThread): void {
    this.timer?.refresh();
    switch (message.kind) {
      case "results": {
        const results = this.options.unpack?.(message.results) ?? (message.results as Result[]);
        return message.ids.forEach((id, at) => this.remove(id)?.job.done(results[at]));
      }
      case "question": {
        const { id, question, body } = message;
        return this.jobs
          .get(id)
          ?.job.answer?.(body, (answer) => this.post({ kind: "answer", question, answer }));
      }
      case "stalled":
        for (const sent of message.ids.map((id) => this.remove(id)))
          sent?.job.fail({ kind: "stalled", step: stepOf(sent.states, sent.index) });
        return;
      case "output":
        process[message.stream].write(message.data);
    }
  }

  private end(kind: Failure["kind"], detail?: string): void {
    if (this.ended) return;
    this.ended = true;
    while (this.receive());
    const remains: Remains<Task, Result> = { unbegun: [], begun: [] };
    for (const [id, { job, states, index }] of this.jobs) {
      this.remove(id);
      if (claim(states, index)) remains.unbegun.push(job);
      else remains.begun.push([job, { kind, detail, step: stepOf(states, index) }]);
    }
    this.port.close();
    void this.worker.terminate();
    this.events.end(remains);
  }

  private remove(id: number): Sent<Task, Result> | undefined {
    const sent = this.jobs.get(id);
    if (this.jobs.delete(id) && sent) this.addLoad(-loadOf(sent.job));
    return sent;
  }

  /** The process stays alive for a thread only while somebody waits on it. */
  private addLoad(change: number): void {
    if (this.load === 0) this.beginWaiting();
    this.load += change;
    if (this.load > 0) return;
    this.worker.unref();
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private beginWaiting(): void {
    const { timeout } = this.options;
    this.worker.ref();
    // The main thread may itself have been too busy to listen, so the port has the last word.
    const expire = (): void => (this.receive() ? this.events.progress() : this.end("timeout"));
    if (timeout) this.timer = setTimeout(expire, timeout).unref();
  }

  private post(message: ToThread): void {
    this.port.postMessage(message);
  }
}

function loadOf(job: Job<unknown, never>): number {
  return job.runHere ? 1 : LONG_TASK_LOAD;
}
