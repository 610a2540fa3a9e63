import { resolve } from "node:path";
import { isObject } from "./schema/nodes";
import { isAbsolutePath } from "./schema/values";
import type { Options } from "./types";

type Holder = Record<string, unknown>;

const SEPARATOR = String.raw`[\\/]`;

/**
 * Replaces the globs in a copy of the options with the RegExps that those options have always taken. So plugins need
 * not know the newer form, and the cache sees a change to one.
 */
export function replaceGlobs(options: Options): void {
  const { module, output, optimization, experiments, snapshot, context = process.cwd() } = options;
  replace(
    module,
    "noParse",
    eachGlob((glob) => `(?:^|!)${sourceOf(glob)}(?:\\?[^!]*)?$`),
  );
  replace(output.clean, "keep", fromCondition);
  replace(experiments.lazyCompilation, "test", fromCondition);
  const groups = optimization.splitChunks ? optimization.splitChunks.cacheGroups : undefined;
  for (const group of Object.values(groups ?? {})) replace(group, "test", fromCondition);
  for (const key of ["managedPaths", "immutablePaths", "unmanagedPaths"])
    replace(
      snapshot,
      key,
      eachGlob((glob) => folderSource(glob, context)),
    );
  options.resolve = withRestrictions(options.resolve);
  options.resolveLoader = withRestrictions(options.resolveLoader);
  module.rules = module.rules.map(withRestrictions);
}

function replace(holder: unknown, key: string, convert: (value: unknown) => unknown): void {
  if (isObject(holder) && holder[key] !== undefined) holder[key] = convert(holder[key]);
}

function eachGlob(toSource: (glob: string) => string): (value: unknown) => unknown {
  const convert = (item: unknown) => (isGlob(item) ? new RegExp(toSource(item)) : item);
  return (value) => (Array.isArray(value) ? value.map(convert) : convert(value));
}

function isGlob(value: unknown): value is string {
  return typeof value === "string" && !isAbsolutePath(value);
}

function fromCondition(value: unknown): unknown {
  if (!isObject(value) || value.glob === undefined) return value;
  const globs = [value.glob].flat() as string[];
  const unwanted = globs.filter((glob) => glob[0] === "!").map((glob) => `(?!${sourceOf(glob.slice(1))}$)`);
  const wanted = globs.filter((glob) => glob[0] !== "!").map(sourceOf);
  return new RegExp(`^${unwanted.join("")}${wanted.length > 0 ? `(?:${wanted.join("|")})$` : ""}`);
}

/** The group is the outermost folder that matches. */
function folderSource(glob: string, context: string): string {
  const whole = /^\.\.?[\\/]/.test(glob) ? resolve(context, glob) : glob.replace(/[\\/]$/, "");
  return `^(${sourceOf(whole)}${SEPARATOR})`;
}

/** A relative glob matches at any depth. */
function sourceOf(glob: string): string {
  const { makeRe } = require("picomatch") as typeof import("picomatch");
  const portable = glob.replaceAll("\\", "/").replace(/^(?:\.\/|\*\*\/)/, "");
  // Its fast paths put a second pair of anchors inside the first.
  const source = makeRe(portable, { dot: true, windows: true, fastpaths: false }).source.slice(1, -1);
  return isAbsolutePath(portable) ? source : `(?:.*?${SEPARATOR})??${source}`;
}

/** Rules and their `resolve` are the user's own objects, so one is copied if it has to change. */
function withRestrictions<T>(value: T): T {
  if (!isObject(value)) return value;
  const changed: Holder = {};
  if (Array.isArray(value.restrictions) && value.restrictions.some(isGlob))
    changed.restrictions = eachGlob((glob) => `^${sourceOf(glob)}$`)(value.restrictions);
  if (withRestrictions(value.resolve) !== value.resolve) changed.resolve = withRestrictions(value.resolve);
  for (const key of ["rules", "oneOf", "byDependency"]) {
    const inner = (value[key] ?? {}) as Holder;
    for (const [name, item] of Object.entries(inner)) {
      const converted = withRestrictions(item);
      if (converted !== item)
        ((changed[key] ??= Array.isArray(inner) ? [...inner] : { ...inner }) as Holder)[name] = converted;
    }
  }
  return Object.keys(changed).length > 0 ? { ...value, ...changed } : value;
}
