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
  const [first, second, ...others] = call.arguments;
  if (!first || others.length > 0 || (second && second.type !== "ObjectExpression")) {
    parser.error(`${SYNTAX} takes its patterns, and then perhaps an object literal.`, call, {
      code: "invalid-glob",
    });
    return parser.replace(call, "({})");
  }
  const patterns = [constantOf(parser, first)].flat();
  if (patterns.length === 0 || !patterns.every((pattern) => typeof pattern === "string")) {
    report(`The first argument of ${SYNTAX} must be a constant string, or an array of them.`, first);
    return parser.replace(call, "({})");
  }
  for (const pattern of patterns.filter((text) => !/^(!|\.{0,2}\/|\*\*)/.test(text)))
    report(
      `The pattern "${pattern}" should start with "./", "../", "/" or "**". Aliases don't apply to it.`,
      first,
    );

  const options: WrittenOptions = readOptions(parser, second, EXPECTED, SYNTAX, report);
  const importName = options.import === "*" ? undefined : options.import;
  const glob: GlobOptions = {
    patterns,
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

function queryOf(query: WrittenOptions["query"] = ""): string {
  const text =
    typeof query === "string"
      ? query.replace(/^\?/, "")
      : Array.from(query, (pair) => pair.map((part) => encodeURIComponent(String(part))).join("=")).join("&");
  return text && `?${text}`;
}
