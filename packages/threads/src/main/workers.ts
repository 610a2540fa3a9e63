import { decode } from "@bundler/codec";
import type { ModuleFacts } from "@bundler/compiler";
import { ThreadPool } from "@bundler/thread-pool";
import type { Outcome, PackedOutcomes, SharedId, Task } from "../protocol";

const DEFAULT_TIMEOUT_SECONDS = 120;

const LIMITS = {
  // No deeper than the main thread's, so that a file never parses there and fails here.
  stackSizeMb: 1,
  // Most of what Babel and Sass allocate dies young.
  maxYoungGenerationSizeMb: 48,
};

let current: Workers | undefined;

/** The compilers of a process share their threads, as they would share their loaders on the main one. */
export function joinWorkers(user: object): Workers {
  current ??= new Workers();
  current.users.add(user);
  return current;
}

export class Workers {
  readonly users = new Set<object>();
  readonly timeoutSeconds = Number(process.env.BUNDLER_THREAD_TIMEOUT ?? DEFAULT_TIMEOUT_SECONDS);
  readonly pool = new ThreadPool<Task, Outcome>({
    script: require.resolve("../worker/start"),
    resourceLimits: LIMITS,
    timeout: this.timeoutSeconds * 1000,
    unpack: (packed) => unpackOutcomes(packed as PackedOutcomes),
  });
  private readonly ids = new Map<unknown, SharedId>();

  /** `key` is the same for equal values. */
  share(value: unknown, key: unknown = value): SharedId {
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.pool.share(value)));
    return id;
  }

  leave(user: object): void {
    this.users.delete(user);
    if (this.users.size > 0) return;
    this.pool.rest();
    if (current === this) current = undefined;
  }
}

function unpackOutcomes(packed: PackedOutcomes): Outcome[] {
  const outcomes = decode<Outcome[]>(packed.outcomes);
  let facts: (ModuleFacts | undefined)[] = [];
  try {
    facts = decode(packed.facts);
  } catch {
    // A class that this thread hasn't loaded yet. Parsing the files here loads it.
  }
  outcomes.forEach((outcome, index) => outcome && (outcome.facts = facts[index]));
  return outcomes;
}
