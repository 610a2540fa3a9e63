import type { LoaderItem } from "./rule-types";

/** What the last loader gave: the code, its source map, and whatever else it passed on. */
export type LoaderResult = [content: string | Buffer, sourceMap?: unknown, meta?: Record<string, unknown>];

export interface RunningLoader {
  path: string;
  request: string;
  normal: unknown;
  raw: boolean | null;
  pitchExecuted: boolean;
  normalExecuted: boolean;
}

/** The part of a loader's `this` that running the chain provides. */
export interface RunnerContext {
  resource: string;
  resourcePath: string;
  resourceQuery: string;
  context: string | null;
  loaderIndex: number;
  loaders: RunningLoader[];
  cacheable(flag?: boolean): void;
  addDependency(path: string): void;
  addContextDependency(path: string): void;
  addMissingDependency(path: string): void;
}

export interface LoaderJob<Context> {
  resource: string;
  loaders: readonly LoaderItem[];
  /** Becomes each loader's `this`. The members of `RunnerContext` are added to it. */
  context: Context;
  /** Picks the loaders that run elsewhere. They aren't loaded, but the others still see them in the chain. */
  skips?(index: number): boolean;
  /** Called after the pitch phase, unless a pitch gave a result. */
  processResource(
    context: Context & RunnerContext,
    path: string,
    callback: (error?: Error | null, content?: string | Buffer | null, ...rest: unknown[]) => void,
  ): void;
}

export interface LoaderOutcome {
  result?: LoaderResult;
  cacheable: boolean;
  fileDependencies: string[];
  contextDependencies: string[];
  missingDependencies: string[];
}

/** Pitches from left to right, then transforms from right to left. The outcome's dependencies are set on failure too. */
export function runLoaders<Context>(
  job: LoaderJob<Context>,
  callback: (error: unknown, outcome: LoaderOutcome) => void,
): void {
  if (job.skips) skipLoaders(job.context as object, job.skips);
  (require("loader-runner") as { runLoaders: typeof runLoaders }).runLoaders(job, callback);
}

/** What loader-runner defines on a context, for good unless it is there already. */
const ACCESSORS = [
  "resource",
  "request",
  "remainingRequest",
  "currentRequest",
  "previousRequest",
  "query",
  "data",
];

/** Marks loaders as done when loader-runner lists them, and leaves the context fit for a second run without skips. */
function skipLoaders(context: object, skips: (index: number) => boolean): void {
  const open = { configurable: true, enumerable: true };
  const original = Object.getOwnPropertyDescriptor(context, "loaders") ?? { ...open, writable: true };
  for (const name of ACCESSORS) Object.defineProperty(context, name, open);
  Object.defineProperty(context, "loaders", {
    ...open,
    set(loaders: RunningLoader[]) {
      loaders.forEach((loader, index) => (loader.pitchExecuted = loader.normalExecuted = skips(index)));
      Object.defineProperty(context, "loaders", original);
      (context as RunnerContext).loaders = loaders;
    },
  });
}
