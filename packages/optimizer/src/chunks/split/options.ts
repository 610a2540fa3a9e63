import type { Sizes } from "@bundler/chunk-graph";
import type { Chunk, ChunkFilenameTemplate, ChunkGraph } from "@bundler/chunks";
import type { Module, ModuleGraph } from "@bundler/module-graph";

type SizeOption = number | Sizes;
type ChunksOption = "all" | "async" | "initial" | RegExp | ((chunk: Chunk) => boolean | undefined);
type NameFunction = (module: Module, chunks: Chunk[], key: string) => string | undefined;
type Graphs = { moduleGraph: ModuleGraph; chunkGraph: ChunkGraph };
type Condition<T> = string | RegExp | ((value: T) => boolean);

interface SizeLimitOptions {
  automaticNameDelimiter?: string;
  chunks?: ChunksOption;
  minSize?: SizeOption;
  minSizeReduction?: SizeOption;
  maxSize?: SizeOption;
  maxAsyncSize?: SizeOption;
  maxInitialSize?: SizeOption;
}

interface InheritedOptions extends SizeLimitOptions {
  enforceSizeThreshold?: SizeOption;
  filename?: ChunkFilenameTemplate;
  maxAsyncRequests?: number;
  maxInitialRequests?: number;
  minChunks?: number;
  minRemainingSize?: SizeOption;
  name?: string | false | NameFunction;
  usedExports?: boolean;
}

export interface CacheGroupOptions extends InheritedOptions {
  enforce?: boolean;
  idHint?: string;
  layer?: Condition<string | null>;
  priority?: number;
  reuseExistingChunk?: boolean;
  test?: boolean | string | RegExp | ((module: Module, graphs: Graphs) => boolean);
  type?: Condition<string>;
}

type CacheGroupFunction = (module: Module) => CacheGroupOptions | CacheGroupOptions[] | void;

export interface SplitChunksOptions extends InheritedOptions {
  cacheGroups?: Record<string, false | string | RegExp | CacheGroupFunction | CacheGroupOptions>;
  defaultSizeTypes?: string[];
  fallbackCacheGroup?: SizeLimitOptions;
  hidePathInfo?: boolean;
}

export interface SizeLimits {
  minSize: Sizes;
  maxAsyncSize: Sizes;
  maxInitialSize: Sizes;
  delimiter: string;
}

/** A cache group with what it inherits filled in. */
export interface CacheGroup extends SizeLimits {
  key: string;
  /** Its place in the config, which settles ties. */
  index: number;
  priority: number;
  selects(chunk: Chunk): boolean;
  nameOf: NameFunction | undefined;
  minChunks: number;
  minSizeReduction: Sizes;
  minRemainingSize: Sizes;
  enforceSizeThreshold: Sizes;
  maxAsyncRequests: number;
  maxInitialRequests: number;
  filename: ChunkFilenameTemplate | undefined;
  idHint: string;
  reuseExistingChunk: boolean;
  usedExports: boolean;
}

/** Returns a function from a module to the cache groups that want it. */
export function cacheGroupMatcher(
  options: SplitChunksOptions,
  graphs: Graphs,
): (module: Module) => CacheGroup[] {
  const matchers = Object.entries(options.cacheGroups ?? {}).flatMap(([key, value], index) => {
    if (!value) return [];
    if (typeof value === "function") {
      const resolved = new WeakMap<CacheGroupOptions, CacheGroup>();
      return (module: Module, found: CacheGroup[]): void => {
        for (const own of [value(module) || []].flat()) {
          if (!resolved.has(own)) resolved.set(own, resolveCacheGroup(key, index, own, options));
          found.push(resolved.get(own) as CacheGroup);
        }
      };
    }
    const own = typeof value === "string" || value instanceof RegExp ? { test: value } : value;
    const group = resolveCacheGroup(key, index, own, options);
    return (module: Module, found: CacheGroup[]): void => {
      if (wants(own, module, graphs)) found.push(group);
    };
  });
  return (module) => {
    const found: CacheGroup[] = [];
    for (const match of matchers) match(module, found);
    return found;
  };
}

/** The limits for chunks that no cache group made. */
export function fallbackLimits(options: SplitChunksOptions): SizeLimits & Pick<CacheGroup, "selects"> {
  return resolveCacheGroup("", 0, options.fallbackCacheGroup ?? {}, options);
}

function resolveCacheGroup(
  key: string,
  index: number,
  own: CacheGroupOptions,
  shared: SplitChunksOptions,
): CacheGroup {
  const limits: InheritedOptions = own.enforce ? {} : shared;
  const types = shared.defaultSizeTypes ?? ["javascript", "unknown"];
  // For each kind of source, the first of these that has a size for it counts.
  const sizes = (...choices: (SizeOption | undefined)[]): Sizes =>
    Object.assign(
      {},
      ...choices
        .reverse()
        .map((size) =>
          typeof size === "number" ? Object.fromEntries(types.map((type) => [type, size])) : size,
        ),
    );
  const name = own.name ?? shared.name;
  return {
    key,
    index,
    priority: own.priority ?? 0,
    selects: chunkSelector(own.chunks ?? shared.chunks ?? "all"),
    nameOf: typeof name === "string" ? () => name : name || undefined,
    minChunks: own.minChunks ?? limits.minChunks ?? 1,
    minSize: sizes(own.minSize, limits.minSize),
    minSizeReduction: sizes(own.minSizeReduction, limits.minSizeReduction),
    minRemainingSize: sizes(own.minRemainingSize, own.minSize, limits.minRemainingSize, limits.minSize),
    enforceSizeThreshold: sizes(own.enforceSizeThreshold, limits.enforceSizeThreshold),
    maxAsyncSize: sizes(own.maxAsyncSize, own.maxSize, limits.maxAsyncSize, limits.maxSize),
    maxInitialSize: sizes(own.maxInitialSize, own.maxSize, limits.maxInitialSize, limits.maxSize),
    maxAsyncRequests: own.maxAsyncRequests ?? limits.maxAsyncRequests ?? Infinity,
    maxInitialRequests: own.maxInitialRequests ?? limits.maxInitialRequests ?? Infinity,
    filename: own.filename ?? shared.filename,
    delimiter: own.automaticNameDelimiter ?? shared.automaticNameDelimiter ?? "-",
    idHint: own.idHint ?? key,
    reuseExistingChunk: own.reuseExistingChunk ?? false,
    usedExports: own.usedExports ?? shared.usedExports ?? false,
  };
}

function chunkSelector(option: ChunksOption): (chunk: Chunk) => boolean {
  if (option === "all") return () => true;
  if (option === "initial") return (chunk) => chunk.canBeInitial();
  if (option === "async") return (chunk) => !chunk.canBeInitial();
  if (typeof option === "function") return (chunk) => Boolean(option(chunk));
  return ({ name }) => Boolean(name) && (name as string).search(option) >= 0;
}

function wants({ test, type, layer }: CacheGroupOptions, module: Module, graphs: Graphs): boolean {
  if (type !== undefined) {
    if (typeof type === "string" ? type !== module.type : !matches(type, module.type)) return false;
  }
  if (layer !== undefined && (layer === "" ? module.layer : !matches(layer, module.layer))) return false;
  if (test === undefined || typeof test === "boolean") return test !== false;
  return typeof test === "function" ? test(module, graphs) : matches(test, module.nameForCondition());
}

/** `search` is used in place of `test` because it ignores the state that a `g` flag keeps. */
function matches<T extends string | null>(condition: Condition<T>, value: T): boolean {
  if (typeof condition === "function") return condition(value);
  if (!value) return false;
  return typeof condition === "string" ? value.startsWith(condition) : value.search(condition) >= 0;
}
