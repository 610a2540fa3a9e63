import { Diagnostic } from "@bundler/diagnostics";
import {
  perFolder,
  AsyncSeriesBailHook,
  AsyncSeriesHook,
  HookMap,
  nameHooks,
  SyncBailHook,
  SyncHook,
  SyncWaterfallHook,
} from "@bundler/hooks";
import { RuleSet } from "@bundler/loaders";
import type { Module } from "@bundler/module-graph";
import {
  mergeOptions,
  type InputFiles,
  type InputFileSystem,
  type ResolveOptions,
  type Resolver,
  type ResolverFactory,
} from "@bundler/resolver";
import type { Generator, Parser } from "./generator";
import { RuleMatcher } from "./match-rules";
import { NormalModule } from "./normal-module";
import {
  FactoryResult,
  ResolveData,
  type CreateData,
  type FactoryRequest,
  type ResourceWithData,
} from "./resolve-data";
import { resolveRequest } from "./resolve-request";

// oxlint-disable-next-line typescript/no-explicit-any -- each module type has its own parser, generator and options
type OfModuleType = any;
type Callback<T> = (error?: Error | null, result?: T) => void;
type SchemeHook = AsyncSeriesBailHook<[ResourceWithData, ResolveData], true | void>;

export interface NormalModuleFactoryOptions {
  context?: string;
  files: InputFiles;
  resolverFactory: ResolverFactory;
  /** The `module` section of the config. */
  options: {
    defaultRules?: readonly unknown[];
    rules?: readonly unknown[];
    parser?: object;
    generator?: object;
  };
  parts?: object;
}

/** The hooks that every request goes through. */
export const REQUEST_HOOKS = `beforeResolve factorize resolve afterResolve createModule module`.split(" ");

const NO_OPTIONS = Object.freeze({});
/** Plugins order their taps around this stage. */
const BUILT_IN = perFolder("NormalModuleFactory", 100);

/** Turns a request into a module that is not built yet. */
export class NormalModuleFactory {
  readonly hooks = Object.freeze(
    nameHooks(
      {
        beforeResolve: new AsyncSeriesBailHook<[ResolveData], false | void>(["resolveData"]),
        factorize: new AsyncSeriesBailHook<[ResolveData], Module | undefined>(["resolveData"]),
        resolve: new AsyncSeriesBailHook<[ResolveData], Module | false | void>(["resolveData"]),
        resolveForScheme: new HookMap<SchemeHook>(
          () => new AsyncSeriesBailHook(["resourceData", "resolveData"]),
        ),
        resolveInScheme: new HookMap<SchemeHook>(
          () => new AsyncSeriesBailHook(["resourceData", "resolveData"]),
        ),
        prepareModuleType: new HookMap(() => new AsyncSeriesHook<[]>([])),
        createParser: new HookMap(() => new SyncBailHook<[OfModuleType], OfModuleType>(["parserOptions"])),
        parser: new HookMap(() => new SyncHook<[OfModuleType, OfModuleType]>(["parser", "parserOptions"])),
        createGenerator: new HookMap(
          () => new SyncBailHook<[OfModuleType], OfModuleType>(["generatorOptions"]),
        ),
        generator: new HookMap(
          () => new SyncHook<[OfModuleType, OfModuleType]>(["generator", "generatorOptions"]),
        ),
        afterResolve: new AsyncSeriesBailHook<[ResolveData], false | void>(["resolveData"]),
        createModule: new AsyncSeriesBailHook<[CreateData, ResolveData], Module | void>([
          "createData",
          "resolveData",
        ]),
        createModuleClass: new HookMap(
          () => new SyncBailHook<[CreateData, ResolveData], Module | void>(["createData", "resolveData"]),
        ),
        module: new SyncWaterfallHook<[Module, CreateData, ResolveData]>([
          "module",
          "createData",
          "resolveData",
        ]),
      },
      "normalModuleFactory",
    ),
  );
  readonly context: string;
  readonly resolverFactory: ResolverFactory;
  readonly ruleSet: RuleSet;
  readonly matcher: RuleMatcher;
  readonly parserCache = new Map<string, WeakMap<object, Parser>>();
  readonly generatorCache = new Map<string, WeakMap<object, Generator>>();
  /** Stands in for the step that finds a request's resource, rules and loaders. A rebuild may know those already. */
  aroundResolve:
    | ((data: ResolveData, resolve: (done: Callback<Module>) => void, done: Callback<Module>) => void)
    | undefined = undefined;
  private readonly files: InputFiles;
  private readonly options: NormalModuleFactoryOptions["options"];
  private readonly resolvers = new Map<string, WeakMap<object, Resolver>>();
  private readonly preparations = new Map<string, Promise<void>>();

  constructor({ context = "", files, resolverFactory, options }: NormalModuleFactoryOptions) {
    this.context = context;
    this.files = files;
    this.resolverFactory = resolverFactory;
    this.options = options;
    this.ruleSet = new RuleSet([{ rules: options.defaultRules }, { rules: options.rules }], this.context);
    this.matcher = new RuleMatcher(this.ruleSet);
    this.hooks.factorize.tapAsync(BUILT_IN, (data, callback) => this.factorize(data, callback));
    this.hooks.resolve.tapAsync(BUILT_IN, (data, callback) => {
      if (!this.aroundResolve) return resolveRequest(this, data, callback);
      this.aroundResolve(data, (done) => resolveRequest(this, data, done), callback);
    });
  }

  get fs(): InputFileSystem {
    return this.files.expose();
  }

  /** Calls back at once unless a tap or the resolver has to wait. A request that is ignored gives no module. */
  create(request: FactoryRequest, callback: Callback<FactoryResult>): void {
    const data = new ResolveData(request, this.context);
    const finish: Callback<Module> = (error, module) =>
      callback(error, new FactoryResult(module, data.cacheable && !error, data.consulted, data.suitsFolder));
    const { beforeResolve, factorize } = this.hooks;
    if (!beforeResolve.isUsed()) return factorize.callAsync(data, finish);
    beforeResolve.callAsync(data, (error, result) => {
      if (error || isObject(result)) finish(error ?? notAWaterfall("beforeResolve"));
      else if (result === false) finish(null, data.ignoredModule);
      else factorize.callAsync(data, finish);
    });
  }

  getResolver(type: string, options?: ResolveOptions): Resolver {
    return this.resolverFactory.get(type, options);
  }

  resolverFor(dependencyType: string, options: ResolveOptions = NO_OPTIONS): Resolver {
    const resolvers = cacheOf(this.resolvers, dependencyType);
    let resolver = resolvers.get(options);
    if (!resolver) {
      resolver = this.getResolver("normal", dependencyType ? { ...options, dependencyType } : options);
      resolvers.set(options, resolver);
    }
    return resolver;
  }

  /** Lets a plugin load what a type needs, once, before its first parser is made. */
  prepareType(type: string, callback: Callback<void>): void {
    const hook = this.hooks.prepareModuleType.get(type);
    if (!hook) return callback();
    let prepared = this.preparations.get(type);
    if (!prepared) this.preparations.set(type, (prepared = hook.promise()));
    prepared.then(
      () => process.nextTick(callback),
      (error) => process.nextTick(callback, error),
    );
  }

  getParser(type: string, options: object = NO_OPTIONS): Parser {
    const parsers = cacheOf(this.parserCache, type);
    let parser = parsers.get(options);
    if (!parser) parsers.set(options, (parser = this.createParser(type, options)));
    return parser;
  }

  createParser(type: string, own: object = NO_OPTIONS): Parser {
    const options = withTypeDefaults(this.options.parser, type, own);
    const parser = this.hooks.createParser.for(type).call(options);
    if (!parser) throw unknownType(type, "parser");
    this.hooks.parser.for(type).call(parser, options);
    return parser;
  }

  getGenerator(type: string, options: object = NO_OPTIONS): Generator {
    const generators = cacheOf(this.generatorCache, type);
    let generator = generators.get(options);
    if (!generator) generators.set(options, (generator = this.createGenerator(type, options)));
    return generator;
  }

  createGenerator(type: string, own: object = NO_OPTIONS): Generator {
    const options = withTypeDefaults(this.options.generator, type, own);
    const generator = this.hooks.createGenerator.for(type).call(options);
    if (!generator) throw unknownType(type, "generator");
    this.hooks.generator.for(type).call(generator, options);
    return generator;
  }

  private factorize(data: ResolveData, callback: Callback<Module>): void {
    const { resolve, afterResolve } = this.hooks;
    resolve.callAsync(data, (error, module) => {
      if (error || module === false) return callback(error);
      if (module) return "identifier" in module ? callback(null, module) : callback(notAWaterfall("resolve"));
      if (!afterResolve.isUsed()) return this.createModule(data, callback);
      afterResolve.callAsync(data, (afterError, result) => {
        if (afterError || isObject(result)) callback(afterError ?? notAWaterfall("afterResolve"));
        else if (result === false) callback();
        else this.createModule(data, callback);
      });
    });
  }

  private createModule(data: ResolveData, callback: Callback<Module>): void {
    const { createModule, createModuleClass, module: moduleHook } = this.hooks;
    const createData = data.createData as CreateData;
    const finish = (error?: Error | null, given?: Module | void): void => {
      if (error) return callback(error);
      if (!given && !data.request)
        return callback(new Diagnostic("The request is empty.", { code: "empty-request" }));
      let module: Module;
      try {
        module =
          given ||
          createModuleClass.get(createData.settings.type)?.call(createData, data) ||
          new NormalModule(createData);
        if (moduleHook.isUsed()) module = moduleHook.call(module, createData, data);
      } catch (fault) {
        return callback(fault as Error);
      }
      callback(null, module);
    };
    if (createModule.isUsed()) createModule.callAsync(createData, data, finish);
    else finish();
  }
}

function cacheOf<T>(caches: Map<string, WeakMap<object, T>>, key: string): WeakMap<object, T> {
  let cache = caches.get(key);
  if (!cache) caches.set(key, (cache = new WeakMap()));
  return cache;
}

/** `asset/inline` takes the options of `asset`, then those of `asset/inline`, and then the rule's. */
function withTypeDefaults(byType: object | undefined, type: string, own: object): object {
  const names = type.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const layers = names.map((name) => (byType as Record<string, object | undefined> | undefined)?.[name]);
  return { ...[...layers, own].reduce((base, override) => mergeOptions(base, override)) };
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function notAWaterfall(hook: string): Error {
  return new Diagnostic(`A tap on normalModuleFactory.hooks.${hook} returned an object.`, {
    code: "plugin-error",
    hint: "Change the object that the tap is given and return nothing, or return false to ignore the request.",
  });
}

const EXPERIMENTS: Record<string, string> = {
  "webassembly/async": "asyncWebAssembly",
  "webassembly/sync": "syncWebAssembly",
  css: "css",
  html: "html",
};

function unknownType(type: string, part: string): Error {
  const experiment = EXPERIMENTS[type] ?? EXPERIMENTS[type.split("/")[0]];
  return new Diagnostic(`No ${part} is registered for the module type "${type}".`, {
    code: "unknown-module-type",
    hint: experiment
      ? `Set \`experiments.${experiment}: true\`.`
      : "Check the `type` of the rule that matches this file.",
  });
}
