import * as tapable from "tapable";
import { NamingHookMap, trackedHook } from "./tracked-hook";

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
export { nameHooks } from "./tracked-hook";
export { incremental, perFolder, repeatable, unrepeatableTap } from "./repeatable";
export { pendingTaps, thrownBy, timeTaps, type TapPlace, type TapTiming } from "./tracking";

// Each type extends tapable's, so that a plugin typed against tapable accepts it, and has a name here, so that
// the declarations of other packages need no tapable of their own.
type Unset = tapable.UnsetAdditionalOptions;
type Arguments = [names?: readonly string[], name?: string];
type First<T> = tapable.AsArray<T>[0];

export interface SyncHook<T, R = void, O = Unset> extends tapable.SyncHook<T, R, O> {}
export const SyncHook: new <T, R = void, O = Unset>(...args: Arguments) => SyncHook<T, R, O> =
  trackedHook("SyncHook");

export interface SyncBailHook<T, R, O = Unset> extends tapable.SyncBailHook<T, R, O> {}
export const SyncBailHook: new <T, R, O = Unset>(...args: Arguments) => SyncBailHook<T, R, O> =
  trackedHook("SyncBailHook");

export interface SyncWaterfallHook<T, R = First<T>, O = Unset> extends tapable.SyncWaterfallHook<T, R, O> {}
export const SyncWaterfallHook: new <T, R = First<T>, O = Unset>(
  ...args: Arguments
) => SyncWaterfallHook<T, R, O> = trackedHook("SyncWaterfallHook");

export interface SyncLoopHook<T, O = Unset> extends tapable.SyncLoopHook<T, O> {}
export const SyncLoopHook: new <T, O = Unset>(...args: Arguments) => SyncLoopHook<T, O> =
  trackedHook("SyncLoopHook");

export interface AsyncParallelHook<T, O = Unset> extends tapable.AsyncParallelHook<T, O> {}
export const AsyncParallelHook: new <T, O = Unset>(...args: Arguments) => AsyncParallelHook<T, O> =
  trackedHook("AsyncParallelHook");

export interface AsyncParallelBailHook<T, R, O = Unset> extends tapable.AsyncParallelBailHook<T, R, O> {}
export const AsyncParallelBailHook: new <T, R, O = Unset>(
  ...args: Arguments
) => AsyncParallelBailHook<T, R, O> = trackedHook("AsyncParallelBailHook");

export interface AsyncSeriesHook<T, O = Unset> extends tapable.AsyncSeriesHook<T, O> {}
export const AsyncSeriesHook: new <T, O = Unset>(...args: Arguments) => AsyncSeriesHook<T, O> =
  trackedHook("AsyncSeriesHook");

export interface AsyncSeriesBailHook<T, R, O = Unset> extends tapable.AsyncSeriesBailHook<T, R, O> {}
export const AsyncSeriesBailHook: new <T, R, O = Unset>(...args: Arguments) => AsyncSeriesBailHook<T, R, O> =
  trackedHook("AsyncSeriesBailHook");

export interface AsyncSeriesLoopHook<T, O = Unset> extends tapable.AsyncSeriesLoopHook<T, O> {}
export const AsyncSeriesLoopHook: new <T, O = Unset>(...args: Arguments) => AsyncSeriesLoopHook<T, O> =
  trackedHook("AsyncSeriesLoopHook");

export interface AsyncSeriesWaterfallHook<
  T,
  R = First<T>,
  O = Unset,
> extends tapable.AsyncSeriesWaterfallHook<T, R, O> {}
export const AsyncSeriesWaterfallHook: new <T, R = First<T>, O = Unset>(
  ...args: Arguments
) => AsyncSeriesWaterfallHook<T, R, O> = trackedHook("AsyncSeriesWaterfallHook");

export interface HookMap<H> extends tapable.HookMap<H> {}
export const HookMap: new <H>(factory: (key: never) => H, name?: string) => HookMap<H> = NamingHookMap;

export interface MultiHook<H> extends tapable.MultiHook<H> {}
export const MultiHook: new <H>(hooks: H[], name?: string) => MultiHook<H> = tapable.MultiHook;
