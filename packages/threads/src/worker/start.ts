import { useCodeCache } from "@bundler/code-cache";

useCodeCache(module);

import { encode, type Encoded } from "@bundler/codec";
import { readPlainText } from "@bundler/resolver";
import { type Channel, serveTasks } from "@bundler/thread-pool";
import type { FileTask, Outcome, PackedOutcomes, Task } from "../protocol";
import { translateAndParse } from "./parse";

serveTasks<Task, Outcome>({
  run(task, channel) {
    if ("path" in task) return readFile(task, channel);
    return (require("./run-loaders") as typeof import("./run-loaders")).runLoaderTask(task, channel);
  },
  pack(outcomes): PackedOutcomes {
    return {
      facts: encodeEach(outcomes.map((outcome) => outcome?.facts)),
      outcomes: encodeEach(outcomes.map((outcome) => outcome && { ...outcome, facts: undefined })),
    };
  },
});

function readFile(task: FileTask, channel: Channel): Outcome | Promise<Outcome> {
  const text = readPlainText(task.path);
  return text === undefined ? undefined : translateAndParse(task, channel, { text }, text, undefined);
}

/** A value that can't be sent is left out, and the main thread makes it anew. */
function encodeEach(values: unknown[]): Encoded {
  const attempt = (value: unknown): Encoded | undefined => {
    try {
      return encode(value);
    } catch {
      return undefined;
    }
  };
  return attempt(values) ?? encode(values.map((value) => attempt(value) && value));
}
