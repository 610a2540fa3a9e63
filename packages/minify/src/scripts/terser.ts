import { availableParallelism } from "node:os";
import { join } from "node:path";
import { serialize } from "node:v8";
import { Worker } from "node:worker_threads";
import type { MinifyInput, MinifyOutput } from "../types";

interface Job {
  input: MinifyInput;
  resolve(output: MinifyOutput): void;
  reject(error: Error): void;
}

/** terser recurses over the tree, and gets the files that were too deep for oxc. */
const STACK_MB = 64;

const waiting: Job[] = [];
let threads = 0;

/** Threads start as files come, up to one for each core, and end when none is left. */
export function minifyWithTerser(input: MinifyInput): Promise<MinifyOutput> {
  return new Promise((resolve, reject) => {
    // This rejects a function among the options, which can't be sent to a thread.
    serialize(input.settings);
    waiting.push({ input, resolve, reject });
    if (threads < availableParallelism()) startThread();
  });
}

function startThread(): void {
  const worker = new Worker(join(__dirname, "terser-thread.js"), {
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  let job: Job | undefined;
  const takeNext = (): void => {
    job = waiting.shift();
    if (job) return worker.postMessage(job.input);
    threads--;
    void worker.terminate();
  };
  worker.on("message", (answer: MinifyOutput | { error: string }) => {
    if ("error" in answer) job?.reject(new Error(answer.error));
    else job?.resolve(answer);
    takeNext();
  });
  worker.on("error", (error: Error) => {
    job?.reject(error);
    threads--;
    if (waiting.length > 0) startThread();
  });
  threads++;
  takeNext();
}
