import type { Options } from "@bundler/config";
import type { ContextModuleFactory } from "@bundler/contexts";
import { AsyncParallelHook, AsyncSeriesHook, nameHooks, SyncBailHook, SyncHook } from "@bundler/hooks";
import type { Source } from "webpack-sources";
import type { NormalModuleFactory } from "../modules/normal-module-factory";
import type { Compilation } from "./compilation";
import type { Compiler } from "./compiler";
import type { Stats } from "./stats";
import type { CompilationParams } from "./types";

export interface AssetEmittedInfo {
  content: Buffer;
  source: Source;
  compilation: Compilation;
  outputPath: string;
  targetPath: string;
}

export type CompilerHooks = Readonly<ReturnType<typeof createCompilerHooks>>;

/** In the order in which they fire. The return type is inferred, since it would repeat this table. */
export function createCompilerHooks() {
  const hooks = {
    // Setting up.
    environment: new SyncHook<[]>([]),
    afterEnvironment: new SyncHook<[]>([]),
    validate: new SyncHook<[]>([]),
    entryOption: new SyncBailHook<[string, Options["entry"]], boolean | void>(["context", "entry"]),
    afterPlugins: new SyncHook<[Compiler]>(["compiler"]),
    afterResolvers: new SyncHook<[Compiler]>(["compiler"]),
    initialize: new SyncHook<[]>([]),

    // Starting a build.
    beforeRun: new AsyncSeriesHook<[Compiler]>(["compiler"]),
    run: new AsyncSeriesHook<[Compiler]>(["compiler"]),
    watchRun: new AsyncSeriesHook<[Compiler]>(["compiler"]),
    readRecords: new AsyncSeriesHook<[]>([]),

    // One compilation.
    normalModuleFactory: new SyncHook<[NormalModuleFactory]>(["normalModuleFactory"]),
    contextModuleFactory: new SyncHook<[ContextModuleFactory]>(["contextModuleFactory"]),
    beforeCompile: new AsyncSeriesHook<[CompilationParams]>(["params"]),
    compile: new SyncHook<[CompilationParams]>(["params"]),
    thisCompilation: new SyncHook<[Compilation, CompilationParams]>(["compilation", "params"]),
    compilation: new SyncHook<[Compilation, CompilationParams]>(["compilation", "params"]),
    make: new AsyncParallelHook<[Compilation]>(["compilation"]),
    finishMake: new AsyncSeriesHook<[Compilation]>(["compilation"]),
    afterCompile: new AsyncSeriesHook<[Compilation]>(["compilation"]),

    // Writing it.
    shouldEmit: new SyncBailHook<[Compilation], boolean | void>(["compilation"]),
    emit: new AsyncSeriesHook<[Compilation]>(["compilation"]),
    assetEmitted: new AsyncSeriesHook<[string, AssetEmittedInfo]>(["file", "info"]),
    afterEmit: new AsyncSeriesHook<[Compilation]>(["compilation"]),
    emitRecords: new AsyncSeriesHook<[]>([]),
    done: new AsyncSeriesHook<[Stats]>(["stats"]),
    additionalPass: new AsyncSeriesHook<[]>([]),
    afterDone: new SyncHook<[Stats]>(["stats"]),
    failed: new SyncHook<[Error]>(["error"]),

    // At any time.
    invalid: new SyncHook<[string | null, number]>(["filename", "changeTime"]),
    watchClose: new SyncHook<[]>([]),
    shutdown: new AsyncSeriesHook<[]>([]),
    infrastructureLog: new SyncBailHook<[string, string, unknown[] | undefined], true | void>([
      "origin",
      "type",
      "args",
    ]),
  };
  return nameHooks(hooks, "compiler");
}
