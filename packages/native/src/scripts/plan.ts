import type { LoaderItem } from "@bundler/loaders";
import type { OxcOptions, TranspileOptions } from "@bundler/typescript";
import type { Original } from "../fall-back";
import type { Declined, LoaderUse } from "../stand-in";

/** What a tool's config comes to, as plain data that a thread can be sent. */
export type Plan = OxcPlan | TypeScriptPlan;

/** A file that matches keeps the real tool. A false alarm costs only time. */
export interface Guard {
  pattern: RegExp;
  reason: string;
}

interface Common {
  guards: Guard[];
  /** `false` if the tool is told to make no source map. */
  sourceMap?: boolean;
  /** Whether the tool follows a `sourceMappingURL` comment in its input. */
  readsNamedMap?: boolean;
}

export interface OxcPlan extends Common {
  oxc: OxcOptions;
  /** Tried on oxc's output, where types are gone and the layout is known. */
  outputGuards?: Guard[];
  /** As Babel does, unless a plugin that lowers fields comes before its TypeScript plugin. */
  dropsTypesFirst?: boolean;
  /** oxc lowers all that is new in classes or nothing, so only the files that need some of it get this target. */
  lowersClassesFor?: RegExp;
  targetForClasses?: string;
}

export interface TypeScriptPlan extends Common {
  typescript: Omit<TranspileOptions, "filename">;
}

export interface LoaderOptions {
  plan: Plan;
  original: Original;
}

const LOADER = require.resolve("./loader");

/** For scripts and for ES modules. Files share their options, so that those are prepared for a thread only once. */
const madeOptions = [0, 1].map(() => new WeakMap<Plan, LoaderOptions & Record<string, unknown>>());

/** The loader that follows a plan. */
export function loaderFor(
  tool: string,
  { item, module }: LoaderUse,
  given: Plan | Declined,
): LoaderItem | Declined {
  if ("declined" in given) return given;
  // In a script, helpers are required, and a file that must be an ES module has no `require`.
  const isModule = module.type === "javascript/esm";
  const made = madeOptions[Number(isModule)];
  const known = made.get(given);
  const parallel = item.parallel === false ? false : "cheap";
  if (known?.original.loader === item.loader && known.original.options === item.options)
    return { loader: LOADER, options: known, parallel };
  const plan: Plan =
    "oxc" in given
      ? { ...given, oxc: { ...given.oxc, sourceType: isModule ? "module" : "unambiguous" } }
      : given;
  const options = { plan, original: { tool, loader: item.loader, options: item.options } };
  made.set(given, options);
  return { loader: LOADER, options, parallel };
}

/** Declines the first option that is set and not among `known`. */
export function declineUnknown(
  options: object | undefined,
  known: string,
  prefix = "",
): Declined | undefined {
  const names = known.split(" ");
  const [name] =
    Object.entries(options ?? {}).find(([key, value]) => value !== undefined && !names.includes(key)) ?? [];
  return name === undefined ? undefined : { declined: `its option ${prefix}${name} has no counterpart` };
}

/** One value for each compilation and key, since config files may change between compilations. */
export function perCompilation<K, V>(): (compilation: object, key: K, make: () => V) => V {
  const tables = new WeakMap<object, Map<K, V>>();
  return (compilation, key, make) => {
    let table = tables.get(compilation);
    if (!table) tables.set(compilation, (table = new Map()));
    if (!table.has(key)) table.set(key, make());
    return table.get(key) as V;
  };
}
