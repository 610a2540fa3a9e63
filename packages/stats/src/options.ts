import type { Compilation } from "@bundler/compiler";
import { didYouMean } from "@bundler/diagnostics";
import { RequestShortener } from "@bundler/module-graph";
import { AUTOMATIC, PRESETS, SORTS, SWITCHES, TEXT_LIMITS } from "./presets";

export type Filter = (name: string, ...details: unknown[]) => boolean;
export type LogLevel = "error" | "warn" | "info" | "log" | "verbose";
export type ColorName = "bold" | "yellow" | "red" | "green" | "cyan" | "magenta";

export type NormalizedStatsOptions = Record<(typeof SWITCHES)[keyof typeof SWITCHES][number], boolean> &
  Record<(typeof AUTOMATIC)[number], boolean | "auto"> &
  Record<keyof typeof TEXT_LIMITS, number> &
  Record<keyof typeof SORTS, string | false> & {
    context: string;
    requestShortener: RequestShortener;
    colors: boolean | Partial<Record<ColorName, string>>;
    logging: LogLevel | false;
    loggingDebug: Filter[];
    excludeModules: Filter[];
    excludeAssets: Filter[];
    warningsFilter: ((warning: object, text: string) => boolean)[];
    forToString: boolean;
    /** What `children` held, if it was more than a switch. */
    childOptions?: unknown;
    [option: string]: unknown;
  };

type Draft = Record<string, unknown>;

/** Fills in a preset and the defaults. Options that are already normalised come back with the same values. */
export function normalizeStatsOptions(
  compilation: Compilation,
  given: unknown,
  context: { forToString?: boolean } = {},
): NormalizedStatsOptions {
  const options: Draft = typeof given === "object" ? { ...given } : { preset: given };
  applyPreset(compilation, options, context);
  applyDefaults(options, context.forToString === true);
  options.context ??= compilation.compiler.context;
  options.requestShortener ??= new RequestShortener(options.context as string);
  normalizeFilters(options);
  compilation.hooks.statsNormalize.call(options, context);
  return options as NormalizedStatsOptions;
}

function applyPreset(compilation: Compilation, options: Draft, context: object): void {
  if (options.preset === undefined) return;
  const name =
    options.preset === true ? "normal" : options.preset === false ? "none" : String(options.preset);
  const hook = compilation.hooks.statsPreset.get(name);
  if (!hook && !Object.hasOwn(PRESETS, name)) {
    const nearest = didYouMean(name, Object.keys(PRESETS));
    const advice = nearest ? `Did you mean "${nearest}"?` : `Use one of ${Object.keys(PRESETS).join(", ")}.`;
    throw new Error(`There is no stats preset "${name}". ${advice}`);
  }
  hook?.call(options, context);
  for (const [key, value] of Object.entries(PRESETS[name] ?? {})) options[key] ??= value;
}

function applyDefaults(options: Draft, forText: boolean): void {
  const { all } = options;
  options.forToString = forText;
  options.cachedModules ??= options.cached;
  options.runtimeModules ??= options.runtime;
  // Modules are listed once: under their chunks, or else on their own.
  if (forText && all === undefined) {
    if (options.modules === undefined && options.chunks && options.chunkModules) options.modules = false;
    options.chunkModules ??= !options.modules;
  }
  if (options.children && options.children !== true) options.childOptions = options.children;

  for (const name of SWITCHES.everywhere) options[name] ??= all ?? true;
  for (const name of SWITCHES.json) options[name] ??= all ?? !forText;
  for (const name of SWITCHES.text) options[name] ??= forText && all !== false;
  for (const name of SWITCHES.nowhere) options[name] ??= all ?? false;
  for (const name of AUTOMATIC) options[name] ??= all ?? (forText ? "auto" : true);
  for (const [name, limit] of Object.entries(TEXT_LIMITS)) options[name] ??= forText ? limit : Infinity;
  for (const [name, field] of Object.entries(SORTS)) options[name] ??= field;
  options.colors ??= false;
  options.logging ??= forText && all !== false ? "info" : false;
  if (options.logging === true) options.logging = "log";
  if (options.logging === "none") options.logging = false;
}

function normalizeFilters(options: Draft): void {
  options.excludeModules = toFilters(options.excludeModules ?? options.exclude);
  options.excludeAssets = toFilters(options.excludeAssets);
  options.loggingDebug = toFilters(options.loggingDebug);
  options.warningsFilter = [options.warningsFilter ?? []].flat().map((filter) => {
    if (typeof filter === "function") return filter;
    return (_warning: object, text: string) =>
      typeof filter === "string" ? text.includes(filter) : text.search(filter as RegExp) >= 0;
  });
}

function toFilters(value: unknown): Filter[] {
  return [value ?? []].flat().map((filter): Filter => {
    if (typeof filter === "function") return filter as Filter;
    if (typeof filter === "boolean") return () => filter;
    if (typeof filter !== "string") return (name) => name.search(filter as RegExp) >= 0;
    // A string stands for whole segments of a path.
    return (name) => `/${name.replace(/[\\!?|]/g, "/")}/`.includes(`/${filter.replaceAll("\\", "/")}/`);
  });
}
