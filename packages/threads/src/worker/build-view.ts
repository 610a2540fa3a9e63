import type { PathData } from "@bundler/output-files";
import type { Channel } from "@bundler/thread-pool";
import { unpack } from "../portable-values";
import type { LoaderTask, SharedId } from "../protocol";
import { localLoaders, redirectWebpack } from "./loading";
import { needMainThread, partial, standIn } from "./main-only";

/** What the known loaders read of `_compiler` and `_compilation`. They key their caches by the identity of both. */
export interface BuildView {
  compiler: object;
  compilation: object;
}

const values = new Map<SharedId, unknown>();
const views = new Map<string, BuildView & { id: number; options: { output?: unknown } }>();

export function sharedValue<T>({ shared }: Channel, id: SharedId): T {
  if (!values.has(id)) values.set(id, unpack(shared[id] as string, standIn));
  return values.get(id) as T;
}

export function viewOf({ build, compilation: id }: LoaderTask, channel: Channel): BuildView {
  if (build.webpack) redirectWebpack(build.webpack);
  const last = views.get(build.compiler);
  if (last?.id === id) return last;
  localLoaders.forgetEdited();
  const output = sharedValue<{ uniqueName?: string }>(channel, build.output);
  const options = Object.assign(
    last?.options ?? { ...sharedValue<{ context: string }>(channel, build.options) },
    { output },
  );
  const compiler =
    last?.compiler ??
    partial({
      options,
      context: Reflect.get(options, "context"),
      // What a loader would dispose of here ends with the thread.
      hooks: partial({ shutdown: partial({ tap() {} }) }),
    });
  const getPath = (template: unknown, data: PathData): string => {
    if (build.hasPathTaps || typeof template !== "string") needMainThread();
    const { interpolatePath } = require("@bundler/output-files") as typeof import("@bundler/output-files");
    return interpolatePath(template, { uniqueName: output.uniqueName, ...data });
  };
  const view = {
    id,
    options,
    compiler,
    compilation: partial({ compiler, options, outputOptions: output, getPath }),
  };
  views.set(build.compiler, view);
  return view;
}
