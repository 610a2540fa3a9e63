import { createHash, type Hash, type HashFunction } from "@bundler/cache";
import { readLoaderOptions, type RunnerContext } from "@bundler/loaders";
import { absolutify, contextify, type Module } from "@bundler/module-graph";
import type {
  InputFileSystem,
  ResolveCallback,
  ResolveContext,
  ResolveOptions,
  Resolver,
} from "@bundler/resolver";
import type { Compilation } from "../core/compilation";
import { loaderFault } from "./module-errors";
import type { NormalModule } from "./normal-module";

export interface ImportModuleOptions {
  layer?: string;
  publicPath?: string;
  baseUri?: string;
}

export type LoadModuleCallback = (
  error: Error | null,
  source?: string | Buffer,
  map?: object | null,
  module?: Module,
) => void;
export type ImportModuleCallback = (error: Error | null, exports?: unknown) => void;
type Resolve = (
  directory: string,
  request: string,
  callback?: ResolveCallback,
) => Promise<string | false | undefined> | void;
type Output = Compilation["outputOptions"];

/** The members that the compiler gives to a loader's `this`. */
interface CompilerContext extends Pick<
  Output,
  "hashFunction" | "hashDigest" | "hashDigestLength" | "hashSalt" | "environment"
> {
  version: number;
  webpack: boolean;
  mode: string;
  sourceMap: boolean;
  rootContext: string;
  readonly fs: InputFileSystem;
  utils: {
    absolutify: typeof absolutify;
    contextify: typeof contextify;
    createHash(algorithm?: HashFunction): Hash;
  };
  getOptions(schema?: object): Record<string, unknown>;
  emitWarning(warning: Error | string): void;
  emitError(error: Error | string): void;
  emitFile(name: string, content: string | Buffer, sourceMap?: unknown, info?: Record<string, unknown>): void;
  getLogger(name?: string): ReturnType<Compilation["getLogger"]>;
  resolve(directory: string, request: string, callback: ResolveCallback): void;
  getResolve(options?: ResolveOptions): Resolve;
  addBuildDependency(path: string): void;
  loadModule(request: string, callback: LoadModuleCallback): void;
  importModule(
    request: string,
    options?: ImportModuleOptions,
    callback?: ImportModuleCallback,
  ): Promise<unknown> | void;
  _module: NormalModule;
  _compilation: Compilation;
  _compiler: Compilation["compiler"];
}

/** A loader's `this`. */
export type LoaderContext = CompilerContext & RunnerContext;

/** No member uses `this`, since loaders pass them around and copy the context. */
export function createLoaderContext(module: NormalModule, compilation: Compilation): LoaderContext {
  const { compiler, options, outputOptions } = compilation;
  const resolverFor = (): Resolver => compiler.resolverFactory.get("normal", module.resolveOptions);
  const loading = (): typeof import("./load-module") => require("./load-module");
  const members: CompilerContext = {
    version: 2,
    webpack: true,
    mode: options.mode || "production",
    sourceMap: module.useSourceMap,
    rootContext: options.context,
    environment: outputOptions.environment,
    hashFunction: outputOptions.hashFunction,
    hashDigest: outputOptions.hashDigest,
    hashDigestLength: outputOptions.hashDigestLength,
    hashSalt: outputOptions.hashSalt,
    get fs() {
      return compiler.files.expose();
    },
    utils: {
      absolutify,
      contextify,
      createHash: (algorithm) => createHash(algorithm ?? (outputOptions.hashFunction as HashFunction)),
    },
    getOptions: (schema) => readLoaderOptions(module.loaders[context.loaderIndex], schema),
    emitWarning: (warning) =>
      module.addWarning(loaderFault("ModuleWarning", warning, currentLoaderName(context, compilation))),
    emitError: (error) =>
      module.addError(loaderFault("ModuleError", error, currentLoaderName(context, compilation))),
    emitFile: (name, content, sourceMap, info) =>
      module.addAsset(name, module.createSourceForAsset(options.context, name, content, sourceMap), info),
    getLogger(name) {
      const loader = module.loaders[context.loaderIndex]?.loader;
      return compilation.getLogger(() => [loader, name, module.identifier()].filter(Boolean).join("|"));
    },
    resolve: (directory, request, callback) =>
      void resolveWith(resolverFor(), context)(directory, request, callback),
    getResolve: (overrides) =>
      resolveWith(overrides ? resolverFor().withOptions(overrides) : resolverFor(), context),
    addBuildDependency: (path) => void module.buildInfo.buildDependencies?.add(path),
    loadModule: (request, callback) => loading().loadModule(context, request, callback),
    importModule(request, settings = {}, callback) {
      if (callback) return loading().importModule(context, request, settings ?? {}, callback);
      return new Promise((succeed, fail) =>
        loading().importModule(context, request, settings ?? {}, (error, exports) =>
          error ? fail(error) : succeed(exports),
        ),
      );
    },
    _module: module,
    _compilation: compilation,
    _compiler: compiler,
  };
  // Running the loaders adds the rest.
  const context = members as LoaderContext;
  return context;
}

export function currentLoaderName(context: LoaderContext, compilation: Compilation): string | undefined {
  const path = context.loaders?.[context.loaderIndex]?.path;
  return path && compilation.requestShortener.shorten(path);
}

function resolveWith(resolver: Resolver, context: LoaderContext): Resolve {
  const consulted: ResolveContext = {
    fileDependencies: { add: (path) => context.addDependency(path) },
    missingDependencies: { add: (path) => context.addMissingDependency(path) },
    contextDependencies: { add: (path) => context.addContextDependency(path) },
  };
  return (directory, request, callback) => {
    // Loaders count on the callback coming after the call has returned.
    if (callback)
      return resolver.resolve({}, directory, request, consulted, (...outcome) =>
        process.nextTick(callback, ...outcome),
      );
    return new Promise((succeed, fail) =>
      resolver.resolve({}, directory, request, consulted, (error, resource) =>
        error ? fail(error) : succeed(resource),
      ),
    );
  };
}
