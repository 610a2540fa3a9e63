import type { MinifyOptions } from "oxc-minify" with { "resolution-mode": "import" };
import type { MinifyInput, MinifySettings } from "../types";
import { formatOf } from "./format";

type Check = (value: unknown) => boolean;

const isBoolean: Check = (value) => typeof value === "boolean";
const isOff: Check = (value) => value === false;
const isNames: Check = (value) => Array.isArray(value) && value.every((name) => /^[\w$.]+$/.test(name));
/** For an option that only tunes how hard terser tries, or that steers it around a fault of its own. */
const hasNoEffect: Check = () => true;

const NAMES = { keep_classnames: isBoolean, keep_fnames: isBoolean };
const ECMA = { ecma: (value: unknown) => typeof value === "number" };
const FORMAT = { ...ECMA, comments: isOff, ascii_only: isBoolean };

/** The options of terser that oxc can honour, and for which values. */
const UNDERSTOOD: Record<string, Check | Record<string, Check>> = {
  ...NAMES,
  ...ECMA,
  compress: {
    ...NAMES,
    ...ECMA,
    drop_console: isBoolean,
    drop_debugger: isBoolean,
    pure_funcs: isNames,
    passes: hasNoEffect,
    warnings: hasNoEffect,
    comparisons: hasNoEffect,
    inline: hasNoEffect,
    pure_getters: hasNoEffect,
    unsafe: hasNoEffect,
  },
  mangle: { ...NAMES, reserved: isNames },
  format: FORMAT,
  output: FORMAT,
  parse: { ecma: hasNoEffect },
};

/** The first of terser's options that oxc can't honour, such as "mangle.properties". */
export function optionThatNeedsTerser(settings: MinifySettings): string | undefined {
  for (const [name, value] of Object.entries(settings)) {
    const known = UNDERSTOOD[name];
    if (value === undefined) continue;
    if (!known || (typeof known === "function" && !known(value))) return name;
    if (typeof known === "function") continue;
    const inner = Object.entries(value ?? {}).find(
      ([key, each]) => each !== undefined && !known[key]?.(each),
    );
    if (inner) return `${name}.${inner[0]}`;
  }
  return undefined;
}

/** Whether the options forbid bringing in syntax newer than ES5. */
export function asksForEs5(settings: MinifySettings): boolean {
  return [settings, settings.compress, formatOf(settings)].some((part) => Object(part).ecma === 5);
}

interface Understood {
  keep_classnames?: boolean;
  keep_fnames?: boolean;
  drop_console?: boolean;
  drop_debugger?: boolean;
  pure_funcs?: string[];
  reserved?: string[];
}

/** @internal TypeScript 4 can't parse the import of its type. */
export function oxcOptions({ settings, module, sourceMap }: MinifyInput): MinifyOptions {
  const [compress, mangle] = [settings.compress, settings.mangle].map((own): Understood => ({
    ...(settings as Understood),
    ...(own as Understood),
  }));
  const keepNames = ({ keep_fnames = false, keep_classnames = keep_fnames }: Understood) => ({
    function: keep_fnames,
    class: keep_classnames,
  });
  return {
    module,
    compress: settings.compress !== false && {
      target: "es2015",
      dropConsole: compress.drop_console ?? false,
      dropDebugger: compress.drop_debugger ?? true,
      keepNames: keepNames(compress),
      treeshake: { manualPureFunctions: compress.pure_funcs ?? [] },
    },
    // oxc renames the key of `{ __proto__ }` with its variable.
    mangle: settings.mangle !== false && {
      keepNames: keepNames(mangle),
      reserved: ["__proto__", ...(mangle.reserved ?? [])],
    },
    codegen: { legalComments: "none" },
    sourcemap: sourceMap,
  };
}
