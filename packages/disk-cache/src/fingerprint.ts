import { types } from "node:util";
import { digestOf } from "@bundler/cache";
import type { FileCacheOptions, Options } from "@bundler/config";
import type { Compiler } from "@bundler/compiler";

const MAX_DEPTH = 40;
const MAX_OBJECTS = 50_000;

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

/**
 * A fingerprint of some options that JSON can hold. Of a function it has the text. `onHidden` hears of each part whose state
 * can't be read, and so may differ though the fingerprint is the same.
 */
export function fingerprintOf(options: unknown, onHidden?: (className: string) => void): unknown {
  const seen = new Map<unknown, number>();
  const describe = (value: unknown, depth: number): unknown => {
    if (
      typeof value === "function" ||
      typeof value === "bigint" ||
      typeof value === "symbol" ||
      types.isRegExp(value)
    )
      return String(value);
    if (typeof value !== "object" || value === null) return value;
    if (seen.has(value)) return `…${seen.get(value)}`;
    const className = String(Object.getPrototypeOf(value)?.constructor?.name ?? "Object");
    if (depth > MAX_DEPTH || seen.size > MAX_OBJECTS) return (onHidden?.(className), "…");
    seen.set(value, seen.size);
    const inner = (item: unknown): unknown => describe(item, depth + 1);
    if (Array.isArray(value) || types.isSet(value) || types.isMap(value))
      return Array.from<unknown, unknown>(value, inner);
    const text = className === "Object" ? undefined : textOf(value);
    if (text !== undefined) return [className, text];
    if (className !== "Object" && hidesState(value)) onHidden?.(className);
    // Getters are not run: those of a library that is passed as an option may warn or throw.
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
    const known = fields.flatMap(([key, field]) =>
      field.value === undefined ? [] : [[key, inner(field.value)]],
    );
    return className === "Object" ? known : [className, known];
  };
  return describe(options, 0);
}

/** For the built-in classes whose whole state has a spelling. */
function textOf(value: object): string | undefined {
  if (ArrayBuffer.isView(value))
    return digestOf(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (types.isAnyArrayBuffer(value)) return digestOf(new Uint8Array(value));
  if (types.isDate(value)) return String(value.getTime());
  const isSpelled = types.isBoxedPrimitive(value) || value instanceof URL || value instanceof URLSearchParams;
  return isSpelled ? String(value) : undefined;
}

/** Whether an instance is of a built-in class, or of one with private fields. */
function hidesState(value: object): boolean {
  for (let level = Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level)) {
    const { constructor } = level as { constructor: unknown };
    const isOwn =
      Object.hasOwn(level, "constructor") &&
      typeof constructor === "function" &&
      constructor.name !== "Object";
    if (
      isOwn &&
      !types.isNativeError(value) &&
      /\[native code\]|this\.#\w/.test(Function.prototype.toString.call(constructor))
    )
      return true;
  }
  return false;
}
