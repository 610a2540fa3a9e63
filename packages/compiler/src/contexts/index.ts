import { AsyncSeriesWaterfallHook, SyncWaterfallHook } from "@bundler/hooks";
import type { ResolverFactory } from "@bundler/resolver";

type ContextData = { request: string; context: string } | false | undefined;

export class ContextModuleFactory {
  readonly hooks = {
    beforeResolve: new AsyncSeriesWaterfallHook<[ContextData]>(["data"]),
    afterResolve: new AsyncSeriesWaterfallHook<[ContextData]>(["data"]),
    contextModuleFiles: new SyncWaterfallHook<[string[]]>(["files"]),
  };

  constructor(readonly resolverFactory: ResolverFactory) {}
}
