import type { Encoded } from "@bundler/codec";
import type { LoaderContext, ModuleFacts } from "@bundler/compiler";
import type { LoaderItem, LoaderResult } from "@bundler/loaders";
import type { LogType } from "@bundler/logging";

/** The number by which the pool knows a value that is sent only once. */
export type SharedId = number;

export type Task = FileTask | LoaderTask;

interface ModuleTask {
  module: {
    resource: string;
    matchResource?: string;
    type: string;
    layer: string | null;
    context: string | null;
  };
  /** Tells the compilations of a process apart. */
  compilation: number;
  /** The steps after reading and the loaders, if they are wanted. */
  next?: { parser: SharedId; translation?: { file: string; settings: SharedId; subject: unknown } };
}

export interface FileTask extends ModuleTask {
  path: string;
}

export interface LoaderTask extends ModuleTask {
  /** The whole chain. Only those from `from` on are run, and have options. */
  loaders: (Pick<LoaderItem, "loader" | "ident" | "type"> & { options?: SharedId; query?: string })[];
  from: number;
  leftOut: number[];
  content: string | Uint8Array;
  map: unknown;
  /** The members of the loaders' `this` that are data, the plugins' ones included. */
  members: SharedId;
  build: BuildDescription;
  wantsTurns: boolean;
}

export interface BuildDescription {
  /** The same for all compilations of one compiler. */
  compiler: string;
  options: SharedId;
  output: SharedId;
  /** Whether a plugin has a say in file names. */
  hasPathTaps: boolean;
  /** Whether the disk holds what the compiler's file system would give. */
  readsDisk: boolean;
  /** The file that the main thread gets for `require("webpack")`. */
  webpack: string | undefined;
  /** When the build began, if it is a watcher's. */
  watchedSince: number | undefined;
}

export const REPLAYED = [
  "addDependency",
  "addContextDependency",
  "addMissingDependency",
  "addBuildDependency",
  "cacheable",
  "emitError",
  "emitWarning",
  "emitFile",
] as const satisfies (keyof LoaderContext)[];

/** A call that a loader made, which is made again on the main thread. */
export type Effect =
  | { loader: number; method: (typeof REPLAYED)[number]; args: unknown[] }
  | {
      loader: number;
      method: "log";
      name: string | undefined;
      child: string;
      type: LogType;
      args?: unknown[];
    };

export interface ResolveQuestion {
  directory: string;
  request: string;
  /** Packed. */
  options: string | undefined;
  wantsDetails: boolean;
}

export interface ResolveAnswer {
  error?: { message: string; details?: string };
  resource?: string | false;
  details?: object;
}

/** `undefined` has the main thread do the task over. */
export type Outcome = TaskResult | undefined;

export interface TaskResult {
  /** A file's text. */
  text?: string;
  loaders?: LoaderReport;
  translated?: unknown;
  facts?: ModuleFacts;
}

export interface LoaderReport {
  error?: unknown;
  result?: LoaderResult;
  /** The loader whose turn it was at the end. */
  index: number;
  /** The loaders that do more than pitch. */
  transformers: number[];
  effects: Effect[];
  /** What the loaders wrote to the module's `buildMeta`. */
  buildMeta: object;
  /** A loader's index, and the time since the epoch at which its turn began. */
  turns: [index: number, time: number][];
}

/** Facts are apart, so that a fault in them doesn't lose the loaders' work. */
export interface PackedOutcomes {
  outcomes: Encoded;
  facts: Encoded;
}

/**
 * The export `translateInThread` of a `PortableTranslation`'s file. `build` is the same object for all the files of one
 * compilation. The result is plain data, and its `code` is parsed.
 */
export type Translate<Settings = never, Subject = never> = (
  file: { text: string; map: unknown; subject: Subject },
  settings: Settings,
  build: object,
) => { code?: string } | Promise<{ code?: string }>;
