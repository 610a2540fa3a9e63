import { type Diagnostic } from "@bundler/diagnostics";
import {
  AsyncSeriesBailHook,
  AsyncSeriesHook,
  AsyncSeriesWaterfallHook,
  HookMap,
  nameHooks,
  SyncBailHook,
  SyncHook,
} from "@bundler/hooks";
import type { LoaderItem, LoaderResult } from "@bundler/loaders";
import type { Module } from "@bundler/module-graph";
import type { LoaderContext } from "./loader-context";
import type { NormalModule } from "./normal-module";
import type { LoaderTurn, PortableTranslation } from "./offloader";

type Content = string | Buffer | null | undefined;

export interface TranslateOptions {
  /** Lets the tap's work be done on another thread, if it is the only tap. Nothing: it would leave the module alone. */
  portable?(module: NormalModule): PortableTranslation | undefined;
}

export interface NormalModuleHooks {
  loader: SyncHook<[LoaderContext, NormalModule]>;
  beforeLoaders: SyncHook<[LoaderItem[], NormalModule, LoaderContext]>;
  /** By scheme. The key of plain files is `undefined`. */
  readResource: HookMap<AsyncSeriesBailHook<[LoaderContext], Content>>;
  readResourceForScheme: HookMap<AsyncSeriesBailHook<[string, NormalModule], Content>>;
  /** Tells when each loader had the module, for those that ran on another thread. */
  loadersRanElsewhere: SyncHook<[NormalModule, LoaderTurn[]]>;
  processResult: AsyncSeriesWaterfallHook<[LoaderResult, NormalModule]>;
  /** Turns what the loaders gave into JavaScript. By the file's extension, such as `.tsx`, or by media type. */
  translate: HookMap<
    AsyncSeriesBailHook<[LoaderResult, NormalModule], LoaderResult | undefined, TranslateOptions>
  >;
  /** Gives the map of a translation to a message that needs it, in a build that makes no source maps. */
  translationMap: SyncBailHook<[Module], object | undefined>;
  beforeParse: AsyncSeriesHook<[NormalModule]>;
  /** Says what may have caused an error of the parser. */
  parseErrorHint: SyncBailHook<[Diagnostic, NormalModule], string | undefined>;
  beforeSnapshot: SyncHook<[NormalModule]>;
  needBuild: AsyncSeriesBailHook<[NormalModule, unknown], boolean | undefined>;
}

const hooksByCompilation = new WeakMap<object, NormalModuleHooks>();

export function moduleHooksOf(compilation: object): NormalModuleHooks {
  let hooks = hooksByCompilation.get(compilation);
  if (!hooks) hooksByCompilation.set(compilation, (hooks = nameHooks(createHooks(), "NormalModule")));
  return hooks;
}

function createHooks(): NormalModuleHooks {
  return {
    loader: new SyncHook(["loaderContext", "module"]),
    beforeLoaders: new SyncHook(["loaders", "module", "loaderContext"]),
    readResource: new HookMap(() => new AsyncSeriesBailHook(["loaderContext"])),
    readResourceForScheme: new HookMap(() => new AsyncSeriesBailHook(["resource", "module"])),
    loadersRanElsewhere: new SyncHook(["module", "turns"]),
    processResult: new AsyncSeriesWaterfallHook(["result", "module"]),
    translate: new HookMap(() => new AsyncSeriesBailHook(["result", "module"])),
    translationMap: new SyncBailHook(["module"]),
    beforeParse: new AsyncSeriesHook(["module"]),
    parseErrorHint: new SyncBailHook(["error", "module"]),
    beforeSnapshot: new SyncHook(["module"]),
    needBuild: new AsyncSeriesBailHook(["module", "context"]),
  };
}
