import { isDeepStrictEqual } from "node:util";
import { registerClass } from "@bundler/codec";
import type { LoaderItem } from "@bundler/loaders";
import {
  chunkGraphOf,
  type CodeGenerationContext,
  type CodeGenerationResult,
  type ConnectionState,
  contextify,
  hasSideEffects,
  kindOf,
  type LibIdentOptions,
  Module,
  ModuleGraph,
  parseResourceWithoutFragment,
  type PathSink,
  type RequestShortener,
} from "@bundler/module-graph";
import type { Resolution, ResolveOptions } from "@bundler/resolver";
import { RawSource, type Source } from "webpack-sources";
import type { Compilation } from "../core/compilation";
import { buildModule } from "./build-module";
import { createSource } from "./create-source";
import { generateModule, type ModuleGenerationContext } from "./generate-module";
import type { Generator, Parser } from "./generator";
import { moduleHooksOf, type NormalModuleHooks } from "./module-hooks";
import { folderOf } from "./resource";

/** What resolving found out: the package of a file, or the parts of a `data:` URL. */
export interface ResourceData extends Partial<Resolution> {
  /** Who made the first request for the module. */
  context?: { issuer: string };
  mimetype?: string;
  parameters?: string;
  encoding?: "base64" | false;
  encodedContent?: string;
}

export interface NormalModuleCreateData {
  type: string;
  layer?: string;
  /** The resource with every loader, all as absolute paths. */
  request: string;
  /** The same, without the loaders that rules added. */
  userRequest: string;
  /** As the importer wrote it. */
  rawRequest: string;
  loaders: LoaderItem[];
  resource: string;
  resourceResolveData?: ResourceData;
  context?: string;
  matchResource?: string;
  parser: Parser;
  parserOptions?: object;
  generator: Generator;
  generatorOptions?: object;
  resolveOptions?: ResolveOptions;
  extractSourceMap?: boolean;
}

export type NoParse = string | RegExp | ((request: string) => unknown) | NoParse[] | false | undefined;

const FROM_FACTORY =
  `binary request userRequest rawRequest resource resourceResolveData matchResource loaders parser
  parserOptions generator generatorOptions extractSourceMap`.split(/\s+/);

/** A module that is made from a resource, through any loaders. */
export class NormalModule extends Module {
  static override readonly transient: readonly string[] = [
    "parser",
    "generator",
    "parserOptions",
    "generatorOptions",
    "sizes",
  ];

  /** Counts the calls of `invalidateBuild`. While it stands still, a rebuild need not ask every module. */
  static invalidations = 0;

  static getCompilationHooks(compilation: Compilation): NormalModuleHooks {
    return moduleHooksOf(compilation);
  }

  request: string;
  userRequest: string;
  rawRequest: string;
  resource: string;
  resourceResolveData: ResourceData | undefined;
  matchResource: string | undefined;
  loaders: LoaderItem[];
  /** Whether the parser takes bytes and not text. */
  binary: boolean;
  parser: Parser;
  parserOptions: object | undefined;
  generator: Generator;
  generatorOptions: object | undefined;
  extractSourceMap: boolean;
  /** Set by hot module replacement. */
  hot = false;
  /** Why the last build failed. */
  error: Error | null = null;
  /** What the loaders gave. Plugins read it by this name. */
  _source: Source | null = null;
  private sizes: Record<string, number> | undefined = undefined;

  constructor(data: NormalModuleCreateData) {
    super(data.type, data.context || folderOf(data.resource), data.layer);
    this.request = data.request;
    this.userRequest = data.userRequest;
    this.rawRequest = data.rawRequest;
    this.resource = data.resource;
    this.resourceResolveData = data.resourceResolveData;
    this.matchResource = data.matchResource;
    this.loaders = data.loaders;
    this.binary = kindOf(data) === "asset" || kindOf(data) === "webassembly";
    this.parser = data.parser;
    this.parserOptions = data.parserOptions;
    this.generator = data.generator;
    this.generatorOptions = data.generatorOptions;
    this.resolveOptions = data.resolveOptions;
    this.extractSourceMap = data.extractSourceMap ?? false;
  }

  override identifier(): string {
    if (this.layer !== null) return `${this.type}|${this.request}|${this.layer}`;
    return this.type === "javascript/auto" ? this.request : `${this.type}|${this.request}`;
  }

  override readableIdentifier(requestShortener: RequestShortener): string {
    return requestShortener.shorten(this.userRequest);
  }

  override libIdent({ context }: LibIdentOptions): string {
    const name = contextify(context, this.userRequest);
    return this.layer ? `(${this.layer})/${name}` : name;
  }

  override nameForCondition(): string {
    return parseResourceWithoutFragment(this.getResource()).path;
  }

  /** The resource that the module goes by. */
  getResource(): string {
    return this.matchResource || this.resource;
  }

  override originalSource(): Source | null {
    return this._source;
  }

  override getSourceTypes(): ReadonlySet<string> {
    return this.generator.getTypes(this);
  }

  override size(type?: string): number {
    this.node?.graph.weighed.add(this);
    return ((this.sizes ??= {})[type ?? ""] ??= Math.max(1, this.generator.getSize(this, type)));
  }

  /** Whether the module must be built again even though its files are unchanged. */
  override needBuild(
    context: { compilation: Compilation },
    callback: (error?: Error | null, needed?: boolean) => void,
  ): void {
    const { compilation } = context;
    const { cacheable, valueDependencies } = this.buildInfo;
    if (!cacheable || this.error) return callback(null, true);
    for (const [key, version] of valueDependencies ?? []) {
      const current = compilation.valueCacheVersions.get(key);
      if (version === undefined || !isDeepStrictEqual(version, current)) return callback(null, true);
    }
    const hook = moduleHooksOf(compilation).needBuild;
    if (hook.isUsed()) hook.callAsync(this, context, callback);
    else callback(null, false);
  }

  override invalidateBuild(): void {
    this.buildInfo.cacheable = false;
    NormalModule.invalidations++;
  }

  override build(
    _options: unknown,
    compilation: Compilation,
    _resolver: unknown,
    _fileSystem: unknown,
    callback: (error?: Error | null) => void,
  ): void {
    this.error = this._source = null;
    this.sizes = undefined;
    this.clearWarningsAndErrors();
    this.clearDependenciesAndBlocks();
    this.buildMeta = {};
    this.buildInfo = { cacheable: true, parsed: true, fileDependencies: undefined };
    buildModule(this, compilation, callback);
  }

  getCurrentLoader({ loaderIndex }: { loaderIndex: number }, index = loaderIndex): LoaderItem | null {
    return this.loaders[index] ?? null;
  }

  /** A source with a map, if the build makes maps. */
  createSource(root: string, content: string | Buffer, map?: unknown): Source {
    return createSource(this, root, this.identifier(), content, map);
  }

  /** A file that a loader emits gets a source map only if the loader gives one. */
  createSourceForAsset(root: string, name: string, content: string | Buffer, map?: unknown): Source {
    return map && this.useSourceMap ? createSource(this, root, name, content, map) : new RawSource(content);
  }

  /** Whether the option `module.noParse` matches a request. */
  shouldPreventParsing(rule: NoParse, request: string): boolean {
    if (!rule) return false;
    if (Array.isArray(rule)) return rule.some((item) => this.shouldPreventParsing(item, request));
    if (typeof rule === "string") return request.startsWith(rule);
    return typeof rule === "function" ? Boolean(rule(request)) : request.search(rule) >= 0;
  }

  /** Adds a file to write whenever the module is part of a build. */
  addAsset(name: string, source: Source, info?: Record<string, unknown>): void {
    (this.buildInfo.assets ??= Object.create(null))[name] = source;
    (this.buildInfo.assetsInfo ??= new Map()).set(name, info);
  }

  markModuleAsErrored(error: Error): void {
    this.error = error;
    this.addError(error);
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    return generateModule(this, context as ModuleGenerationContext);
  }

  /** webpack 4's way to ask for the generated code. */
  override source(dependencyTemplates: unknown, runtimeTemplate: unknown, type = "javascript"): Source {
    const graphs = { moduleGraph: ModuleGraph.getModuleGraphForModule(this), chunkGraph: chunkGraphOf(this) };
    const context = { ...graphs, dependencyTemplates, runtimeTemplate, runtime: undefined };
    return this.codeGeneration(context).sources.get(type) as Source;
  }

  override getConcatenationBailoutReason(context: unknown): string | undefined {
    return this.error
      ? "The module failed to build"
      : this.generator.getConcatenationBailoutReason(this, context);
  }

  override getSideEffectsConnectionState(moduleGraph: ModuleGraph): ConnectionState {
    if (moduleGraph.orderedModules.has(this)) return true;
    const flag = this.factoryMeta?.sideEffectFree;
    if (flag !== undefined) return !flag;
    return !this.buildMeta.sideEffectFree || hasSideEffects(this, moduleGraph);
  }

  override addCacheDependencies(
    files: PathSink,
    contexts: PathSink,
    missing: PathSink,
    build: PathSink,
  ): void {
    const { fileDependencies, contextDependencies, missingDependencies, buildDependencies } = this.buildInfo;
    if (fileDependencies) files.addAll(fileDependencies);
    if (contextDependencies) contexts.addAll(contextDependencies);
    if (missingDependencies) missing.addAll(missingDependencies);
    if (buildDependencies) build.addAll(buildDependencies);
  }

  override updateCacheModule(fresh: Module): void {
    super.updateCacheModule(fresh);
    for (const field of FROM_FACTORY) Reflect.set(this, field, Reflect.get(fresh, field));
  }
}

registerClass(NormalModule, "NormalModule");
