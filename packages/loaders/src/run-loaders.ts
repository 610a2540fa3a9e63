import type { LoaderItem } from "./rule-types";

/** What the last loader gave: the code, its source map, and whatever else it passed on. */
export type LoaderResult = [content: string | Buffer, sourceMap?: unknown, meta?: Record<string, unknown>];

/** The part of a loader's `this` that running the chain provides. */
export interface RunnerContext {
  resource: string;
  resourcePath: string;
  resourceQuery: string;
  context: string | null;
  loaderIndex: number;
  loaders: { path: string; request: string; normal: unknown; raw: boolean | null; normalExecuted: boolean }[];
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
  /** Called after the pitch phase, unless a pitch gave a result. */
  processResource(
    context: Context & RunnerContext,
    path: string,
    callback: (error?: Error | null, content?: string | Buffer | null) => void,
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
  (require("loader-runner") as { runLoaders: typeof runLoaders }).runLoaders(job, callback);
}
