import type { BlockGroupOptions } from "@bundler/module-graph";
import { type JavascriptParser, type Place, rangeOf } from "../walker";

export interface MagicComments {
  webpackIgnore?: boolean;
  webpackDefer?: boolean;
  webpackChunkName?: string;
  webpackMode?: "lazy" | "lazy-once" | "eager" | "weak";
  webpackPrefetch?: boolean | number;
  webpackPreload?: boolean | number;
  webpackFetchPriority?: "low" | "high" | "auto";
  webpackInclude?: RegExp;
  webpackExclude?: RegExp;
  webpackExports?: string | string[];
  webpackEntryOptions?: Record<string, unknown>;
}

export type Expectation = [description: string, test: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === "string";

export const BOOLEAN: Expectation = ["a boolean", (value) => typeof value === "boolean"];
export const STRING: Expectation = ["a string", isString];
export const ORDER: Expectation = [
  "true or a number",
  (value) => typeof value === "boolean" || typeof value === "number",
];
export const PATTERN: Expectation = [
  "a regular expression",
  (value) => Object.prototype.toString.call(value) === "[object RegExp]",
];
export const PRIORITY = oneOf("low", "high", "auto");

export function oneOf(...words: string[]): Expectation {
  return [`one of "${words.join('", "')}"`, (value) => words.includes(value as string)];
}

const EXPECTED: Record<keyof MagicComments, Expectation> = {
  webpackIgnore: BOOLEAN,
  webpackDefer: BOOLEAN,
  webpackChunkName: STRING,
  webpackMode: oneOf("lazy", "lazy-once", "eager", "weak"),
  webpackPrefetch: ORDER,
  webpackPreload: ORDER,
  webpackFetchPriority: PRIORITY,
  webpackInclude: PATTERN,
  webpackExclude: PATTERN,
  webpackExports: ["a string or an array of strings", (value) => [value].flat().every(isString)],
  webpackEntryOptions: ["an object", (value) => typeof value === "object" && value !== null],
};

/** The valid options in the comments inside a node. The others get a warning each. */
export function readMagicComments(parser: JavascriptParser, place: Place): MagicComments {
  const { options, errors } = parser.parseCommentOptions(rangeOf(place));
  const code = "magic-comment";
  for (const { message, comment } of errors ?? []) {
    parser.warn(`This magic comment can't be read: ${message}.`, comment, { code });
  }
  const valid: Record<string, unknown> = {};
  if (!options) return valid;
  for (const [name, [description, test]] of Object.entries(EXPECTED)) {
    const value = options[name];
    if (value === undefined) continue;
    if (test(value)) valid[name] = value;
    else parser.warn(`\`${name}\` expected ${description}, but received: ${String(value)}.`, place, { code });
  }
  return valid;
}

type Order = boolean | number | undefined;

export function loadingHints(
  prefetch: Order,
  preload: Order,
  priority?: BlockGroupOptions["fetchPriority"] | false,
): BlockGroupOptions {
  const hints: BlockGroupOptions = {};
  if (prefetch !== undefined && prefetch !== false) hints.prefetchOrder = prefetch === true ? 0 : prefetch;
  if (preload !== undefined && preload !== false) hints.preloadOrder = preload === true ? 0 : preload;
  if (priority) hints.fetchPriority = priority;
  return hints;
}
