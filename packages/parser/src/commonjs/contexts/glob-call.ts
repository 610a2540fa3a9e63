import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../../walker";
import type { GlobOptions } from "../dependencies/context-dependencies";
import { createUses } from "../dependencies/export-uses";
import { BOOLEAN, type Expectation, STRING } from "../magic-comments";
import { addContext } from "./computed-request";
import { constantOf, readOptions } from "./context-calls";

const SYNTAX = "import.meta.glob";

interface WrittenOptions {
  eager?: boolean;
  import?: string;
  query?: string | Map<unknown, unknown>;
  base?: string;
  exhaustive?: boolean;
  caseSensitive?: boolean;
}

const isPrimitive = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

const EXPECTED: Record<keyof WrittenOptions, Expectation> = {
  eager: BOOLEAN,
  import: STRING,
  query: [
    "a string or an object of primitives",
    (value) => (value instanceof Map ? [...value.values()].every(isPrimitive) : typeof value === "string"),
  ],
  base: STRING,
  exhaustive: BOOLEAN,
  caseSensitive: BOOLEAN,
};

/** `import.meta.glob(patterns, options)` */
export function walkGlob(parser: JavascriptParser, call: ES.CallExpression): true {
  const report = (message: string, node: ES.Node) => parser.warn(message, node, { code: "invalid-glob" });
  const patterns = [constantOf(parser, call.arguments[0])].flat();
  const fault = faultIn(patterns);
  if (fault) {
    report(fault, call);
    return parser.replace(call, "({})");
  }

  const options: WrittenOptions = readOptions(parser, call.arguments[1], EXPECTED, SYNTAX, report);
  const importName = options.import === "*" ? undefined : options.import;
  const glob: GlobOptions = {
    patterns: patterns as string[],
    base: options.base,
    importName,
    query: queryOf(options.query),
    exhaustive: options.exhaustive ?? false,
    caseSensitive: options.caseSensitive ?? true,
  };
  addContext(
    parser,
    {
      request: ".",
      mode: options.eager ? "sync" : "lazy",
      recursive: true,
      regExp: false,
      glob,
      namespaceObject: parser.state.module.buildMeta.strictHarmonyModule ? "strict" : true,
      uses: importName === undefined ? undefined : createUses([[importName]]),
      category: "esm",
      typePrefix: SYNTAX,
    },
    { syntax: SYNTAX, range: rangeOf(call), call },
  );
  return true;
}

function faultIn(patterns: unknown[]): string | undefined {
  if (patterns.length === 0 || !patterns.every((pattern) => typeof pattern === "string")) {
    return `The first argument of ${SYNTAX} must be a constant string, or an array of them.`;
  }
  const stray = patterns.find((pattern) => !/^(!|\.{0,2}\/|\*\*)/.test(pattern));
  return stray === undefined ? undefined : `The pattern "${stray}" must start with "./", "../", "/" or "**".`;
}

function queryOf(query: WrittenOptions["query"] = ""): string {
  const text =
    typeof query === "string"
      ? query.replace(/^\?/, "")
      : Array.from(query, (pair) => pair.map((part) => encodeURIComponent(String(part))).join("=")).join("&");
  return text && `?${text}`;
}
