import type { Encoded } from "@bundler/codec";
import type { JavascriptParser } from "@bundler/parser";

export type Recipe = JavascriptParser["recipe"];

/** What a syntax plugin may read of a module, and where its file is. */
export interface Task {
  path: string;
  resource: string;
  type: string;
  layer: string | null;
  context: string | null;
  /** An index into the recipes that the worker has been sent. */
  parser: number;
}

export interface BatchMessage {
  id: number;
  /** Those that the worker hasn't seen yet. */
  recipes: Recipe[];
  tasks: Task[];
  /** One flag for each task, in shared memory. The thread that sets it does the task. */
  claims: Int32Array;
}

export interface ResultMessage {
  id: number;
  /** The tasks that the worker claimed. */
  indices: number[];
  /** For each of them, its `ModuleFacts`, or `undefined` to have the main thread do it over. */
  facts: Encoded;
}

export function claim(claims: Int32Array, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}
