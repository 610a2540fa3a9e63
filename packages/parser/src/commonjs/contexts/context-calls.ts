import type * as ES from "acorn";
import { type JavascriptParser, type Operand, rangeOf } from "../../walker";
import type { ContextMode, ContextRequest } from "../dependencies/context-dependencies";
import { createUses } from "../dependencies/export-uses";
import {
  BOOLEAN,
  type Expectation,
  type MagicComments,
  ORDER,
  PATTERN,
  PRIORITY,
  STRING,
  loadingHints,
  oneOf,
} from "../magic-comments";
import { propertyKey } from "../member-keys";
import { addContext } from "./computed-request";

const EVERY_FILE = /^\.\/.*$/;
const MODE = oneOf("sync", "eager", "weak", "async-weak", "lazy", "lazy-once");

interface WebpackContextOptions {
  recursive?: boolean;
  regExp?: RegExp;
  include?: RegExp;
  exclude?: RegExp;
  mode?: ContextMode;
  chunkName?: string;
  exports?: string | (string | string[])[];
  prefetch?: boolean | number;
  preload?: boolean | number;
  fetchPriority?: MagicComments["webpackFetchPriority"];
}

const WEBPACK_CONTEXT_OPTIONS: Record<keyof WebpackContextOptions, Expectation> = {
  recursive: BOOLEAN,
  regExp: PATTERN,
  include: PATTERN,
  exclude: PATTERN,
  mode: MODE,
  chunkName: STRING,
  exports: ["a string or an array of paths", (value) => [value].flat(2).every(STRING[1])],
  prefetch: ORDER,
  preload: ORDER,
  fetchPriority: PRIORITY,
};

/** `require.context(folder, recursive, regExp, mode)` */
export function walkRequireContext(parser: JavascriptParser, call: ES.CallExpression): true | undefined {
  const values = call.arguments.map((argument) => constantOf(parser, argument));
  const expected = [STRING, BOOLEAN, PATTERN, MODE];
  if (values.length === 0 || !values.every((value, index) => expected[index]?.[1](value))) return undefined;
  const [request, recursive = true, regExp = EVERY_FILE, mode = "sync"] = values;
  const site = { syntax: "require.context", range: rangeOf(call), call };
  addContext(parser, { request, recursive, regExp, mode } as ContextRequest, site);
  return true;
}

/** `import.meta.webpackContext(folder, options)` */
export function walkWebpackContext(parser: JavascriptParser, call: ES.CallExpression): true | undefined {
  const syntax = "import.meta.webpackContext";
  let isValid = true;
  const report = (message: string, node: ES.Node): void => {
    isValid = false;
    parser.error(message, node, { code: "invalid-context" });
  };
  const [folder, optionsNode] = call.arguments;
  const request = folder && constantOf(parser, folder);
  if (typeof request !== "string") {
    report(`The first argument of ${syntax} must be a constant string.`, call);
    return parser.replace(call, "undefined");
  }
  const options: WebpackContextOptions = readOptions(
    parser,
    optionsNode,
    WEBPACK_CONTEXT_OPTIONS,
    syntax,
    report,
  );
  if (!isValid) return parser.replace(call, "undefined");
  const {
    recursive = true,
    regExp = EVERY_FILE,
    mode = "sync",
    include,
    exclude,
    chunkName,
    exports,
  } = options;
  const groupOptions = loadingHints(options.prefetch, options.preload, options.fetchPriority);
  const uses = exports === undefined ? undefined : createUses([exports].flat().map((path) => [path].flat()));
  const context = {
    request,
    recursive,
    regExp,
    mode,
    include,
    exclude,
    chunkName,
    groupOptions,
    uses,
    category: "esm",
  };
  addContext(parser, context, { syntax: `${syntax} ${mode}`, range: rangeOf(call), call });
  return true;
}

/** The valid options in an object literal. The others are reported. */
export function readOptions(
  parser: JavascriptParser,
  node: Operand | undefined,
  expected: Record<string, Expectation>,
  syntax: string,
  report: (message: string, node: ES.Node) => void,
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  if (!node) return options;
  if (node.type !== "ObjectExpression") {
    report(`The options of ${syntax} must be an object literal.`, node);
    return options;
  }
  for (const property of node.properties) {
    const name = property.type === "Property" && !property.computed ? propertyKey(property) : undefined;
    if (name === undefined || property.type !== "Property") {
      report(`The options of ${syntax} must have plain names.`, property);
    } else if (!Object.hasOwn(expected, name)) {
      report(`${syntax} has no option "${name}". It has ${Object.keys(expected).join(", ")}.`, property);
    } else {
      const value = constantOf(parser, property.value);
      if (expected[name][1](value)) options[name] = value;
      else
        report(
          `The option "${name}" of ${syntax} must be ${expected[name][0]}, known at build time.`,
          property.value,
        );
    }
  }
  return options;
}

/** The value of an expression, or undefined if it or a part of it is not known at build time. */
export function constantOf(parser: JavascriptParser, node: Operand | null): unknown {
  if (!node) return undefined;
  if (node.type === "ArrayExpression") return node.elements.map((element) => constantOf(parser, element));
  if (node.type === "ObjectExpression") {
    const entries = node.properties.map((property): [unknown, unknown] =>
      property.type === "Property"
        ? [propertyKey(property) ?? constantOf(parser, property.key), constantOf(parser, property.value)]
        : [undefined, undefined],
    );
    return entries.some(([key]) => key === undefined) ? undefined : new Map(entries);
  }
  const value = parser.evaluateRequest(node);
  return value.isCompileTimeValue() ? value.asCompileTimeValue() : undefined;
}
