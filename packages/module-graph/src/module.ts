import type { Range, SourceLocation } from "@bundler/diagnostics";
import type { Source } from "webpack-sources";
import { type ChunkLike, type GroupLike, isLoadedWith, isNeededIn, type Placement } from "./availability";
import type { ConnectionState } from "./connection";
import type { Dependency, DeserializerContext, SerializerContext } from "./dependency";
import { exportsTypeOf } from "./exports/exports-type";
import { LegacyModule } from "./legacy-module";
import { locateIn } from "./locate";
import type { BuildInfo, BuildMeta, CodeGenerationResult, ExportsType, FactoryMeta } from "./module-facts";
import type { ModuleGraph, ModuleNode } from "./module-graph";
import type { RequestShortener } from "./paths/request-shortener";
import { RuntimeGlobals } from "./runtime/runtime-globals";
import type { RuntimeSpec } from "./runtime/runtime-spec";

export const JAVASCRIPT_TYPES: ReadonlySet<string> = new Set(["javascript"]);
const UNKNOWN_TYPES: ReadonlySet<string> = new Set(["unknown"]);

/** The part of the context that this floor knows. Subclasses narrow it to the compiler's. */
export interface CodeGenerationContext {
  moduleGraph: ModuleGraph;
  runtime: RuntimeSpec;
}

export interface LibIdentOptions {
  context: string;
  associatedObjectForCache?: object;
}

export interface PathSink {
  add(path: string): unknown;
  addAll(paths: Iterable<string>): unknown;
}

let nextDebugId = 1000;

/** A node of the module graph. It holds what building it found; what a compilation learns of it is in the graphs. */
export class Module extends LegacyModule {
  static override readonly transient: readonly string[] = ["parent", "node", "debugId"];

  type: string;
  /** The folder that its requests are resolved from. */
  context: string | null;
  layer: string | null;
  needId = true;
  debugId = nextDebugId++;
  resolveOptions: object | undefined = undefined;
  factoryMeta: FactoryMeta | undefined = undefined;
  useSourceMap = false;
  useSimpleSourceMap = false;
  buildMeta: BuildMeta = {};
  buildInfo: BuildInfo = {};
  /** Dependencies that only edit the source, and that graph walks therefore skip. */
  presentationalDependencies: Dependency[] | undefined = undefined;
  /** Dependencies whose targets must be generated before this module is. */
  codeGenerationDependencies: Dependency[] | undefined = undefined;
  /** Its node in the graph that asked last, which saves that graph a lookup. */
  node: ModuleNode | undefined = undefined;
  protected _warnings: Error[] | undefined = undefined;
  protected _errors: Error[] | undefined = undefined;

  constructor(type: string, context: string | null = null, layer: string | null = null) {
    super();
    this.type = type;
    this.context = context;
    this.layer = layer;
  }

  get exportsArgument(): string {
    return this.buildInfo?.exportsArgument ?? "exports";
  }

  get moduleArgument(): string {
    return this.buildInfo?.moduleArgument ?? "module";
  }

  /** Modules with one identifier are one module. */
  identifier(): string {
    throw this.missing("identifier");
  }

  readableIdentifier(_requestShortener: RequestShortener): string {
    throw this.missing("readableIdentifier");
  }

  /** A name that doesn't depend on the project's folder, for ids and manifests. */
  libIdent(_options: LibIdentOptions): string | null {
    return null;
  }

  /** The path that `test` conditions, such as a cache group's, are matched against. */
  nameForCondition(): string | null {
    return null;
  }

  /** The module that importers reach through this one, such as the target of a deferred import. */
  standsFor(_moduleGraph: ModuleGraph): Module | null {
    return null;
  }

  size(_type?: string): number {
    throw this.missing("size");
  }

  /** The size, for a decision about chunks. A rebuild makes that decision again when the size has changed. */
  weigh(type?: string): number {
    this.node?.graph.weighed.add(this);
    return this.size(type);
  }

  originalSource(): Source | null {
    return null;
  }

  /** The sources that the map of its code leads back to. */
  mappedSources(): Source[] {
    const source = this.originalSource();
    return source ? [source] : [];
  }

  override locate(range: Range): SourceLocation | undefined {
    const source = this.originalSource();
    return source ? locateIn(source, range) : undefined;
  }

  needBuild(_context: unknown, callback: (error?: Error | null, needed?: boolean) => void): void {
    callback(null, true);
  }

  invalidateBuild(): void {}

  build(
    _options: unknown,
    _compilation: unknown,
    _resolver: unknown,
    _fileSystem: unknown,
    _callback: (error?: Error | null) => void,
  ): void {
    throw this.missing("build");
  }

  /** Takes over what the factory has just worked out for `fresh`, a new copy of this cached module. */
  updateCacheModule(fresh: Module): void {
    const { type, layer, context, factoryMeta, resolveOptions } = fresh;
    Object.assign(this, { type, layer, context, factoryMeta, resolveOptions });
  }

  cleanupForCache(): void {}

  addCacheDependencies(_files: PathSink, _contexts: PathSink, _missing: PathSink, _build: PathSink): void {}

  addPresentationalDependency(dependency: Dependency): void {
    (this.presentationalDependencies ??= []).push(dependency);
    dependency.parentBlock = this;
  }

  addCodeGenerationDependency(dependency: Dependency): void {
    (this.codeGenerationDependencies ??= []).push(dependency);
  }

  override clearDependenciesAndBlocks(): void {
    this.presentationalDependencies = this.codeGenerationDependencies = undefined;
    super.clearDependenciesAndBlocks();
  }

  addWarning(warning: Error): void {
    (this._warnings ??= []).push(warning);
  }

  getWarnings(): Error[] | undefined {
    return this._warnings;
  }

  getNumberOfWarnings(): number {
    return this._warnings?.length ?? 0;
  }

  addError(error: Error): void {
    (this._errors ??= []).push(error);
  }

  getErrors(): Error[] | undefined {
    return this._errors;
  }

  getNumberOfErrors(): number {
    return this._errors?.length ?? 0;
  }

  clearWarningsAndErrors(): void {
    this._warnings = this._errors = undefined;
  }

  /** `strict` is for an importer that gets Node's interop. */
  getExportsType(moduleGraph: ModuleGraph, strict?: boolean): ExportsType {
    return exportsTypeOf(this, moduleGraph, strict === true);
  }

  /** Whether every use of the module survives its absence. */
  isOptional(moduleGraph: ModuleGraph): boolean {
    const uses = moduleGraph.getIncomingConnections(this);
    return uses.length > 0 && uses.every((use) => use.dependency?.optional && use.isTargetActive(undefined));
  }

  hasReasons(moduleGraph: ModuleGraph, runtime: RuntimeSpec): boolean {
    return moduleGraph.getIncomingConnections(this).some((use) => use.isTargetActive(runtime));
  }

  isAccessibleInChunk(chunkGraph: Placement, chunk: ChunkLike, ignored?: ChunkLike): boolean {
    return isLoadedWith(this, chunkGraph, chunk.groupsIterable, ignored);
  }

  isAccessibleInChunkGroup(chunkGraph: Placement, group: GroupLike, ignored?: ChunkLike): boolean {
    return isLoadedWith(this, chunkGraph, [group], ignored);
  }

  hasReasonForChunk(chunk: ChunkLike, moduleGraph: ModuleGraph, chunkGraph: Placement): boolean {
    return isNeededIn(this, chunk, moduleGraph, chunkGraph);
  }

  /** Whether evaluating the module may be observed. */
  getSideEffectsConnectionState(_moduleGraph: ModuleGraph): ConnectionState {
    return true;
  }

  getConcatenationBailoutReason(_context: unknown): string | undefined {
    return `Scope hoisting does not support ${this.constructor.name}`;
  }

  /** Whether the module may be put in a chunk. */
  chunkCondition(_chunk: unknown, _compilation: unknown): boolean {
    return true;
  }

  hasChunkCondition(): boolean {
    return this.chunkCondition !== Module.prototype.chunkCondition;
  }

  getSourceTypes(): ReadonlySet<string> {
    return this.source === Module.prototype.source ? UNKNOWN_TYPES : JAVASCRIPT_TYPES;
  }

  /** Modules in webpack 4's style override this in place of `codeGeneration`. */
  source(_dependencyTemplates: unknown, _runtimeTemplate: unknown, _type?: string): Source {
    throw this.missing("codeGeneration");
  }

  codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const { dependencyTemplates, runtimeTemplate } = context as {
      dependencyTemplates?: unknown;
      runtimeTemplate?: unknown;
    };
    const types = [...this.getSourceTypes()].filter((type) => type !== "unknown");
    return {
      sources: new Map(types.map((type) => [type, this.source(dependencyTemplates, runtimeTemplate, type)])),
      runtimeRequirements: new Set([RuntimeGlobals.module, RuntimeGlobals.exports, RuntimeGlobals.require]),
    };
  }

  override serialize(context: SerializerContext): void {
    context.write(Object.fromEntries(STORED_FIELDS.map((field) => [field, Reflect.get(this, field)])));
    super.serialize(context);
  }

  override deserialize(context: DeserializerContext): void {
    Object.assign(this, context.read());
    super.deserialize(context);
  }

  override toString(): string {
    return `Module[${this.debugId}: ${this.identifier()}]`;
  }

  private missing(method: string): Error {
    return new Error(`${this.constructor.name} must implement ${method}()`);
  }
}

const STORED_FIELDS =
  `type layer context factoryMeta useSourceMap useSimpleSourceMap buildMeta buildInfo _warnings _errors
  presentationalDependencies codeGenerationDependencies`.split(/\s+/);
