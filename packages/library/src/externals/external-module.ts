import { registerClass } from "@bundler/codec";
import type { Chunk } from "@bundler/chunks";
import { type CodeGenerationContext, type Compilation, perCompilation } from "@bundler/compiler";
import { SyncBailHook } from "@bundler/hooks";
import {
  type CodeGenerationResult,
  type ConnectionState,
  type ImportAttributes,
  JAVASCRIPT_TYPES,
  Module,
  StaticExportsDependency,
} from "@bundler/module-graph";
import { isWrapperArgument } from "./names";

/** A name, a name followed by a path of properties, or one of those for each type. */
export type ExternalRequest = string | string[] | Record<string, string | string[]>;
export type Interop = "default" | "esModule";

/** What the request for an external adds to its meaning. */
export interface DependencyMeta {
  attributes?: ImportAttributes;
  phase?: "defer" | "source";
  /** Whether an `import` statement or an `import()` call asked. */
  externalType?: "module" | "import";
  /** Set where a style sheet or a page asks for an asset, and so no script is needed. */
  sourceType?: "asset-url";
  /** The conditions of a CSS `@import`. */
  layer?: string;
  supports?: string;
  media?: string;
}

const ASYNC_TYPES = new Set(["import", "promise", "script", "amd-async"]);
const NAMESPACE_TYPES = new Set(["module", "import", "system"]);
const ASSET_TYPES = new Set(["asset", "asset-url", "css-url"]);

/** A module that is left to the environment. Its code only reaches for it. */
export class ExternalModule extends Module {
  static readonly getCompilationHooks = perCompilation(() => ({
    chunkCondition: new SyncBailHook<[Chunk, Compilation], boolean | void>(["chunk", "compilation"]),
  }));

  constructor(
    public request: ExternalRequest,
    public externalType: string,
    public userRequest: string,
    public dependencyMeta?: DependencyMeta,
    public interop?: Interop,
    public sideEffects?: boolean,
  ) {
    super("javascript/dynamic");
  }

  /** The request under this module's type, where there is one for each type. */
  getResolvedRequest(type = this.externalType): string | string[] | undefined {
    const { request } = this;
    return typeof request === "string" || Array.isArray(request) ? request : request[type];
  }

  /** The name that is asked for, followed by the properties that are read from it. */
  pathFor(type = this.externalType): string[] {
    return [this.getResolvedRequest(type) ?? []].flat();
  }

  /** How it is reached, once the kind of output is known. */
  get resolvedType(): string {
    return (this.buildInfo.externalType as string | undefined) ?? this.requestedType();
  }

  private requestedType(): string {
    if (this.externalType !== "module-import") return this.externalType;
    return this.dependencyMeta?.externalType ?? "module";
  }

  override identifier(): string {
    const { externalType: _asker, ...meta } = this.dependencyMeta ?? {};
    const details = Object.entries({ ...meta, interop: this.interop, sideEffects: this.sideEffects })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `|${key}=${JSON.stringify(value)}`);
    return `external ${this.requestedType()} ${JSON.stringify(this.request)}${details.join("")}`;
  }

  override readableIdentifier(): string {
    return `external ${JSON.stringify(this.request)}`;
  }

  override libIdent(): string {
    return this.userRequest;
  }

  override getSourceTypes(): ReadonlySet<string> {
    if (this.externalType === "css-import") return new Set(["css-import"]);
    const isAddress = ASSET_TYPES.has(this.externalType) && this.dependencyMeta?.sourceType;
    return isAddress ? new Set([isAddress]) : JAVASCRIPT_TYPES;
  }

  override size(): number {
    return 42;
  }

  override needBuild(_context: unknown, callback: (error: null, needed: boolean) => void): void {
    callback(null, !this.buildInfo.cacheable);
  }

  override build(
    { output }: Compilation["options"],
    _compilation: unknown,
    _resolver: unknown,
    _fileSystem: unknown,
    done: () => void,
  ): void {
    const requested = this.requestedType();
    // A classic script has no `import` statement.
    const type = requested === "module" && !output.module ? "import" : requested;
    this.buildInfo = {
      cacheable: true,
      externalType: type,
      strict: type !== "this",
      topLevelDeclarations: new Set(),
      globalNames: this.globalNames(type),
    };
    this.buildMeta = { async: ASYNC_TYPES.has(type) };
    if (this.interop === "default") {
      Object.assign(this.buildMeta, { exportsType: "default", defaultObject: "redirect" });
    } else if (this.interop === "esModule" || this.isNamespace(type)) {
      this.buildMeta.exportsType = "namespace";
    }
    this.clearDependenciesAndBlocks();
    this.addDependency(new StaticExportsDependency(true));
    done();
  }

  /** The variables that its code reads, which a hoisted scope must not declare. */
  private globalNames(type: string): string[] {
    if (type === "var" || type === "assign")
      return this.pathFor()[0]?.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
    return type.includes("commonjs") ? ["process"] : [];
  }

  private isNamespace(type: string): boolean {
    return (
      NAMESPACE_TYPES.has(type) && this.pathFor().length === 1 && this.dependencyMeta?.phase !== "source"
    );
  }

  override getSideEffectsConnectionState(): ConnectionState {
    return this.sideEffects !== false;
  }

  override getConcatenationBailoutReason(): string | undefined {
    const { resolvedType } = this;
    // Their wrappers look for them among the chunk's modules.
    if (isWrapperArgument(resolvedType)) return `${resolvedType} externals can't be hoisted`;
    return this.getSourceTypes() === JAVASCRIPT_TYPES ? undefined : "Module is not a script";
  }

  /** An external needs no file of its own, and some types can be reached only from an entry's wrapper. */
  override chunkCondition(chunk: Chunk, compilation: Compilation): boolean {
    const verdict = ExternalModule.getCompilationHooks(compilation).chunkCondition.call(chunk, compilation);
    if (verdict !== undefined) return verdict;
    // An `import` statement in the entry would load it before it is wanted.
    if (this.resolvedType === "module" || this.getSourceTypes() !== JAVASCRIPT_TYPES) return true;
    return compilation.chunkGraph.getNumberOfEntryModules(chunk) > 0;
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const { generateExternal } = require("./generate") as typeof import("./generate");
    return generateExternal(this, context);
  }
}

registerClass(ExternalModule, "ExternalModule");
