import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { decode } from "@bundler/codec";
import type { ModuleFacts } from "./facts";
import { claim, type BatchMessage, type Recipe, type ResultMessage, type Task } from "./protocol";

export interface Job {
  task: Task;
  /** Called once: with the facts, or with nothing when the caller is to parse the file itself. */
  settle(facts?: ModuleFacts): void;
}

interface Batch {
  /** A job is taken out when it is settled or taken back. */
  jobs: (Job | undefined)[];
  claims: Int32Array;
  open: number;
}

const LIMITS = {
  // No deeper than the main thread's, so that a file never parses here and fails there.
  stackSizeMb: 1,
  maxYoungGenerationSizeMb: 48,
};

/** One worker thread, and the jobs that it has been sent. */
export class ParseThread {
  /** How many jobs it holds. */
  load = 0;
  alive = true;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly batches = new Map<number, Batch>();
  private nextBatch = 0;
  private recipesSent = 0;

  /** `wake` is called when the thread has settled jobs or has died. */
  constructor(wake: () => void) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.worker = new Worker(require.resolve("./worker"), {
      workerData: port2,
      transferList: [port2],
      resourceLimits: LIMITS,
      execArgv: [],
    });
    const died = (): void => {
      this.alive = false;
      wake();
    };
    this.worker.on("error", died).on("exit", died).unref();
    this.port.on("message", (message: ResultMessage) => {
      this.settle(message);
      wake();
    });
    this.port.unref();
  }

  send(jobs: Job[], recipes: readonly Recipe[]): void {
    const id = this.nextBatch++;
    const claims = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
    const tasks = jobs.map((job) => job.task);
    this.port.postMessage({
      id,
      recipes: recipes.slice(this.recipesSent),
      tasks,
      claims,
    } satisfies BatchMessage);
    this.recipesSent = recipes.length;
    this.batches.set(id, { jobs, claims, open: jobs.length });
    this.addLoad(jobs.length);
  }

  /** Settles the jobs of one message that is waiting, if there is one. */
  receive(): boolean {
    const received = receiveMessageOnPort(this.port);
    if (received) this.settle(received.message as ResultMessage);
    return received !== undefined;
  }

  /** Takes back the job that the thread would have come to last. */
  takeBack(): Job | undefined {
    for (const [id, batch] of [...this.batches].reverse()) {
      const index = batch.jobs.findLastIndex((job, at) => job && (claim(batch.claims, at) || !this.alive));
      if (index >= 0) return this.remove(id, index);
    }
    return undefined;
  }

  stop(): void {
    this.port.close();
    void this.worker.terminate();
  }

  private settle({ id, indices, facts }: ResultMessage): void {
    let decoded: (ModuleFacts | undefined)[] = [];
    try {
      decoded = decode(facts) as ModuleFacts[];
    } catch {
      // A class that this thread hasn't loaded yet. Parsing the files here loads it.
    }
    indices.forEach((index, at) => this.remove(id, index)?.settle(decoded[at]));
  }

  private remove(id: number, index: number): Job | undefined {
    const batch = this.batches.get(id);
    const job = batch?.jobs[index];
    if (!batch || !job) return undefined;
    batch.jobs[index] = undefined;
    if (--batch.open === 0) this.batches.delete(id);
    this.addLoad(-1);
    return job;
  }

  /** The process stays alive for a thread only while a build waits on it. */
  private addLoad(change: number): void {
    if (this.load === 0) this.port.ref();
    this.load += change;
    if (this.load === 0) this.port.unref();
  }
}
