import type { CodeGenerationContext } from "@bundler/compiler";
import {
  AsyncDependenciesBlock,
  type CodeGenerationResult,
  Dependency,
  JAVASCRIPT_TYPES,
  type LibIdentOptions,
  Module,
  ModuleDependency,
  type RequestShortener,
  RuntimeGlobals,
} from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";
import { RawSource } from "webpack-sources";

/** What a backend says of a module. */
export interface LazyState {
  /** The request for the script that tells the backend when the module is wanted. */
  client: string;
  /** What that script is given to name the module. */
  data: string;
  active: boolean;
}

export class LazyClientDependency extends ModuleDependency {
  override get type(): string {
    return "lazy compilation client";
  }

  override get category(): string {
    return "commonjs";
  }
}

/** Leads to the module that its proxy stands for. */
export class LazyTargetDependency extends Dependency {
  override get type(): string {
    return "lazy import()";
  }

  override get category(): string {
    return "esm";
  }

  override getResourceIdentifier(): string {
    return "lazy target";
  }

  get target(): Module {
    return ((this.parentBlock as AsyncDependenciesBlock).parent as LazyProxyModule).target;
  }
}

/**
 * Stands for a module until that is wanted, and exports a promise of it. A hot update then brings a version that loads
 * the module, and settles that promise. It is never stored: its state belongs to the running backend.
 */
export class LazyProxyModule extends Module {
  constructor(
    context: string,
    public target: Module,
    private request: string,
    private state: LazyState,
  ) {
    super("lazy-compilation-proxy", context, target.layer);
  }

  override identifier(): string {
    return `${this.type}|${this.target.identifier()}`;
  }

  override readableIdentifier(shortener: RequestShortener): string {
    return `${this.type} ${this.target.readableIdentifier(shortener)}`;
  }

  override libIdent(options: LibIdentOptions): string {
    return `${this.target.libIdent(options)}!${this.type}`;
  }

  override updateCacheModule(fresh: Module): void {
    super.updateCacheModule(fresh);
    const { target, request, state } = fresh as LazyProxyModule;
    Object.assign(this, { target, request, state });
  }

  override build(
    _options: unknown,
    _compilation: unknown,
    _resolver: unknown,
    _fs: unknown,
    callback: () => void,
  ): void {
    this.buildInfo = { cacheable: false };
    this.buildMeta = {};
    this.clearDependenciesAndBlocks();
    this.addDependency(new LazyClientDependency(this.state.client));
    if (this.state.active) {
      const block = new AsyncDependenciesBlock({});
      block.addDependency(new LazyTargetDependency());
      this.addBlock(block);
    }
    callback();
  }

  override getExportsType(): "namespace" {
    return "namespace";
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override size(): number {
    return 200;
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const { moduleGraph, chunkGraph, runtimeTemplate } = context;
    const runtimeRequirements = new Set<string>([RuntimeGlobals.module]);
    const reference = (dependency: Dependency) => ({
      module: moduleGraph.getModule(dependency),
      chunkGraph,
      runtimeRequirements,
      request: this.request,
    });
    const [block] = this.blocks;
    const target = block && reference(block.dependencies[0]);
    const loading =
      target &&
      js`
      module.exports = ${runtimeTemplate.moduleNamespacePromise({ ...target, block, message: "import()" })};
      if (module.hot) module.hot.accept(${runtimeTemplate.moduleId(target)}, function() { module.hot.invalidate(); });
    `;
    const code = js`
      var resolve, onError = function() {};
      ${loading || "module.exports = new Promise(function(settle, fail) { resolve = settle; onError = fail; });"}
      var client = ${runtimeTemplate.moduleExports(reference(this.dependencies[0]))};
      var stop = client.keepAlive({ data: ${literal(this.state.data)}, active: ${String(Boolean(target))}, module: module, onError: onError });
      if (module.hot) {
        module.hot.accept();
        if (module.hot.data && module.hot.data.resolve) module.hot.data.resolve(module.exports);
        module.hot.dispose(function(data) { data.resolve = resolve; stop(data); });
      }
    `;
    return { sources: new Map([["javascript", new RawSource(code)]]), runtimeRequirements };
  }
}
