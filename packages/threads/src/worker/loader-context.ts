import nodeFs = require("node:fs");
import type { HashFunction } from "@bundler/cache";
import { type LoaderItem, readLoaderOptions, type RunnerContext } from "@bundler/loaders";
import { Logger } from "@bundler/logging";
import { absolutify, contextify } from "@bundler/module-graph";
import type { Channel } from "@bundler/thread-pool";
import { packStrictly } from "../portable-values";
import {
  type LoaderReport,
  type LoaderTask,
  REPLAYED,
  type ResolveAnswer,
  type ResolveQuestion,
} from "../protocol";
import { sharedValue, viewOf } from "./build-view";
import { needMainThread, partial } from "./main-only";

type ResolveCallback = (error: Error | null, resource?: string | false, details?: object) => void;

/** Stands for the main thread's name of a logger, in front of its children's names. */
const OWN_NAME = "\0";

/** A loader's `this` in a thread: data is copied, effects are noted in `report`, and questions go to the main thread. */
export function createLoaderContext(
  task: LoaderTask,
  loaders: LoaderItem[],
  channel: Channel,
  report: LoaderReport,
): RunnerContext {
  const { compiler, compilation } = viewOf(task, channel);
  const members = sharedValue<{ hashFunction: HashFunction }>(channel, task.members);
  const getResolve = (options?: object) => resolveWith(channel, options);
  const context = {
    ...members,
    get fs() {
      return task.build.readsDisk ? nodeFs : needMainThread();
    },
    get loaderIndex() {
      return report.index;
    },
    set loaderIndex(index: number) {
      report.index = index;
      if (index >= task.from && index < loaders.length) channel.markStep(index);
      if (task.wantsTurns)
        report.turns.push([index < task.from ? -1 : index, performance.timeOrigin + performance.now()]);
    },
    utils: {
      absolutify,
      contextify,
      createHash: (algorithm = members.hashFunction) =>
        (require("@bundler/cache") as typeof import("@bundler/cache")).createHash(algorithm),
    },
    getOptions: (schema?: object) => readLoaderOptions(loaders[report.index], schema),
    getLogger(name?: string) {
      const loader = report.index;
      return new Logger(OWN_NAME, (origin, type, args) =>
        report.effects.push({
          loader,
          method: "log",
          name,
          child: origin.slice(OWN_NAME.length + 1),
          type,
          args,
        }),
      );
    },
    getResolve,
    resolve: (directory: string, request: string, callback: ResolveCallback) =>
      void getResolve()(directory, request, callback),
    _compiler: compiler,
    _compilation: compilation,
    _module: partial({ ...task.module, buildMeta: report.buildMeta }),
  };
  // loader-runner sets its own versions of some of these, which stay in the thread.
  const keep = (name: string, value: unknown) =>
    Object.defineProperty(context, name, { enumerable: true, get: () => value, set() {} });
  for (const method of REPLAYED) {
    const note = (...args: unknown[]) =>
      void report.effects.push({ loader: report.index, method, args: args.map(sendable) });
    keep(method, note);
    if (method === "addDependency") keep("dependency", note);
  }
  for (const name of [
    "clearDependencies",
    "getDependencies",
    "getContextDependencies",
    "getMissingDependencies",
  ])
    keep(name, needMainThread);
  return context as typeof context & RunnerContext;
}

/** An error's name may be its class's, and a source map may be an object that makes one. */
export function sendable(value: unknown): unknown {
  if (value instanceof Error)
    return Object.assign(new Error(), value, {
      name: value.name,
      message: value.message,
      stack: value.stack,
    });
  const { toJSON } = (value ?? {}) as { toJSON?: () => unknown };
  return typeof toJSON === "function" && !Buffer.isBuffer(value) ? toJSON.call(value) : value;
}

function resolveWith(
  channel: Channel,
  given: object | undefined,
): (directory: string, request: string, callback?: ResolveCallback) => Promise<unknown> | void {
  return (directory, request, callback) => {
    const options = given && (packStrictly(given) ?? needMainThread());
    const question: ResolveQuestion = {
      directory,
      request,
      options,
      wantsDetails: (callback?.length ?? 0) > 2,
    };
    const answered = channel.ask(question) as Promise<ResolveAnswer>;
    const errorOf = ({ error }: ResolveAnswer): Error | null =>
      error ? Object.assign(new Error(error.message), error) : null;
    if (!callback)
      return answered.then((answer) => (answer.error ? Promise.reject(errorOf(answer)) : answer.resource));
    void answered.then((answer) =>
      process.nextTick(callback, errorOf(answer), answer.resource, answer.details),
    );
  };
}
