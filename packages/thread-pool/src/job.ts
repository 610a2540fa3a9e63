/** One task, and what the main thread does about it. Exactly one of `done`, `fail` and `runHere` is called. */
export interface Job<Task, Result> {
  /** Must survive `structuredClone`. */
  task: Task;
  /** Tasks of one group load the same code, so they are kept on few threads until many wait. */
  group?: string;
  /**
   * Marks a short task, which the main thread can do as well. It does so whenever it would otherwise wait, and when
   * a thread has died.
   */
  runHere?(): void;
  /** Replies to the task's `Channel.ask`. */
  answer?(question: unknown, reply: (answer: unknown) => void): void;
  done(result: Result): void;
  fail(failure: Failure): void;
}

export interface Failure {
  /**
   * `died`: the thread ended. `stalled`: the task waits for something that can no longer happen. `timeout`: the thread
   * was silent for too long, and was ended. `unavailable`: no thread could be started.
   */
  kind: "died" | "stalled" | "timeout" | "unavailable";
  /** What the thread said last, if anything. */
  detail?: string;
  /** The last value that the task passed to `Channel.markStep`. */
  step: number;
}
