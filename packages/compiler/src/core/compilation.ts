import { type CacheFacade, type FileSystemInfo, snapshots } from "@bundler/cache";
import {
  addAsyncEntrypoint,
  addChunk,
  addChunkInGroup,
  type Chunk,
  type ChunkGraph,
  type ChunkGroup,
  type ChunkGroupOptions,
  type CodeGenerationResults,
  type EntryOptions,
  type Entrypoint,
} from "@bundler/chunks";
import type { Options, OutputOptions } from "@bundler/config";
import { DependencyTemplates, RuntimeTemplate } from "@bundler/dependency-templates";
import type { SourceLocation } from "@bundler/diagnostics";
import { awaited, settle } from "@bundler/hooks";
import { type LogEntry, Logger, type LoggerName, traceFor } from "@bundler/logging";
import {
  type Dependency,
  kindOf,
  ListSet,
  type Module,
  type ModuleFactoryContextInfo,
  type ModuleFactoryResult,
  ModuleGraph,
  type ReferencedExport,
  type RequestShortener,
  type RuntimeSpec,
} from "@bundler/module-graph";
import {
  type AssetInfo,
  AssetStage,
  AssetTable,
  interpolatePath,
  type PathData,
  type PathTemplate,
  type RenderManifestEntry,
  type RenderManifestOptions,
} from "@bundler/output-files";
import type { InputFileSystem, ResolverFactory } from "@bundler/resolver";
import { LazySet } from "@bundler/watcher";
import { addEntryDependency } from "../make/add-entry";
import { Maker, type ModuleCreation } from "../make/make";
import { type DependencyFactories, factoryFor } from "../make/requests";
import type { Offloader } from "../modules/offloader";
import type { ExecuteModuleOptions, ExecuteModuleResult } from "../phases/execute-module";
import { link, linkModules } from "../phases/link";
import { gatherRuntimeRequirements, type RequirementScope } from "../phases/runtime-requirements";
import { seal } from "../phases/seal";
import { type CompilationHooks, createCompilationHooks } from "./compilation-hooks";
import type { Compiler, LegacyTemplateName } from "./compiler";
import type { Rebuild } from "./rebuild";
import type { RuntimeModule } from "./runtime-module";
import { reporterOf, Stats, type StatsRequest } from "./stats";
import type { Callback, CompilationParams, EntryData, Falsy, Plugin, Records } from "./types";

/** The state of one build, and the methods through which plugins reach it. The algorithms are in `phases/`. */
export class Compilation extends AssetTable {
  static readonly PROCESS_ASSETS_STAGE_ADDITIONAL = AssetStage.ADDITIONAL;
  static readonly PROCESS_ASSETS_STAGE_PRE_PROCESS = AssetStage.PRE_PROCESS;
  static readonly PROCESS_ASSETS_STAGE_DERIVED = AssetStage.DERIVED;
  static readonly PROCESS_ASSETS_STAGE_ADDITIONS = AssetStage.ADDITIONS;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE = AssetStage.OPTIMIZE;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE_COUNT = AssetStage.OPTIMIZE_COUNT;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE_COMPATIBILITY = AssetStage.OPTIMIZE_COMPATIBILITY;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE = AssetStage.OPTIMIZE_SIZE;
  static readonly PROCESS_ASSETS_STAGE_DEV_TOOLING = AssetStage.DEV_TOOLING;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE = AssetStage.OPTIMIZE_INLINE;
  static readonly PROCESS_ASSETS_STAGE_SUMMARIZE = AssetStage.SUMMARIZE;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE_HASH = AssetStage.OPTIMIZE_HASH;
  static readonly PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER = AssetStage.OPTIMIZE_TRANSFER;
  static readonly PROCESS_ASSETS_STAGE_ANALYSE = AssetStage.ANALYSE;
  static readonly PROCESS_ASSETS_STAGE_REPORT = AssetStage.REPORT;

  readonly hooks: CompilationHooks = createCompilationHooks(this);
  readonly compiler: Compiler;
  readonly params: CompilationParams;
  name: string | undefined;
  options: Options;
  outputOptions: OutputOptions;
  bail: boolean;
  profile: boolean;
  compilerPath: string;
  records: Records;
  resolverFactory: ResolverFactory;
  requestShortener: RequestShortener;
  runtimeTemplate: RuntimeTemplate;
  dependencyFactories: DependencyFactories = new Map();
  dependencyTemplates = new DependencyTemplates();
  /** The versions of the values that plugins such as `DefinePlugin` write into modules. */
  valueCacheVersions = new Map<string, string | Set<string> | undefined>();

  entries = new Map<string, EntryData>();
  /** Dependencies that every entry starts with. */
  globalEntry: EntryData = { dependencies: [], includeDependencies: [], options: { name: undefined } };
  modules: Set<Module> = new ListSet();
  moduleGraph = new ModuleGraph();
  maker: Maker;
  /** What this build takes from the last, if the compiler keeps that. */
  rebuild: Rebuild | undefined = undefined;
  offloader: Offloader | undefined = undefined;
  builtModules = new WeakSet<Module>();
  codeGeneratedModules = new WeakSet<Module>();
  buildTimeExecutedModules = new WeakSet<Module>();

  // These two exist from the `seal` hook on.
  chunkGraph!: ChunkGraph;
  codeGenerationResults!: CodeGenerationResults;
  chunks: Set<Chunk> = new ListSet();
  chunkGroups: ChunkGroup[] = [];
  namedChunks = new Map<string, Chunk>();
  namedChunkGroups = new Map<string, ChunkGroup>();
  entrypoints = new Map<string, Entrypoint>();
  asyncEntrypoints: Entrypoint[] = [];
  /** Ids that the records reserve. */
  usedChunkIds: Set<string | number> | null = null;
  usedModuleIds: Set<string | number> | null = null;
  hash: string | undefined = undefined;
  fullHash: string | undefined = undefined;

  lazyRuntimeModules: (() => Promise<void>)[] = [];
  additionalChunkAssets: string[] = [];
  emittedAssets = new Set<string>();
  comparedForEmitAssets = new Set<string>();
  errors: Error[] = [];
  warnings: Error[] = [];
  /** Advice that only the statistics show. */
  hints: Error[] = [];
  logging = new Map<string, LogEntry[]>();
  children: Compilation[] = [];
  childrenCounters: Record<string, number> = Object.create(null);
  fileDependencies = new LazySet<string>();
  contextDependencies = new LazySet<string>();
  missingDependencies = new LazySet<string>();
  buildDependencies = new LazySet<string>();
  needAdditionalPass = false;
  startTime: number | undefined = undefined;
  endTime: number | undefined = undefined;
  private linked = false;
  private readonly legacyTemplates: { [Name in LegacyTemplateName]?: object } = {};
  private ownFileSystemInfo: FileSystemInfo | undefined = undefined;

  constructor(compiler: Compiler, params: CompilationParams) {
    super();
    const { options } = compiler;
    this.compiler = compiler;
    this.params = params;
    this.name = compiler.name;
    this.options = options;
    this.outputOptions = options.output;
    this.bail = Boolean(options.bail);
    this.profile = Boolean(options.profile);
    this.compilerPath = compiler.compilerPath;
    this.records = compiler.records;
    this.resolverFactory = compiler.resolverFactory;
    this.requestShortener = compiler.requestShortener;
    this.runtimeTemplate = new RuntimeTemplate(this, options.output, compiler.requestShortener);
    this.maker = new Maker(this);
  }

  get inputFileSystem(): InputFileSystem {
    return this.compiler.inputFileSystem;
  }

  set inputFileSystem(fileSystem: InputFileSystem) {
    this.compiler.inputFileSystem = fileSystem;
  }

  get fileSystemInfo(): FileSystemInfo {
    return (this.ownFileSystemInfo ??= new (snapshots().FileSystemInfo)(
      this.compiler.files,
      this.compiler.root,
    ));
  }

  get mainTemplate(): object | undefined {
    return this.legacyTemplate("mainTemplate");
  }

  get chunkTemplate(): object | undefined {
    return this.legacyTemplate("chunkTemplate");
  }

  get moduleTemplates(): object | undefined {
    return this.legacyTemplate("moduleTemplates");
  }

  private legacyTemplate(name: LegacyTemplateName): object | undefined {
    const { webpackApi } = this.compiler.constructor as typeof Compiler;
    return (this.legacyTemplates[name] ??= webpackApi?.createLegacyTemplate(name, this));
  }

  get logger(): Logger {
    return this.getLogger("webpack.Compilation");
  }

  // Making modules.

  addEntry(
    context: string,
    entry: Dependency,
    optionsOrName: EntryOptions | string,
    callback: Callback<Module>,
  ): void {
    const options = typeof optionsOrName === "object" ? optionsOrName : { name: optionsOrName };
    addEntryDependency(this, "dependencies", context, entry, options, callback);
  }

  addInclude(
    context: string,
    dependency: Dependency,
    options: EntryOptions,
    callback: Callback<Module>,
  ): void {
    addEntryDependency(this, "includeDependencies", context, dependency, options, callback);
  }

  addModuleChain(context: string, dependency: Dependency, callback: Callback<Module>): void {
    this.addModuleTree({ context, dependency }, callback);
  }

  addModuleTree(
    {
      context,
      dependency,
      contextInfo,
    }: { context: string; dependency: Dependency; contextInfo?: Partial<ModuleFactoryContextInfo> },
    callback: Callback<Module>,
  ): void {
    const factory = factoryFor(dependency, this.dependencyFactories);
    this.maker.create(
      { factory, dependencies: [dependency], originModule: null, contextInfo, context },
      callback,
    );
  }

  handleModuleCreation(creation: ModuleCreation, callback: Callback<Module>): void {
    this.maker.create(creation, callback);
  }

  factorizeModule(
    creation: ModuleCreation & { factoryResult?: boolean },
    callback: Callback<Module | ModuleFactoryResult>,
  ): void {
    this.maker.factorize(creation, (error, result) =>
      callback(error, creation.factoryResult ? result : result?.module),
    );
  }

  addModule(module: Module, callback: Callback<Module>): void {
    process.nextTick(callback, null, this.maker.add(module));
  }

  getModule(module: Module): Module | undefined {
    return this.maker.find(module.identifier());
  }

  findModule(identifier: string): Module | undefined {
    return this.maker.find(identifier);
  }

  buildModule(module: Module, callback: Callback<Module>): void {
    this.maker.build(module, callback);
  }

  processModuleDependencies(module: Module, callback: Callback<Module>): void {
    this.maker.processDependencies(module, callback);
  }

  rebuildModule(module: Module, callback: Callback<Module>): void {
    const rebuilding = async (): Promise<Module> => {
      const known = this.modules.size;
      this.hooks.rebuildModule.call(module);
      await awaited<Module>((done) => this.maker.rebuild(module, done));
      if (this.linked) linkModules(this, [module, ...[...this.modules].slice(known)]);
      await this.hooks.finishRebuildingModule.promise(module);
      return module;
    };
    settle(rebuilding(), callback);
  }

  /** Runs a module in this process, once all that it imports is built. */
  executeModule(
    module: Module,
    options: ExecuteModuleOptions,
    callback: Callback<ExecuteModuleResult>,
  ): void {
    const { executeModule } =
      require("../phases/execute-module") as typeof import("../phases/execute-module");
    settle(executeModule(this, module, options), callback);
  }

  getDependencyReferencedExports(
    dependency: Dependency,
    runtime: RuntimeSpec,
  ): (string[] | ReferencedExport)[] {
    const referenced = dependency.getReferencedExports(this.moduleGraph, runtime);
    const hook = this.hooks.dependencyReferencedExports;
    return hook.isUsed() ? hook.call(referenced, dependency, runtime) : referenced;
  }

  // The phases after make.

  /** The modules whose imports and exports this build works out. In a rebuild, the others keep what they have. */
  get modulesToLink(): ReadonlySet<Module> {
    return this.rebuild?.modulesToLink ?? this.modules;
  }

  finish(callback: Callback): void {
    settle(link(this), (error) => {
      this.linked = true;
      callback(error);
    });
  }

  seal(callback: Callback): void {
    settle(seal(this), callback);
  }

  unseal(): void {
    this.hooks.unseal.call();
    for (const table of [
      this.chunks,
      this.namedChunks,
      this.namedChunkGroups,
      this.entrypoints,
      this.assetsInfo,
    ])
      table.clear();
    for (const module of this.modules) if (kindOf(module) === "runtime") this.modules.delete(module);
    this.chunkGroups = [];
    this.asyncEntrypoints = [];
    this.additionalChunkAssets = [];
    this.assets = {};
    this.moduleGraph.removeAllModuleAttributes();
  }

  addChunk(name?: string | null): Chunk {
    return addChunk(this, name);
  }

  addChunkInGroup(
    options: string | ChunkGroupOptions,
    module?: Module,
    loc?: SourceLocation,
    request?: string,
  ): ChunkGroup {
    return addChunkInGroup(this, options, module, loc, request);
  }

  addAsyncEntrypoint(
    options: EntryOptions,
    module: Module,
    loc: SourceLocation,
    request: string,
  ): Entrypoint {
    return addAsyncEntrypoint(this, options, module, loc, request);
  }

  processRuntimeRequirements(scope: RequirementScope = {}): void {
    gatherRuntimeRequirements(this, scope);
  }

  addRuntimeModule(chunk: Chunk, module: RuntimeModule, chunkGraph: ChunkGraph = this.chunkGraph): void {
    if (chunkGraph === this.chunkGraph) this.modules.add(module);
    chunkGraph.connectChunkAndModule(chunk, module);
    chunkGraph.connectChunkAndRuntimeModule(chunk, module);
    if (module.fullHash) chunkGraph.addFullHashModuleToChunk(chunk, module);
    else if (module.dependentHash) chunkGraph.addDependentHashModuleToChunk(chunk, module);
    module.attach(this, chunk, chunkGraph);
    chunkGraph.setModuleId(module, "");
    this.hooks.runtimeModule.call(module, chunk);
  }

  /** For a runtime module whose code has to be loaded first. The build waits for it before hashing. */
  addLazyRuntimeModule<T>(
    chunk: Chunk,
    load: () => Promise<T>,
    create: (loaded: T) => RuntimeModule,
    chunkGraph = this.chunkGraph,
  ): void {
    this.lazyRuntimeModules.push(async () => this.addRuntimeModule(chunk, create(await load()), chunkGraph));
  }

  /** What `compute` works out from the code of a chunk's modules. A rebuild keeps it until one of them changes. */
  fromModulesOf<T>(chunk: Chunk, key: string, compute: () => T): T {
    return this.rebuild ? this.rebuild.remember(chunk, key, compute) : compute();
  }

  getRenderManifest(options: RenderManifestOptions): RenderManifestEntry[] {
    return this.hooks.renderManifest.call([], options);
  }

  clearAssets(): void {
    for (const chunk of this.chunks) {
      chunk.files.clear();
      chunk.auxiliaryFiles.clear();
    }
  }

  /** Gathers the paths that the modules and the child compilations were made from. */
  summarizeDependencies(): void {
    const { fileDependencies, contextDependencies, missingDependencies, buildDependencies } = this;
    for (const child of this.children) {
      fileDependencies.addAll(child.fileDependencies);
      contextDependencies.addAll(child.contextDependencies);
      missingDependencies.addAll(child.missingDependencies);
      buildDependencies.addAll(child.buildDependencies);
    }
    for (const module of this.rebuild?.pathSources() ?? this.modules) {
      module.addCacheDependencies(
        fileDependencies,
        contextDependencies,
        missingDependencies,
        buildDependencies,
      );
    }
  }

  // File names.

  getPath(template: PathTemplate, data: PathData = {}): string {
    return this.getAssetPath(template, data.hash ? data : { ...data, hash: this.hash });
  }

  getPathWithInfo(template: PathTemplate, data: PathData = {}): { path: string; info: AssetInfo } {
    return this.getAssetPathWithInfo(template, data.hash ? data : { ...data, hash: this.hash });
  }

  getAssetPath(template: PathTemplate, data: PathData, info?: AssetInfo): string {
    const text = typeof template === "function" ? template(data, info) : template;
    const { uniqueName } = this.outputOptions;
    return interpolatePath(this.hooks.assetPath.call(text, data, info), { uniqueName, ...data }, info);
  }

  getAssetPathWithInfo(template: PathTemplate, data: PathData): { path: string; info: AssetInfo } {
    const info: AssetInfo = {};
    return { path: this.getAssetPath(template, data, info), info };
  }

  // Services.

  createChildCompiler(name: string, output?: Partial<OutputOptions>, plugins?: (Plugin | Falsy)[]): Compiler {
    const index = this.childrenCounters[name] ?? 0;
    this.childrenCounters[name] = index + 1;
    return this.compiler.createChildCompiler(this, name, index, output, plugins);
  }

  getCache(name: string): CacheFacade {
    return this.compiler.getCache(name);
  }

  getLogger(name: LoggerName): Logger {
    return new Logger(name, (origin, type, args) => {
      const entry: LogEntry = { type, args, time: Date.now(), trace: traceFor(type) };
      if (this.hooks.log.call(origin, entry) !== undefined) return;
      const entries = this.logging.get(origin);
      if (entries) entries.push(entry);
      else this.logging.set(origin, [entry]);
    });
  }

  getErrors(): Error[] {
    return this.hooks.processErrors.call(this.errors);
  }

  getWarnings(): Error[] {
    return this.hooks.processWarnings.call(this.warnings);
  }

  getStats(): Stats {
    return new Stats(this);
  }

  createStatsOptions(request?: StatsRequest, context?: object): object {
    return reporterOf(this).normalize(this, request, context);
  }

  createStatsFactory(options: object): object {
    return reporterOf(this).createFactory(this, options);
  }

  createStatsPrinter(options: object): object {
    return reporterOf(this).createPrinter(this, options);
  }
}
