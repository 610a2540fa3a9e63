import { type LoaderItem, type LoaderResult, runLoaders } from "@bundler/loaders";
import { decodeText } from "@bundler/resolver";
import type { Channel } from "@bundler/thread-pool";
import type { LoaderReport, LoaderTask, Outcome } from "../protocol";
import { sharedValue } from "./build-view";
import { createLoaderContext, sendable } from "./loader-context";
import { localLoaders } from "./loading";
import { reachCount } from "./main-only";
import { translateAndParse } from "./parse";

export async function runLoaderTask(task: LoaderTask, channel: Channel): Promise<Outcome> {
  const reaches = reachCount();
  const report: LoaderReport = { index: 0, transformers: [], effects: [], buildMeta: {}, turns: [] };
  await runChain(task, channel, report);
  noteLocalFiles(task, report);
  if (reachCount() !== reaches) return undefined;
  const [content, map, meta] = report.result ?? [];
  const isCode = typeof content === "string" || Buffer.isBuffer(content);
  if (!task.next || !isCode || meta?.webpackAST) return { loaders: report };
  return translateAndParse(task, channel, { loaders: report }, decodeText(content).text, map);
}

function runChain(task: LoaderTask, channel: Channel, report: LoaderReport): Promise<void> {
  const { from, content, map, leftOut, module } = task;
  const loaders = task.loaders.map(({ options, query, ...item }): LoaderItem => ({
    ...item,
    options: options === undefined ? query : sharedValue(channel, options),
  }));
  const context = createLoaderContext(task, loaders, channel, report);
  return new Promise((resolve) => {
    runLoaders(
      {
        resource: module.resource,
        loaders,
        context,
        skips: (index) => index < from,
        processResource(_, __, give) {
          for (const index of leftOut) context.loaders[index].normalExecuted = true;
          give(null, typeof content === "string" ? content : Buffer.from(content), map);
        },
      },
      (error, { result }) => {
        report.transformers = context.loaders.flatMap(({ normal }, index) => (normal ? index : []));
        if (error) report.error = sendable(error);
        else report.result = result && forMainThread(result, from);
        if (task.wantsTurns) report.turns.push([-1, performance.timeOrigin + performance.now()]);
        resolve();
      },
    );
  });
}

/** The main thread hasn't loaded these loaders, so it doesn't know which of the project's files they require. */
function noteLocalFiles(
  { loaders, from, build: { watchedSince } }: LoaderTask,
  { effects }: LoaderReport,
): void {
  if (watchedSince === undefined) return;
  for (const { loader } of loaders.slice(from)) {
    for (const file of localLoaders.filesOf(loader, watchedSince))
      effects.push({ loader: from, method: "addDependency", args: [file] });
  }
}

/** What the last loader of all passes on is for nobody, unless it is a tree for the parser. */
function forMainThread([content, map, meta]: LoaderResult, from: number): LoaderResult {
  return [content, sendable(map), from > 0 || meta?.webpackAST ? meta : undefined];
}
