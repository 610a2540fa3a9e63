import { workerData } from "node:worker_threads";
import { claim, type FromThread, markStep, type ThreadData, type ToThread } from "./protocol";

/** A task's line to the main thread. */
export interface Channel {
  /** The values of `ThreadPool.share`, by the number that it gave. */
  readonly shared: readonly unknown[];
  ask(question: unknown): Promise<unknown>;
  /** Notes how far the task has come, for the report if it never ends. */
  markStep(step: number): void;
}

export interface TaskServer<Task, Result> {
  /** What it throws ends the thread. */
  run(task: Task, channel: Channel): Result | Promise<Result>;
  /** Turns some results into one value for `postMessage`. The pool's `unpack` undoes it. */
  pack?(results: Result[]): unknown;
}

interface Waiting {
  id: number;
  task: unknown;
  states: Int32Array;
  index: number;
}

/** Enough to fill the time that one task waits for a file or an answer. The rest can still go to another thread. */
const MAX_RUNNING = 4;
/** Results lead to further tasks, so they aren't held back for longer. */
const REPORT_MILLISECONDS = 4;

/** Call this in the script that a pool's threads run. */
export function serveTasks<Task, Result>(server: TaskServer<Task, Result>): void {
  new TaskRunner(server, workerData as ThreadData).listen();
}

class TaskRunner<Task, Result> {
  private readonly shared: unknown[] = [];
  private readonly waiting: Waiting[] = [];
  private readonly running = new Set<number>();
  private readonly questions = new Map<number, (answer: unknown) => void>();
  private finished = new Map<number, Result>();
  private nextQuestion = 0;
  private scheduled = false;

  constructor(
    private readonly server: TaskServer<Task, Result>,
    private readonly data: ThreadData,
  ) {}

  listen(): void {
    this.forwardOutput("stdout");
    this.forwardOutput("stderr");
    this.data.port.on("message", (message: ToThread) => this.receive(message));
    process.on("beforeExit", () => {
      this.post({ kind: "stalled", ids: [...this.running] });
      this.running.clear();
      this.schedule();
    });
  }

  /** Node's own forwarding loses what is still buffered when the thread is ended. */
  private forwardOutput(stream: "stdout" | "stderr"): void {
    const write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
      this.post({ kind: "output", stream, data });
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
    Object.assign(process[stream], this.data.terminal[stream], { write });
  }

  private receive(message: ToThread): void {
    if (message.kind === "answer") {
      this.questions.get(message.question)?.(message.answer);
      this.questions.delete(message.question);
      return this.holdPort();
    }
    const { firstId, tasks, states, shared } = message;
    this.shared.push(...shared);
    tasks.forEach((task, index) => this.waiting.push({ id: firstId + index, task, states, index }));
    this.schedule();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.work();
      this.holdPort();
    });
  }

  private work(): void {
    const end = performance.now() + REPORT_MILLISECONDS;
    while (this.running.size < MAX_RUNNING && this.waiting.length > 0) {
      const next = this.waiting.shift() as Waiting;
      if (!claim(next.states, next.index)) continue;
      if (this.start(next) && performance.now() < end) continue;
      this.schedule();
      break;
    }
    this.report();
  }

  /** Says whether the task has ended already. */
  private start({ id, task, states, index }: Waiting): boolean {
    const result = this.server.run(task as Task, {
      shared: this.shared,
      ask: (body) => this.ask(id, body),
      markStep: (step) => markStep(states, index, step),
    });
    if (!(result instanceof Promise)) {
      this.finished.set(id, result);
      return true;
    }
    this.running.add(id);
    void result.then((value) => {
      if (!this.running.delete(id)) return;
      this.finished.set(id, value);
      this.report();
      this.schedule();
    });
    return false;
  }

  private ask(id: number, body: unknown): Promise<unknown> {
    return new Promise((resolve) => {
      const question = this.nextQuestion++;
      this.post({ kind: "question", id, question, body });
      this.questions.set(question, resolve);
      this.holdPort();
    });
  }

  private report(): void {
    if (this.finished.size === 0) return;
    const [ids, results] = [[...this.finished.keys()], [...this.finished.values()]];
    this.finished = new Map();
    this.post({ kind: "results", ids, results: this.server.pack?.(results) ?? results });
  }

  /** While tasks run and need nothing from the main thread, running out of work means that they have stalled. */
  private holdPort(): void {
    if (this.running.size > 0 && this.questions.size === 0) this.data.port.unref();
    else this.data.port.ref();
  }

  private post(message: FromThread): void {
    this.data.port.postMessage(message);
  }
}
