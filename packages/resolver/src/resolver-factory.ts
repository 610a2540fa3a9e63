import { HookMap, SyncHook, SyncWaterfallHook } from "tapable";
import type { InputFiles } from "./input-files";
import { isPlain, mergeOptions, selectByDependency } from "./merge-options";
import { Resolver, type FullResolver } from "./resolver";
import type { ResolveOptions, ResolvePart } from "./types";

const NO_OPTIONS: ResolveOptions = Object.freeze({});

interface ResolverCache {
  byIdentity: WeakMap<ResolveOptions, Resolver>;
  byValue: Map<string, Resolver>;
}

/** Makes one resolver for each type (`normal`, `context`, `loader`) and set of options. */
export class ResolverFactory {
  readonly hooks = Object.freeze({
    resolveOptions: new HookMap(() => new SyncWaterfallHook<[ResolveOptions]>(["resolveOptions"])),
    resolver: new HookMap(
      () =>
        new SyncHook<[FullResolver, ResolveOptions, ResolveOptions]>([
          "resolver",
          "resolveOptions",
          "userResolveOptions",
        ]),
    ),
  });
  readonly cache = new Map<string, ResolverCache>();

  constructor(
    readonly files: InputFiles,
    /** Used by the resolvers that are made after it is set. */
    public part?: ResolvePart,
  ) {}

  get(type: string, options: ResolveOptions = NO_OPTIONS): Resolver {
    let cache = this.cache.get(type);
    if (!cache) this.cache.set(type, (cache = { byIdentity: new WeakMap(), byValue: new Map() }));
    let resolver = cache.byIdentity.get(options);
    if (resolver) return resolver;
    // Loaders pass a fresh, equal object for every module.
    const key = JSON.stringify(options, identifyOpaque);
    resolver = cache.byValue.get(key) ?? this.create(type, options);
    cache.byValue.set(key, resolver);
    cache.byIdentity.set(options, resolver);
    return resolver;
  }

  private create(type: string, requested: ResolveOptions): Resolver {
    const { dependencyType, ...complete } = this.hooks.resolveOptions.for(type).call({ ...requested });
    const settings = selectByDependency<ResolveOptions>(complete, dependencyType);
    if (settings.plugins) settings.plugins = settings.plugins.filter((plugin) => plugin && plugin !== "...");
    const withOptions = (options: ResolveOptions): Resolver =>
      this.get(type, mergeOptions(requested, options));
    const resolver = new Resolver(settings, this.files, withOptions, this.part);
    const hook = this.hooks.resolver.get(type);
    if (hook?.isUsed()) hook.call(resolver.expose(), settings, requested);
    return resolver;
  }
}

const identities = new WeakMap<object, string>();
let identityCount = 0;

/** JSON would make all plugins, and all regular expressions, look alike. */
function identifyOpaque(_key: string, value: unknown): unknown {
  if (Object(value) !== value || Array.isArray(value) || isPlain(value)) return value;
  if (Object.prototype.toString.call(value) === "[object RegExp]") return `\0${String(value)}`;
  if (!identities.has(value as object)) identities.set(value as object, `\0${identityCount++}`);
  return identities.get(value as object);
}
