import { Cache, CacheFacade } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import type { Options, OutputOptions } from "@bundler/config";
import { ContextModuleFactory } from "@bundler/contexts";
import { Diagnostic } from "@bundler/diagnostics";
import { awaited, settle } from "@bundler/hooks";
import { Logger, type LoggerName, type LogSink } from "@bundler/logging";
import { RequestShortener } from "@bundler/module-graph";
import { diskFileSystem, type OutputFileSystem } from "@bundler/output-files";
import { InputFiles, type InputFileSystem, ResolverFactory } from "@bundler/resolver";
import {
  NodeWatchFileSystem,
  type TimeInfoEntries,
  type WatchFileSystem,
  type WatchOptions,
} from "@bundler/watcher";
import { NormalModuleFactory } from "../modules/normal-module-factory";
import { emit } from "../phases/emit";
import { compile, runOnce } from "./build";
import { adoptChild, runAsChild } from "./child-compiler";
import { Compilation } from "./compilation";
import { type CompilerHooks, createCompilerHooks } from "./compiler-hooks";
import type { ModuleStore } from "./module-store";
import { readRecords, writeRecords } from "./records";
import { failOnStall } from "./stall";
import type { Stats, StatsReporter } from "./stats";
import type { Callback, CompilationParams, Falsy, Parts, Plugin, PluginFunction, Records } from "./types";
import { watchClasses } from "./watch-classes";
import type { WatchGate, Watching } from "./watching";

/** What the targets have in common: `true` for all, `false` for none, `null` for some. */
export type Platform = Readonly<Record<string, boolean | null | undefined>>;

/** The type of `compiler.webpack`. The declarations of `@bundler/webpack` fill it in. */
export interface WebpackExport {}

export type LegacyTemplateName = "mainTemplate" | "chunkTemplate" | "moduleTemplates";

export interface WebpackApi {
  webpack: WebpackExport;
  /** Makes one of the objects through which webpack 4 rendered. */
  createLegacyTemplate(name: LegacyTemplateName, compilation: Compilation): object;
}

/** One config, and the state that lasts from one of its builds to the next. */
export class Compiler {
  /** What `@bundler/webpack` offers to the plugins of every compiler, once it is loaded. */
  static webpackApi: WebpackApi | undefined;

  readonly hooks: CompilerHooks = createCompilerHooks();
  context: string;
  options: Options;
  parts: Parts;
  platform: Platform;
  name: string | undefined = undefined;
  /** The `webpack` export, for plugins that don't require it. */
  declare webpack: WebpackExport;

  root: Compiler;
  parentCompilation: Compilation | undefined = undefined;
  /** Tells child compilers apart in cache keys. */
  compilerPath = "";

  files: InputFiles;
  resolverFactory: ResolverFactory;
  outputPath: string;
  outputFileSystem: OutputFileSystem;
  /** For records, and whatever else is neither input nor output. */
  intermediateFileSystem: OutputFileSystem;
  recordsInputPath: string | null = null;
  recordsOutputPath: string | null = null;
  records: Records = {};
  /** The paths of `options.snapshot`. Plugins may add to them. */
  readonly managedPaths = new Set<string | RegExp>();
  readonly unmanagedPaths = new Set<string | RegExp>();
  readonly immutablePaths = new Set<string | RegExp>();
  cache: Cache;
  moduleStore: ModuleStore | undefined;
  requestShortener: RequestShortener;
  infrastructureLogger: LogSink | undefined;
  statsReporter: StatsReporter | undefined = undefined;

  running = false;
  idle = false;
  watchMode = false;
  watching: Watching | undefined = undefined;
  watchFileSystem: WatchFileSystem | null;
  fileTimestamps: TimeInfoEntries | undefined;
  contextTimestamps: TimeInfoEntries | undefined;
  /** When the current build began to read files. */
  fsStartTime: number | undefined;
  modifiedFiles: ReadonlySet<string> | undefined;
  removedFiles: ReadonlySet<string> | undefined;
  /** The compilation that is being built, or was built last. */
  currentCompilation: Compilation | undefined = undefined;

  /** A child shares its `parent`'s files, resolvers and cache. */
  constructor(context: string, options = {} as Options, parent?: Compiler) {
    this.context = context;
    this.options = options;
    this.root = parent?.root ?? this;
    this.parts = parent?.parts ?? {};
    this.platform = parent?.platform ?? {};
    this.files = parent?.files ?? new InputFiles();
    this.resolverFactory = parent?.resolverFactory ?? new ResolverFactory(this.files);
    this.outputPath = parent?.outputPath ?? "";
    this.outputFileSystem = parent?.outputFileSystem ?? diskFileSystem;
    this.intermediateFileSystem = parent?.intermediateFileSystem ?? diskFileSystem;
    this.cache = parent?.cache ?? new Cache();
    this.requestShortener = new RequestShortener(context);
    this.infrastructureLogger = parent?.infrastructureLogger;
    this.moduleStore = parent?.moduleStore;
    this.watchFileSystem = parent ? null : new NodeWatchFileSystem(this.files);
    this.fileTimestamps = parent?.fileTimestamps;
    this.contextTimestamps = parent?.contextTimestamps;
    this.fsStartTime = parent?.fsStartTime;
    this.modifiedFiles = parent?.modifiedFiles;
    this.removedFiles = parent?.removedFiles;
    const webpack = parent?.webpack ?? Compiler.webpackApi?.webpack;
    if (webpack) this.webpack = webpack;
  }

  get inputFileSystem(): InputFileSystem {
    return this.files.expose();
  }

  set inputFileSystem(fileSystem: InputFileSystem | null) {
    // A child's file system is its own to replace.
    if (this.isChild() && this.files === this.root.files) this.files = new InputFiles();
    this.files.replace(fileSystem);
  }

  applyPlugins(plugins: Iterable<Plugin | Falsy>): void {
    for (const plugin of plugins) {
      if (typeof plugin === "function") (plugin as PluginFunction).call(this, this);
      else if (plugin) plugin.apply(this);
    }
  }

  run(callback: Callback<Stats> = () => {}): void {
    if (this.running) return callback(alreadyRunning());
    this.running = true;
    settle(failOnStall(this, runOnce(this)), (error, stats) => {
      this.beginIdle();
      this.running = false;
      if (error) this.hooks.failed.call(error);
      callback(error, stats);
      if (stats) this.hooks.afterDone.call(stats);
    });
  }

  watch(watchOptions: WatchOptions, handler: Callback<Stats> = () => {}, gate?: WatchGate): Watching {
    // Webpack's callers get nothing back from a compiler that is running, and its types say otherwise too.
    if (this.running) return handler(alreadyRunning()) as never;
    this.running = this.watchMode = true;
    return (this.watching = new watchClasses.Watching(this, watchOptions, handler, gate));
  }

  runAsChild(callback: (error: Error | null, entries?: Chunk[], compilation?: Compilation) => void): void {
    settle(runAsChild(this), (error, result) => {
      try {
        callback(error ?? null, result?.[0], result?.[1]);
      } catch (cause) {
        const message = `The callback of the child compiler "${this.name}" threw: ${(cause as Error).message}`;
        this.parentCompilation?.errors.push(
          new Diagnostic(message, { details: (cause as Error).stack, cause }),
        );
      }
    });
  }

  compile(callback: Callback<Compilation>): void {
    settle(compile(this), callback);
  }

  emitAssets(compilation: Compilation, callback: Callback): void {
    settle(emit(compilation), callback);
  }

  readRecords(callback: Callback): void {
    settle(readRecords(this), callback);
  }

  emitRecords(callback: Callback): void {
    settle(writeRecords(this), callback);
  }

  close(callback: Callback = () => {}): void {
    const closing = async (): Promise<void> => {
      const { watching } = this;
      if (watching) await awaited((done) => watching.close(done));
      await this.hooks.shutdown.promise();
      this.currentCompilation = undefined;
      await awaited((done) => this.cache.shutdown(done));
    };
    settle(closing(), callback);
  }

  /** Between builds, the cache may use the time to write. */
  beginIdle(): void {
    this.idle = true;
    this.cache.beginIdle();
  }

  async endIdle(): Promise<void> {
    if (this.idle) await awaited((done) => this.cache.endIdle(done));
    this.idle = false;
  }

  purgeInputFileSystem(): void {
    this.files.purge();
  }

  getCache(name: string): CacheFacade {
    return new CacheFacade(this.cache, this.compilerPath + name);
  }

  getInfrastructureLogger(name: LoggerName): Logger {
    return new Logger(name, (origin, type, args) => {
      if (this.hooks.infrastructureLog.call(origin, type, args) === undefined)
        this.infrastructureLogger?.(origin, type, args);
    });
  }

  /** Checks a plugin's options against its JSON schema, unless the config has turned validation off. */
  validate<T extends object>(
    schema: object | (() => object),
    value: T,
    naming?: object,
    check?: (value: T) => boolean,
  ): void {
    const precheck = typeof naming === "function" ? naming : check;
    if (this.options.validate === false || precheck?.(value)) return;
    const { validate } = require("schema-utils") as typeof import("schema-utils");
    validate(
      typeof schema === "function" ? schema() : schema,
      value,
      typeof naming === "function" ? {} : naming,
    );
  }

  isChild(): boolean {
    return this.parentCompilation !== undefined;
  }

  createChildCompiler(
    compilation: Compilation,
    name: string,
    index: number,
    output?: Partial<OutputOptions>,
    plugins?: (Plugin | Falsy)[],
  ): Compiler {
    const options = { ...this.options, output: { ...this.options.output, ...output } };
    return adoptChild(new Compiler(this.context, options, this), compilation, name, index, plugins);
  }

  createNormalModuleFactory(): NormalModuleFactory {
    const { context, files, resolverFactory, parts } = this;
    const factory = new NormalModuleFactory({
      context,
      files,
      resolverFactory,
      options: this.options.module,
      parts,
    });
    this.hooks.normalModuleFactory.call(factory);
    return factory;
  }

  createContextModuleFactory(): ContextModuleFactory {
    const factory = new ContextModuleFactory(this.resolverFactory);
    this.hooks.contextModuleFactory.call(factory);
    return factory;
  }

  newCompilationParams(): CompilationParams {
    return {
      normalModuleFactory: this.createNormalModuleFactory(),
      contextModuleFactory: this.createContextModuleFactory(),
    };
  }

  createCompilation(params: CompilationParams): Compilation {
    return (this.currentCompilation = new Compilation(this, params));
  }

  newCompilation(params: CompilationParams): Compilation {
    const compilation = this.createCompilation(params);
    this.hooks.thisCompilation.call(compilation, params);
    this.hooks.compilation.call(compilation, params);
    return compilation;
  }
}

export function alreadyRunning(): Diagnostic {
  const error = new Diagnostic("This compiler is running already, and can build only once at a time.", {
    code: "already-running",
    hint: "Wait for the callback of run(), or close the watcher first.",
  });
  return Object.assign(error, { name: "ConcurrentCompilationError" });
}
