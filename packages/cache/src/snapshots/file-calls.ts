import { readdirSync, readFileSync, statSync, type Stats } from "node:fs";

type Method = "stat" | "readFile" | "readdir";
export type Callback<T> = (error?: Error | null, result?: T) => void;

/** Where files are read from. */
export interface FileSource {
  /** Whether the disk gives what `fileSystem` would, so that it can be read synchronously. */
  readonly direct: boolean;
  readonly fileSystem: object;
}

/** Work that reads files. It yields its calls, so that one text serves the disk and a callback-based file system. */
export type Reading<T> = Generator<[Method, path: string], T, unknown>;

const ON_DISK: Record<Method, (path: string) => unknown> = {
  stat: (path) => statSync(path, { throwIfNoEntry: false }),
  readFile: (path) => readFileSync(path),
  readdir: (path) => readdirSync(path),
};
const MEANS_ABSENT = new Set([
  "ENOENT",
  "ENOTDIR",
  "EISDIR",
  "ELOOP",
  "ENAMETOOLONG",
  "ERR_INVALID_ARG_VALUE",
]);

export function* stat(path: string): Reading<Stats | undefined> {
  return (yield ["stat", path]) as Stats | undefined;
}

export function* readFile(path: string): Reading<Buffer | undefined> {
  return (yield ["readFile", path]) as Buffer | undefined;
}

export function* readdir(path: string): Reading<string[]> {
  return ((yield ["readdir", path]) ?? []) as string[];
}

/** Runs the work to its end. It calls back at once when the disk is read directly. */
export function perform<T>(reading: Reading<T>, source: FileSource, callback: Callback<T>): void {
  if (!source.direct) {
    return void performThrough(source.fileSystem, reading).then(
      (result) => process.nextTick(callback, null, result),
      (error) => process.nextTick(callback, error),
    );
  }
  let result: T;
  try {
    result = performOnDisk(reading);
  } catch (error) {
    return callback(error as Error);
  }
  callback(null, result);
}

export function performOnDisk<T>(reading: Reading<T>): T {
  let step = reading.next();
  while (!step.done) {
    let answer: unknown;
    try {
      answer = ON_DISK[step.value[0]](step.value[1]);
    } catch (error) {
      if (!meansAbsent(error)) throw error;
    }
    step = reading.next(answer);
  }
  return step.value;
}

async function performThrough<T>(fileSystem: object, reading: Reading<T>): Promise<T> {
  const methods = fileSystem as Record<Method, (path: string, callback: Callback<unknown>) => void>;
  let step = reading.next();
  while (!step.done) {
    const [method, path] = step.value;
    const answer = await new Promise((resolve, reject) =>
      methods[method](path, (error, result) =>
        error && !meansAbsent(error) ? reject(error) : resolve(result),
      ),
    );
    step = reading.next(answer ?? undefined);
  }
  return step.value;
}

function meansAbsent(error: unknown): boolean {
  return MEANS_ABSENT.has((error as NodeJS.ErrnoException).code ?? "");
}
