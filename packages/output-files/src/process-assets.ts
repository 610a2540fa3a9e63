import type { Chunk } from "@bundler/chunks";
import { AsyncSeriesHook, type FullTap, SyncHook, type Tap } from "@bundler/hooks";
import type { Assets } from "./asset-types";

/** The stages of `processAssets`. Plugins know them as `Compilation.PROCESS_ASSETS_STAGE_<name>`. */
export const AssetStage = {
  ADDITIONAL: -2000,
  PRE_PROCESS: -1000,
  DERIVED: -200,
  ADDITIONS: -100,
  OPTIMIZE: 100,
  OPTIMIZE_COUNT: 200,
  OPTIMIZE_COMPATIBILITY: 300,
  OPTIMIZE_SIZE: 400,
  DEV_TOOLING: 500,
  OPTIMIZE_INLINE: 700,
  SUMMARIZE: 1000,
  OPTIMIZE_HASH: 2500,
  OPTIMIZE_TRANSFER: 3000,
  ANALYSE: 4000,
  REPORT: 5000,
} as const;

export interface ProcessAssetsOptions {
  /** Run again on the assets that later taps add: `true` for the tap's own function, or another function. */
  additionalAssets?: boolean | ((assets: Assets, callback: (error?: Error | null) => void) => unknown);
}

type ProcessAssetsHook = AsyncSeriesHook<[Assets], ProcessAssetsOptions>;

/** A hook of webpack 4, which is now one stage of `processAssets`. */
export type StageAlias<Arguments extends unknown[]> = Pick<
  AsyncSeriesHook<Arguments>,
  "name" | "tap" | "tapAsync" | "tapPromise"
>;

export interface AssetHooks {
  processAssets: ProcessAssetsHook;
  afterProcessAssets: SyncHook<[Assets]>;
  processAdditionalAssets: AsyncSeriesHook<[Assets]>;
  optimizeAssets: ProcessAssetsHook;
  afterOptimizeAssets: SyncHook<[Assets]>;
  additionalAssets: StageAlias<[]>;
  additionalChunkAssets: StageAlias<[Set<Chunk>]>;
  optimizeChunkAssets: StageAlias<[Set<Chunk>]>;
  afterOptimizeChunkAssets: StageAlias<[Set<Chunk>]>;
}

type AnyFunction = (...args: unknown[]) => unknown;

export function createAssetHooks(compilation: { chunks: Set<Chunk>; assets: Assets }): AssetHooks {
  const processAssets: ProcessAssetsHook = new AsyncSeriesHook(["assets"], "processAssets");
  const afterProcessAssets = new SyncHook<[Assets]>(["assets"], "afterProcessAssets");
  const processAdditionalAssets = new AsyncSeriesHook<[Assets]>(["assets"]);
  revisitAddedAssets(processAssets, processAdditionalAssets, compilation);
  const chunks = (): [Set<Chunk>] => [compilation.chunks];
  return {
    processAssets,
    afterProcessAssets,
    processAdditionalAssets,
    optimizeAssets: processAssets,
    afterOptimizeAssets: afterProcessAssets,
    additionalAssets: aliasStage(processAssets, "additionalAssets", AssetStage.ADDITIONAL, (): [] => []),
    additionalChunkAssets: aliasStage(processAssets, "additionalChunkAssets", AssetStage.ADDITIONAL, chunks),
    optimizeChunkAssets: aliasStage(processAssets, "optimizeChunkAssets", AssetStage.OPTIMIZE, chunks),
    afterOptimizeChunkAssets: aliasStage(
      processAssets,
      "afterOptimizeChunkAssets",
      AssetStage.OPTIMIZE + 1,
      chunks,
    ),
  };
}

function aliasStage<A extends unknown[]>(
  hook: ProcessAssetsHook,
  name: string,
  stage: number,
  args: () => A,
): StageAlias<A> {
  const at = (options: string | Tap): Tap => ({
    ...(typeof options === "string" ? { name: options } : options),
    stage,
  });
  return {
    name,
    tap: (options, fn) => hook.tap(at(options), () => void (fn as AnyFunction)(...args())),
    tapAsync: (options, fn) => hook.tapAsync(at(options), (_, done) => (fn as AnyFunction)(...args(), done)),
    tapPromise: (options, fn) =>
      hook.tapPromise(at(options), () => (fn as AnyFunction)(...args()) as Promise<void>),
  };
}

/** After each tap, gives the assets that it added to the taps so far, itself included, that asked for `additionalAssets`. */
function revisitAddedAssets(
  hook: ProcessAssetsHook,
  additional: AsyncSeriesHook<[Assets]>,
  compilation: { assets: Assets },
): void {
  let known = new Set<string>();
  const takeAdded = (): Assets | undefined => {
    const added = Object.keys(compilation.assets).filter((name) => !known.has(name));
    for (const name of added) known.add(name);
    return added.length > 0
      ? Object.fromEntries(added.map((name) => [name, compilation.assets[name]]))
      : undefined;
  };

  // An earlier tap may have removed some.
  const remaining = (added: Assets): Assets =>
    Object.fromEntries(Object.entries(added).filter(([name]) => name in compilation.assets));

  hook.intercept({
    register: (tap) => ({
      ...tap,
      type: "promise",
      async fn(assets: Assets): Promise<void> {
        const again = (tap as ProcessAssetsOptions).additionalAssets;
        const fn = (again === true ? tap.fn : again) as AnyFunction | undefined;
        if (fn) additional.tapPromise(tap.name, (added) => runTap(tap, fn, remaining(added)));
        if (!additional.isUsed()) return runTap(tap, tap.fn as AnyFunction, assets);

        known = new Set(Object.keys(compilation.assets));
        await runTap(tap, tap.fn as AnyFunction, assets);
        for (let added; (added = takeAdded());) await additional.promise(added);
      },
    }),
  });
}

async function runTap(tap: FullTap, fn: AnyFunction, assets: Assets): Promise<void> {
  if (tap.type !== "async") await fn(assets);
  else
    await new Promise<void>((resolve, reject) =>
      fn(assets, (error: unknown) => (error ? reject(error) : resolve())),
    );
}
