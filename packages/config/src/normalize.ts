import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { replaceGlobs } from "./globs";
import type { EntryDescription, EntryStatic } from "./options/entry";
import { contextOptions } from "./options/javascript";
import type { LibraryOptions } from "./options/library";
import { root } from "./options/root";
import type { Foreign } from "./schema/dsl";
import { isObject, isRegExp, optionOf, type SchemaNode, shapeOf } from "./schema/nodes";
import type { Configuration, EntryNormalized, EntryStaticNormalized, Options } from "./types";

type Section<K extends keyof Configuration> = NonNullable<Configuration[K]>;

/**
 * Gives each option that has several spellings one form, in a copy. Every section is there afterwards, so that plugins
 * can write to it, but the values that `Options` promises are missing until `applyDefaults` has run.
 */
export function normalize(config: Configuration): Options {
  const { recordsPath, extends: _, ...copy } = copyOptions(root, config) as Configuration;
  const options = {
    ...copy,
    entry: normalizeEntry(config.entry),
    output: normalizeOutput(copy.output ?? {}),
    module: normalizeModule(withOlderCssOptions(copy)),
    optimization: normalizeOptimization(copy.optimization ?? {}),
    experiments: normalizeExperiments(copy.experiments ?? {}),
    cache: normalizeCache(copy),
    stats: isObject(copy.stats) ? copy.stats : statsPreset(copy.stats),
    plugins: copy.plugins?.filter(Boolean) ?? [],
    ignoreWarnings: copy.ignoreWarnings?.map(warningTest),
    recordsInputPath: copy.recordsInputPath ?? recordsPath,
    recordsOutputPath: copy.recordsOutputPath ?? recordsPath,
    resolve: { byDependency: {}, ...copy.resolve },
    resolveLoader: copy.resolveLoader ?? {},
    node: copy.node ?? {},
    loader: copy.loader ?? {},
    snapshot: { ...olderSnapshotOptions(copy.cache), ...copy.snapshot },
    externalsPresets: copy.externalsPresets ?? {},
    infrastructureLogging: copy.infrastructureLogging ?? {},
    watchOptions: copy.watchOptions ?? {},
  };
  const normalized = options as unknown as Options;
  replaceGlobs(normalized);
  return normalized;
}

/** Copies the objects that the schema describes and the arrays in them: defaults and plugins write to both. */
function copyOptions(schema: SchemaNode, value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  if (!isObject(value)) return value;
  const shape = shapeOf(schema, value);
  if (!shape) return value;
  // `fromEntries` defines its keys, so one named `__proto__` stays data.
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => {
      const inner = optionOf(shape, key)?.schema ?? shape.rest;
      return [key, inner ? copyOptions(inner, item) : item];
    }),
  );
}

function normalizeEntry(entry: Configuration["entry"]): EntryNormalized {
  if (entry === undefined) return { main: {} };
  if (typeof entry === "function") return async () => normalizeStaticEntry(await entry());
  return normalizeStaticEntry(entry);
}

function normalizeStaticEntry(entry: EntryStatic): EntryStaticNormalized {
  const named = typeof entry === "string" || Array.isArray(entry) ? { main: entry } : entry;
  return Object.fromEntries(
    Object.entries(named).map(([name, value]) => {
      const description: EntryDescription =
        typeof value === "string" || Array.isArray(value) ? { import: value } : value;
      const { import: requests, dependOn, ...rest } = description;
      return [
        name,
        {
          import: requests ? [requests].flat() : undefined,
          ...rest,
          ...(dependOn && { dependOn: [dependOn].flat() }),
        },
      ];
    }),
  );
}

function normalizeOutput(output: Section<"output">): object {
  const { libraryTarget, libraryExport, amdContainer, auxiliaryComment, umdNamedDefine, ...rest } = output;
  const { trustedTypes, resourceHints } = output;
  const older = {
    type: libraryTarget,
    export: libraryExport,
    amdContainer,
    auxiliaryComment,
    umdNamedDefine,
  };
  const library = libraryObject(output);
  const policy = typeof trustedTypes === "string" ? { policyName: trustedTypes } : {};
  return {
    environment: {},
    ...rest,
    library: library && { ...library, ...withoutUndefined(older) },
    trustedTypes: trustedTypes && (isObject(trustedTypes) ? trustedTypes : policy),
    resourceHints:
      resourceHints === undefined || isObject(resourceHints) ? resourceHints : { initial: resourceHints },
    enabledChunkLoadingTypes: output.enabledChunkLoadingTypes ?? ["..."],
    enabledWasmLoadingTypes: output.enabledWasmLoadingTypes ?? ["..."],
    enabledLibraryTypes: output.enabledLibraryTypes ?? ["..."],
  };
}

function libraryObject({ library, libraryTarget }: Section<"output">): LibraryOptions | undefined {
  if (typeof library === "object" && "type" in library) return library;
  return library || libraryTarget ? { type: "var", name: library } : undefined;
}

function normalizeModule(module: Section<"module">): object {
  const entries = Object.entries(module);
  const isOlder = ([key]: [string, unknown]) => Object.hasOwn(contextOptions, key);
  const older = Object.fromEntries(entries.filter(isOlder));
  return {
    ...Object.fromEntries(entries.filter((entry) => !isOlder(entry))),
    rules: module.rules ?? [],
    defaultRules: module.defaultRules ?? ["..."],
    parser: { ...module.parser, javascript: { ...older, ...module.parser?.javascript } },
    generator: module.generator ?? {},
  };
}

function normalizeOptimization(optimization: Section<"optimization">): object {
  const { noEmitOnErrors, minimize, splitChunks, ...rest } = optimization;
  return {
    ...rest,
    emitOnErrors: rest.emitOnErrors ?? (noEmitOnErrors === undefined ? undefined : !noEmitOnErrors),
    minimize: isObject(minimize) ? true : minimize,
    minimizeOptions: isObject(minimize) ? { ...rest.minimizeOptions, ...minimize } : rest.minimizeOptions,
    minimizer: rest.minimizer?.filter(Boolean),
    runtimeChunk: normalizeRuntimeChunk(rest.runtimeChunk),
    splitChunks: splitChunks !== false && {
      ...splitChunks,
      defaultSizeTypes: splitChunks?.defaultSizeTypes ?? ["..."],
      cacheGroups: splitChunks?.cacheGroups ?? {},
    },
  };
}

function normalizeRuntimeChunk(value: Section<"optimization">["runtimeChunk"]): object | false | undefined {
  if (!value) return value;
  const name = value === "single" ? "runtime" : typeof value === "object" ? value.name : undefined;
  if (typeof name === "function") return { name };
  return { name: (entrypoint: { name: string }) => name ?? `runtime~${entrypoint.name}` };
}

function normalizeExperiments(experiments: Section<"experiments">): object {
  const { lazyCompilation: lazy, buildHttp, css } = experiments;
  const hasOlderClient = typeof lazy === "object" && lazy.client && typeof lazy.backend !== "function";
  return {
    ...experiments,
    ...(lazy === true && { lazyCompilation: {} }),
    ...(hasOlderClient && {
      lazyCompilation: { ...lazy, backend: { client: lazy.client, ...lazy.backend } },
    }),
    ...(Array.isArray(buildHttp) && { buildHttp: { allowedUris: buildHttp } }),
    ...(isObject(css) && { css: true }),
  };
}

function withOlderCssOptions({ module = {}, experiments }: Configuration): Section<"module"> {
  const css: unknown = experiments?.css;
  if (!isObject(css)) return module;
  return { ...module, generator: { ...module.generator, css: { ...css, ...module.generator?.css } } };
}

function normalizeCache({ cache, context = "" }: Configuration): unknown {
  if (cache === true) return { type: "memory" };
  if (!cache || cache.type !== "filesystem") return cache;
  if ((cache.compression as string) === "zstd") cache.compression = "brotli";
  for (const [key, items] of Object.entries(cache.buildDependencies ?? {})) {
    const paths = (items as (string | { dependency: string; optional?: boolean })[]).flatMap((item) => {
      if (typeof item === "string") return item;
      if (!item.optional || existsSync(resolve(context, item.dependency))) return item.dependency;
      // The cache is another once the file appears.
      cache.version = `${cache.version ?? ""}|without ${item.dependency}`;
      return [];
    });
    Object.assign(cache.buildDependencies ?? {}, { [key]: paths });
  }
  return cache;
}

function statsPreset(value: unknown): object {
  if (value === undefined) return {};
  if (typeof value === "boolean") return { preset: value ? "normal" : "none" };
  return { preset: value };
}

function olderSnapshotOptions(cache: Configuration["cache"]): object {
  if (typeof cache !== "object" || cache.type !== "filesystem") return {};
  return withoutUndefined({ managedPaths: cache.managedPaths, immutablePaths: cache.immutablePaths });
}

function warningTest(
  pattern: Section<"ignoreWarnings">[number],
): (warning: Foreign, compilation: Foreign) => boolean {
  if (typeof pattern === "function") return pattern;
  const { message, module, file } = isRegExp(pattern)
    ? { message: pattern, module: undefined, file: undefined }
    : pattern;
  // `search` ignores the `lastIndex` that `test` keeps for a pattern with the g flag.
  const matches = (expected: RegExp | string | undefined, text: string | undefined) =>
    expected === undefined ||
    (text !== undefined && (typeof expected === "string" ? text === expected : text.search(expected) >= 0));
  return (warning, compilation) =>
    Boolean(message ?? module ?? file) &&
    matches(message, warning.message) &&
    matches(file, warning.file) &&
    (!module || matches(module, warning.module?.readableIdentifier(compilation.requestShortener)));
}

function withoutUndefined(values: object): object {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
