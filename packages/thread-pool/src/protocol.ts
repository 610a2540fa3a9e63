import type { MessagePort } from "node:worker_threads";

export interface ThreadData {
  port: MessagePort;
  /** A thread's own streams are never terminals, which would change how tools colour their messages. */
  terminal: Record<"stdout" | "stderr", { isTTY?: boolean; columns?: number }>;
}

export type ToThread =
  | {
      kind: "tasks";
      /** The id of the first task. The others follow on. */
      firstId: number;
      tasks: unknown[];
      /** One for each task, in shared memory: whether it is claimed, and then its step. */
      states: Int32Array;
      /** The shared values that the thread hasn't seen yet. */
      shared: unknown[];
    }
  | { kind: "answer"; question: number; answer: unknown };

export type FromThread =
  | { kind: "results"; ids: number[]; results: unknown }
  | { kind: "question"; id: number; question: number; body: unknown }
  | { kind: "stalled"; ids: number[] }
  | { kind: "output"; stream: "stdout" | "stderr"; data: string | Uint8Array };

const FREE = 0;
const FIRST_STEP = 1;

/** The thread that wins this does the task. */
export function claim(states: Int32Array, index: number): boolean {
  return Atomics.compareExchange(states, index, FREE, FIRST_STEP) === FREE;
}

export function markStep(states: Int32Array, index: number, step: number): void {
  Atomics.store(states, index, FIRST_STEP + step);
}

/** Negative for a task that nobody has begun. */
export function stepOf(states: Int32Array, index: number): number {
  return Atomics.load(states, index) - FIRST_STEP;
}
