import { createRequire } from "node:module";
import { type LoaderItem, readLoaderOptions } from "@bundler/loaders";
import type { Decision } from "./stand-in";

type Callback = (error?: Error | null, code?: string | Buffer, map?: unknown, meta?: unknown) => void;

/** What is used here of a loader's `this`. */
export interface FallBackContext {
  async(): Callback;
  loaders: { path: string }[];
  loaderIndex: number;
  _module: { buildInfo: Record<string, unknown> };
}

/** The loader that a stand-in replaced. */
export interface Original extends Pick<LoaderItem, "loader" | "options"> {
  tool: string;
}

/** For a stand-in's loader that finds, in the text, a reason to decline after all: runs the tool on that file. */
export function fallBack(
  context: FallBackContext,
  original: Original,
  declined: string,
  input: [source: string, map?: unknown, meta?: unknown],
): void {
  const decisions = (context._module.buildInfo.standIns as Decision[] | undefined) ?? [];
  const decision = decisions.findLast((each) => each.tool === original.tool && !each.declined);
  if (decision) decision.declined = declined;

  // Messages name the loader whose turn it is.
  context.loaders[context.loaderIndex].path = original.loader;

  const done = context.async();
  let answersLater = false;
  const { options } = original;
  const members = {
    query: typeof options === "string" ? `?${options}` : (options ?? ""),
    getOptions: (schema?: object) => readLoaderOptions(original, schema),
    async: () => ((answersLater = true), done),
    callback: (...result: Parameters<Callback>) => ((answersLater = true), done(...result)),
  };
  const exported = createRequire(__filename)(original.loader);
  const result = (exported.default ?? exported).apply(
    Object.create(context, Object.getOwnPropertyDescriptors(members)),
    input,
  );
  if (!answersLater) Promise.resolve(result).then((code) => answersLater || done(null, code), done);
}
