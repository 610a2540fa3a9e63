import { types } from "node:util";
import type { FileCacheOptions, Options } from "@bundler/config";
import type { Compiler } from "@bundler/compiler";

const MAX_DEPTH = 12;

/** The options that a parser, a loader or a built-in plugin may read while a module is built. */
const SHAPING_OPTIONS = [
  "mode",
  "target",
  "devtool",
  "experiments",
  "node",
  "amd",
  "loader",
  "native",
] as const;

/** These often hold a commit or a date, and few modules depend on them. */
const NAMING = /filename$|publicPath$/i;
const WRITING = new Set(["path", "clean", "compareBeforeEmit"]);

/** The options that name files. */
export function namingOptions(output: Options["output"]): unknown {
  return Object.entries(output).filter(([key]) => NAMING.test(key));
}

/** What every entry of a compiler's cache depends on, each under the name by which a change is reported. */
export function cacheSettings(
  { options, parts }: Compiler,
  { name, version }: FileCacheOptions,
  releases: string[],
): Record<string, unknown> {
  const output = Object.entries(options.output).filter(([key]) => !NAMING.test(key) && !WRITING.has(key));
  const { rules: _rules, defaultRules: _defaults, ...module } = options.module;
  const flags = Object.entries(options.optimization).filter(([, value]) => typeof value !== "object");
  const sections: Partial<Record<keyof Options, unknown>> = { output, module, optimization: flags };
  for (const option of SHAPING_OPTIONS) sections[option] = options[option];
  return {
    "Bundler's version": releases,
    "`cache.name`": name,
    "`cache.version`": version,
    "a replaced part": parts,
    // Their options often hold a date or a commit, which would empty the cache each time. What they tell the parser is
    // compared module by module.
    "the list of plugins": options.plugins.map(pluginName).filter((plugin) => !ONLY_OBSERVING.has(plugin)),
    ...Object.fromEntries(Object.entries(sections).map(([option, value]) => [`\`${option}\``, value])),
  };
}

/** Commands add these, and should find the cache that an ordinary build left. */
const ONLY_OBSERVING = new Set(["", "Function", "ProgressPlugin"]);

function pluginName(plugin: unknown): string {
  return plugin ? ((plugin as object).constructor?.name ?? "") : "";
}

/** A likeness of some options that JSON can hold. Of a function it has the text, and of an instance the class's name. */
export function likenessOf(value: unknown, seen = new Set<unknown>(), depth = 0): unknown {
  if (typeof value === "function" || typeof value === "bigint" || types.isRegExp(value)) return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value) || depth > MAX_DEPTH) return "…";
  seen.add(value);
  const inner = (item: unknown): unknown => likenessOf(item, seen, depth + 1);
  if (Array.isArray(value) || types.isSet(value) || types.isMap(value))
    return Array.from<unknown, unknown>(value, inner);
  const className = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (className !== "Object") return className;
  // Getters are not run: those of a library that is passed as an option may warn or throw.
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
  return fields.flatMap(([key, field]) => (field.value === undefined ? [] : [[key, inner(field.value)]]));
}
