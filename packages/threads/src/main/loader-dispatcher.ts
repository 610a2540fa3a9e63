import { createRequire } from "node:module";
import {
  type Compilation,
  type Compiler,
  type LoaderContext,
  type LoaderInput,
  NormalModule,
  type OffloadedLoaders,
} from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { LoaderItem } from "@bundler/loaders";
import type { Failure } from "@bundler/thread-pool";
import { packLoosely, packStrictly } from "../portable-values";
import type { BuildDescription, LoaderTask, ResolveQuestion } from "../protocol";
import { isKnownToBeSafe, passesTreeOn } from "./known-loaders";
import type { ThreadPolicy } from "./policy";
import { answerResolve, replay } from "./replay";
import type { TaskWriter } from "./task-writer";
import type { Workers } from "./workers";

type Settle = Parameters<OffloadedLoaders["run"]>[1];

/** A chain stays on the main thread once the threads have handed back this many more of its modules than they built. */
const PATIENCE = 4;

/** The members of a loader's `this` that a thread makes for itself. */
const MADE_IN_THREAD = new Set(
  `fs utils getOptions emitWarning emitError emitFile getLogger resolve getResolve addBuildDependency cacheable
  addDependency addContextDependency addMissingDependency _module _compilation _compiler loaders loaderIndex`.split(
    /\s+/,
  ),
);

/** Sends the loaders of one compilation's modules to the threads. */
export class LoaderDispatcher {
  private readonly packed = new WeakMap<object, string | undefined>();
  private description: [Workers, Omit<BuildDescription, "readsDisk" | "webpack">] | undefined = undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly policy: ThreadPolicy,
    private readonly tasks: TaskWriter,
  ) {}

  take(module: NormalModule, context: LoaderContext): OffloadedLoaders | undefined {
    const { loaders } = module;
    const { policy } = this;
    for (const { loader, parallel } of loaders)
      if (parallel !== undefined) policy.parallel.set(loader, parallel);
    let from = loaders.findLastIndex((item) => !this.mayLeave(item)) + 1;
    while (from > 0 && from < loaders.length && passesTreeOn(loaders[from])) from++;
    const sent = loaders.slice(from);
    const chain = sent.map(({ loader }) => loader).join("!");
    if (sent.length === 0 || (policy.handedBack.get(chain) ?? 0) >= PATIENCE) return undefined;
    const isCheap = sent.every(({ parallel }) => parallel === "cheap");
    const workers = isCheap ? policy.forShortTasks() : policy.forLoaders();
    if (!workers) return undefined;
    const members = packLoosely(
      Object.fromEntries(
        Object.keys(context).flatMap((key) =>
          MADE_IN_THREAD.has(key) ? [] : [[key, Reflect.get(context, key)]],
        ),
      ),
    );
    return {
      from,
      run: (input, settle) => {
        const task = this.writeTask(workers, module, from, members, input);
        // No loader has the module while it waits.
        context.loaderIndex = loaders.length;
        this.send(workers, task, chain, isCheap, context, settle);
      },
    };
  }

  private mayLeave(item: LoaderItem): boolean {
    const allowed =
      item.parallel ??
      this.policy.parallel.get(item.loader) ??
      isKnownToBeSafe(item, this.compilation.options);
    return Boolean(allowed) && (!isObject(item.options) || this.pack(item.options) !== undefined);
  }

  private pack(options: object): string | undefined {
    if (!this.packed.has(options)) this.packed.set(options, packStrictly(options));
    return this.packed.get(options);
  }

  private writeTask(
    workers: Workers,
    module: NormalModule,
    from: number,
    members: string,
    input: LoaderInput,
  ): LoaderTask {
    const { content, map, leftOut, next } = input;
    const { compilation } = this;
    const loaders = module.loaders.map(({ loader, options, ident, type }, index) => {
      if (!isObject(options)) return { loader, type, query: options ?? undefined };
      if (index >= from) return { loader, type, ident, options: workers.share(this.pack(options)) };
      return { loader, type, query: ident ? `?${ident}` : JSON.stringify(options) };
    });
    if (this.description?.[0] !== workers) this.description = [workers, describeBuild(workers, compilation)];
    return {
      ...this.tasks.describe(workers, module, next),
      loaders,
      from,
      leftOut,
      content,
      map,
      members: workers.share(members),
      build: {
        ...this.description[1],
        readsDisk: compilation.compiler.files.direct,
        webpack: webpackFor(loaders[from].loader),
      },
      wantsTurns: NormalModule.getCompilationHooks(compilation).loadersRanElsewhere.isUsed(),
    };
  }

  private send(
    workers: Workers,
    task: LoaderTask,
    chain: string,
    isCheap: boolean,
    context: LoaderContext,
    settle: Settle,
  ): void {
    const { handedBack } = this.policy;
    workers.pool.run({
      task,
      group: chain,
      runHere: isCheap ? settle : undefined,
      answer: (question, reply) => answerResolve(context, question as ResolveQuestion, reply),
      done(outcome) {
        const report = outcome?.loaders;
        const balance = handedBack.get(chain) ?? 0;
        // Until a chain has worked in a thread, its error may be the thread's fault: a hook on `require` is missing, say.
        const isUsable = report && (report.error === undefined || balance < 0);
        handedBack.set(chain, balance + (isUsable ? -1 : 1));
        if (!isUsable) return settle();
        replay(context, report);
        settle({
          error: report.error,
          result: report.result,
          translated: outcome.translated,
          facts: outcome.facts,
        });
      },
      fail(failure) {
        if (failure.kind === "unavailable") return settle();
        context.loaderIndex = Math.max(failure.step, task.from);
        context.cacheable(false);
        settle({ error: threadFault(failure, workers.timeoutSeconds) });
      },
    });
  }
}

const compilerIds = new WeakMap<Compiler, { id: number; options: string }>();
let compilers = 0;

function describeBuild(
  workers: Workers,
  { compiler, outputOptions, hooks }: Compilation,
): Omit<BuildDescription, "readsDisk" | "webpack"> {
  const { root } = compiler;
  let known = compilerIds.get(root);
  if (!known)
    compilerIds.set(
      root,
      (known = { id: compilers++, options: packLoosely({ ...root.options, output: undefined }) }),
    );
  return {
    compiler: `${known.id} ${compiler.isChild()}`,
    options: workers.share(known.options),
    output: workers.share(packLoosely(outputOptions)),
    hasPathTaps: hooks.assetPath.isUsed(),
    watchedSince: root.watchMode ? (root.fsStartTime ?? Infinity) : undefined,
  };
}

const webpackFiles = new Map<string, string | undefined>();

/** A host may redirect the name on its own thread only. */
function webpackFor(loader: string): string | undefined {
  if (!webpackFiles.has(loader)) {
    try {
      webpackFiles.set(loader, createRequire(loader).resolve("webpack"));
    } catch {
      webpackFiles.set(loader, undefined);
    }
  }
  return webpackFiles.get(loader);
}

/** The compiler adds the names of the loader and the file. */
function threadFault({ kind, detail }: Failure, seconds: number): Diagnostic {
  const [message, hint] =
    kind === "stalled"
      ? [
          "It never called its callback.",
          "An asynchronous loader must call back, or settle its promise, on every path.",
        ]
      : kind === "timeout"
        ? [
            `Its thread gave no answer for ${seconds} s, and was ended.`,
            "If it needs longer, raise BUNDLER_THREAD_TIMEOUT.",
          ]
        : [
            `Its thread ended. ${detail}`,
            "If it can't run on a worker thread, give its rule `parallel: false`.",
          ];
  return Object.assign(new Diagnostic(`${message} ${hint}`, { code: "thread-failed" }), { hideStack: true });
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
