import type * as tapable from "tapable";
import * as async from "./async-hooks";
import * as sets from "./hook-sets";
import * as sync from "./sync-hooks";

export type {
  AsArray,
  AsyncHook,
  FullTap,
  Hook,
  HookInterceptor,
  Tap,
  TapOptions,
  TypedHookMap,
} from "tapable";
export { nameHooks } from "./hook-sets";
export { pendingTaps, thrownBy, timeTaps, type TapPlace, type TapTiming } from "./tracking";

// The classes have tapable's types, so that a plugin typed against tapable accepts them.
type Unset = tapable.UnsetAdditionalOptions;

export const SyncHook = sync.SyncHook as unknown as typeof tapable.SyncHook;
export type SyncHook<T, R = void, O = Unset> = tapable.SyncHook<T, R, O>;

export const SyncBailHook = sync.SyncBailHook as unknown as typeof tapable.SyncBailHook;
export type SyncBailHook<T, R, O = Unset> = tapable.SyncBailHook<T, R, O>;

export const SyncWaterfallHook = sync.SyncWaterfallHook as unknown as typeof tapable.SyncWaterfallHook;
export type SyncWaterfallHook<T, R = tapable.AsArray<T>[0], O = Unset> = tapable.SyncWaterfallHook<T, R, O>;

export const SyncLoopHook = sync.SyncLoopHook as unknown as typeof tapable.SyncLoopHook;
export type SyncLoopHook<T, O = Unset> = tapable.SyncLoopHook<T, O>;

export const AsyncParallelHook = async.AsyncParallelHook as unknown as typeof tapable.AsyncParallelHook;
export type AsyncParallelHook<T, O = Unset> = tapable.AsyncParallelHook<T, O>;

export const AsyncParallelBailHook =
  async.AsyncParallelBailHook as unknown as typeof tapable.AsyncParallelBailHook;
export type AsyncParallelBailHook<T, R, O = Unset> = tapable.AsyncParallelBailHook<T, R, O>;

export const AsyncSeriesHook = async.AsyncSeriesHook as unknown as typeof tapable.AsyncSeriesHook;
export type AsyncSeriesHook<T, O = Unset> = tapable.AsyncSeriesHook<T, O>;

export const AsyncSeriesBailHook = async.AsyncSeriesBailHook as unknown as typeof tapable.AsyncSeriesBailHook;
export type AsyncSeriesBailHook<T, R, O = Unset> = tapable.AsyncSeriesBailHook<T, R, O>;

export const AsyncSeriesLoopHook = async.AsyncSeriesLoopHook as unknown as typeof tapable.AsyncSeriesLoopHook;
export type AsyncSeriesLoopHook<T, O = Unset> = tapable.AsyncSeriesLoopHook<T, O>;

export const AsyncSeriesWaterfallHook =
  async.AsyncSeriesWaterfallHook as unknown as typeof tapable.AsyncSeriesWaterfallHook;
export type AsyncSeriesWaterfallHook<
  T,
  R = tapable.AsArray<T>[0],
  O = Unset,
> = tapable.AsyncSeriesWaterfallHook<T, R, O>;

export const HookMap = sets.HookMap as unknown as typeof tapable.HookMap;
export type HookMap<H> = tapable.HookMap<H>;

export const MultiHook = sets.MultiHook as unknown as typeof tapable.MultiHook;
export type MultiHook<H> = tapable.MultiHook<H>;
