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
  UnsetAdditionalOptions,
} from "tapable";
export { awaited, type Callback, settle } from "./callbacks";
export { nameHooks } from "./hook-sets";
export { perFolder, repeatable, unrepeatableTap } from "./repeatable";
export { pendingTaps, thrownBy, timeTaps, type TapPlace, type TapTiming } from "./tracking";

// Each type extends tapable's, so that a plugin typed against tapable accepts it, and has a name here, so that
// the declarations of other packages need no tapable of their own.
type Unset = tapable.UnsetAdditionalOptions;
type Arguments = [names?: readonly string[], name?: string];
type First<T> = tapable.AsArray<T>[0];

export interface SyncHook<T, R = void, O = Unset> extends tapable.SyncHook<T, R, O> {}
export const SyncHook = sync.SyncHook as unknown as new <T, R = void, O = Unset>(
  ...args: Arguments
) => SyncHook<T, R, O>;

export interface SyncBailHook<T, R, O = Unset> extends tapable.SyncBailHook<T, R, O> {}
export const SyncBailHook = sync.SyncBailHook as unknown as new <T, R, O = Unset>(
  ...args: Arguments
) => SyncBailHook<T, R, O>;

export interface SyncWaterfallHook<T, R = First<T>, O = Unset> extends tapable.SyncWaterfallHook<T, R, O> {}
export const SyncWaterfallHook = sync.SyncWaterfallHook as unknown as new <T, R = First<T>, O = Unset>(
  ...args: Arguments
) => SyncWaterfallHook<T, R, O>;

export interface SyncLoopHook<T, O = Unset> extends tapable.SyncLoopHook<T, O> {}
export const SyncLoopHook = sync.SyncLoopHook as unknown as new <T, O = Unset>(
  ...args: Arguments
) => SyncLoopHook<T, O>;

export interface AsyncParallelHook<T, O = Unset> extends tapable.AsyncParallelHook<T, O> {}
export const AsyncParallelHook = async.AsyncParallelHook as unknown as new <T, O = Unset>(
  ...args: Arguments
) => AsyncParallelHook<T, O>;

export interface AsyncParallelBailHook<T, R, O = Unset> extends tapable.AsyncParallelBailHook<T, R, O> {}
export const AsyncParallelBailHook = async.AsyncParallelBailHook as unknown as new <T, R, O = Unset>(
  ...args: Arguments
) => AsyncParallelBailHook<T, R, O>;

export interface AsyncSeriesHook<T, O = Unset> extends tapable.AsyncSeriesHook<T, O> {}
export const AsyncSeriesHook = async.AsyncSeriesHook as unknown as new <T, O = Unset>(
  ...args: Arguments
) => AsyncSeriesHook<T, O>;

export interface AsyncSeriesBailHook<T, R, O = Unset> extends tapable.AsyncSeriesBailHook<T, R, O> {}
export const AsyncSeriesBailHook = async.AsyncSeriesBailHook as unknown as new <T, R, O = Unset>(
  ...args: Arguments
) => AsyncSeriesBailHook<T, R, O>;

export interface AsyncSeriesLoopHook<T, O = Unset> extends tapable.AsyncSeriesLoopHook<T, O> {}
export const AsyncSeriesLoopHook = async.AsyncSeriesLoopHook as unknown as new <T, O = Unset>(
  ...args: Arguments
) => AsyncSeriesLoopHook<T, O>;

export interface AsyncSeriesWaterfallHook<
  T,
  R = First<T>,
  O = Unset,
> extends tapable.AsyncSeriesWaterfallHook<T, R, O> {}
export const AsyncSeriesWaterfallHook = async.AsyncSeriesWaterfallHook as unknown as new <
  T,
  R = First<T>,
  O = Unset,
>(
  ...args: Arguments
) => AsyncSeriesWaterfallHook<T, R, O>;

export interface HookMap<H> extends tapable.HookMap<H> {}
export const HookMap = sets.HookMap as unknown as new <H>(
  factory: (key: never) => H,
  name?: string,
) => HookMap<H>;

export interface MultiHook<H> extends tapable.MultiHook<H> {}
export const MultiHook = sets.MultiHook as unknown as new <H>(hooks: H[], name?: string) => MultiHook<H>;
