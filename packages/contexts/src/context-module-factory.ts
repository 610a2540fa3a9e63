import { AsyncSeriesWaterfallHook, type Callback, nameHooks, SyncWaterfallHook } from "@bundler/hooks";
import type { ModuleFactoryCreateData, ModuleFactoryResult } from "@bundler/module-graph";
import type { ResolverFactory } from "@bundler/resolver";
import type {
  AfterContextResolveData,
  BeforeContextResolveData,
  ContextAlternativeRequest,
  ContextModuleOptions,
  ResolveDependencies,
} from "./types";

/** Turns a request for a folder into a module that holds the folder's files. */
export class ContextModuleFactory {
  readonly hooks = Object.freeze(
    nameHooks(
      {
        beforeResolve: new AsyncSeriesWaterfallHook<[BeforeContextResolveData | false]>(["data"]),
        afterResolve: new AsyncSeriesWaterfallHook<[AfterContextResolveData | false]>(["data"]),
        contextModuleFiles: new SyncWaterfallHook<[string[]]>(["files"]),
        /** The older form of `alternativeRequests`, which runs after it. */
        alternatives: new AsyncSeriesWaterfallHook<[ContextAlternativeRequest[]]>(["modules"]),
        alternativeRequests: new AsyncSeriesWaterfallHook<
          [ContextAlternativeRequest[], ContextModuleOptions]
        >(["modules", "options"]),
      },
      "contextModuleFactory",
    ),
  );

  constructor(readonly resolverFactory: ResolverFactory) {}

  create(data: ModuleFactoryCreateData, callback: Callback<ModuleFactoryResult>): void {
    const { createContext } = require("./create-context") as typeof import("./create-context");
    const result: ModuleFactoryResult = {};
    createContext(this, data, result).then(
      () => process.nextTick(callback, null, result),
      (error) => process.nextTick(callback, error, result),
    );
  }

  resolveDependencies(...[fileSystem, options, callback]: Parameters<ResolveDependencies>): void {
    const { listElements } = require("./list-elements") as typeof import("./list-elements");
    listElements(this, fileSystem, options).then(
      (elements) => process.nextTick(callback, null, elements),
      (error) => process.nextTick(callback, error),
    );
  }
}
