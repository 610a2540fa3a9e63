import { registerClass } from "@bundler/codec";
import type { Compilation, ModuleFactory } from "@bundler/compiler";
import {
  type CodeGenerationResult,
  Dependency,
  JAVASCRIPT_TYPES,
  Module,
  ModuleDependency,
  type RequestShortener,
} from "@bundler/module-graph";
import { RawSource } from "webpack-sources";

/** A module without a source. Its identifier holds all its settings, so it is built once. */
export abstract class WrittenModule extends Module {
  /** Adds the dependencies and blocks. */
  protected abstract connect(): void;

  override readableIdentifier(shortener: RequestShortener): string {
    return shortener.shorten(this.identifier());
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override size(): number {
    return 42;
  }

  override needBuild(_context: unknown, callback: (error: null, needed: boolean) => void): void {
    callback(null, !this.buildInfo.cacheable);
  }

  override build(
    _options: unknown,
    _compilation: unknown,
    _resolver: unknown,
    _files: unknown,
    done: () => void,
  ): void {
    this.buildInfo = { cacheable: true, strict: true };
    this.clearDependenciesAndBlocks();
    this.clearWarningsAndErrors();
    this.connect();
    done();
  }
}

/** Code of one source type. That of another type than `javascript` is gathered by a piece of the runtime. */
export function generated(
  type: string,
  code: string,
  runtimeRequirements: Set<string>,
): CodeGenerationResult {
  return { sources: new Map([[type, new RawSource(code)]]), runtimeRequirements };
}

/** A request by one of these modules. `kind` is its `type`, which stats show. */
export class RequestDependency extends ModuleDependency {
  constructor(
    private readonly kind: string,
    request: string,
    userRequest = request,
  ) {
    super(request);
    this.userRequest = userRequest;
  }

  override get type(): string {
    return this.kind;
  }

  override get category(): string {
    return "esm";
  }
}

/** Brings a module that a plugin has made into a build, as an entry or an include. */
export class GivenModuleDependency extends Dependency {
  constructor(
    private readonly kind: string,
    readonly given: Module,
  ) {
    super();
  }

  override get type(): string {
    return this.kind;
  }

  override getResourceIdentifier(): string {
    return this.given.identifier();
  }
}

const GIVEN_MODULES: ModuleFactory = {
  create: ({ dependencies }, callback) =>
    callback(null, { module: (dependencies[0] as GivenModuleDependency).given }),
};

export function registerDependencies(compilation: Compilation): void {
  compilation.dependencyFactories.set(RequestDependency, compilation.params.normalModuleFactory);
  compilation.dependencyFactories.set(GivenModuleDependency, GIVEN_MODULES);
}

registerClass(RequestDependency, "FederationRequestDependency");
registerClass(GivenModuleDependency, "GivenModuleDependency");
