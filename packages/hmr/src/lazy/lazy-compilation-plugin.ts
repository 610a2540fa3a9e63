import { promisify } from "node:util";
import type { Compiler } from "@bundler/compiler";
import type { LazyCompilationOptions } from "@bundler/config";
import type { Dependency, Module, ModuleDependency } from "@bundler/module-graph";
import { hotApi } from "@bundler/parser";
import { LazyClientDependency, LazyProxyModule, type LazyState, LazyTargetDependency } from "./proxy-module";

export interface Backend {
  module(module: Module): LazyState;
  dispose(callback: (error?: Error | null) => void): void;
}

const NAME = "LazyCompilationPlugin";
const IMPORTS = new Set(["import()", "import() context element"]);
/** These bring the update that ends the waiting, so they can't wait themselves. */
const HOT_CLIENTS =
  /[\\/](webpack[\\/]hot|(webpack-)?dev-server[\\/]client|webpack-hot-middleware[\\/]client)/;

/** Builds an entry or the target of an `import()` only once the running program asks for it. */
export class LazyCompilationPlugin {
  constructor(private readonly options: LazyCompilationOptions) {}

  apply(compiler: Compiler): void {
    let backend: Backend | undefined;
    compiler.hooks.beforeCompile.tapPromise(NAME, async () => {
      backend ??= await this.startBackend(compiler);
    });
    compiler.hooks.shutdown.tapAsync(NAME, (callback) => (backend ? backend.dispose(callback) : callback()));
    compiler.hooks.thisCompilation.tap(NAME, ({ dependencyFactories }, { normalModuleFactory }) => {
      dependencyFactories.set(LazyClientDependency, normalModuleFactory);
      dependencyFactories.set(LazyTargetDependency, {
        create: ({ dependencies }, callback) =>
          callback(null, { module: (dependencies[0] as LazyTargetDependency).target }),
      });
      normalModuleFactory.hooks.module.tap(NAME, (module, _createData, { dependencies, request }) => {
        if (!backend || !dependencies.every((dependency) => this.isLazy(dependency)) || !this.selects(module))
          return module;
        return new LazyProxyModule(compiler.context, module, request, backend.module(module));
      });
    });
  }

  private async startBackend(compiler: Compiler): Promise<Backend> {
    const { backend } = this.options;
    if (typeof backend !== "function")
      return (require("./backend") as typeof import("./backend")).startBackend(compiler, backend);
    return backend.length < 2
      ? (backend as (compiler: Compiler) => Backend)(compiler)
      : promisify(backend)(compiler);
  }

  private isLazy(dependency: Dependency): boolean {
    const { entries = true, imports = true } = this.options;
    if (dependency.type === "entry") return entries;
    if (!(dependency instanceof hotApi().HotRequestDependency))
      return imports && IMPORTS.has(dependency.type);
    // To accept a module that is imported lazily is to accept its proxy.
    const isItsImport = (other: Dependency) =>
      IMPORTS.has(other.type) && (other as ModuleDependency).request === dependency.request;
    const { blocks = [] } = dependency.parentBlock?.getRootBlock() ?? {};
    return imports && blocks.some((block) => block.dependencies.some(isItsImport));
  }

  private selects(module: Module): boolean {
    const { test } = this.options;
    const path = module.nameForCondition() ?? "";
    if (HOT_CLIENTS.test(path)) return false;
    if (typeof test === "function") return test(module);
    return test === undefined || (typeof test === "string" ? path.startsWith(test) : path.search(test) >= 0);
  }
}
