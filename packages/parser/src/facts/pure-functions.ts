import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";
import { arePure } from "../walker/purity";

export interface PuritySettings {
  /** Top-level functions to treat as if they were annotated. */
  pureFunctions?: string[];
}

const NAME = "PureFunctions";
const ANNOTATION = /[#@]__NO_SIDE_EFFECTS__/;

/** Makes calls of a top-level function that is annotated with `#__NO_SIDE_EFFECTS__` pure. */
export function trustAnnotatedFunctions(
  parser: JavascriptParser,
  { pureFunctions = [] }: PuritySettings,
): void {
  const { program, isPure } = parser.hooks;
  if (program.taps.some(({ name }) => name === NAME)) return;
  const listed = new Set(pureFunctions);
  let names = listed;
  program.tap(NAME, ({ body }) => {
    names = parser.source.includes("__NO_SIDE_EFFECTS__")
      ? new Set([...listed, ...annotatedNames(parser, body)])
      : listed;
  });
  isPure.for("CallExpression").tap(NAME, (node) => {
    const { callee, arguments: args } = node as ES.CallExpression;
    if (callee.type !== "Identifier" || !names.has(callee.name) || !parser.isVariableDefined(callee.name))
      return undefined;
    return parser.recorder?.bindings.get(callee.name)?.reassigned
      ? undefined
      : arePure(parser, args, callee.end);
  });
}

function* annotatedNames(parser: JavascriptParser, body: ES.Program["body"]): Iterable<string> {
  const isAnnotated = (start: number, end: number): boolean =>
    parser.getComments([start, end]).some(({ value }) => ANNOTATION.test(value));
  let previousEnd = 0;
  for (const statement of body) {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration") {
      if (node.id && isAnnotated(previousEnd, node.start)) yield node.id.name;
    } else if (node?.type === "VariableDeclaration" && node.kind === "const") {
      for (const { id, init, end } of node.declarations) {
        const isFunction = init?.type === "FunctionExpression" || init?.type === "ArrowFunctionExpression";
        if (isFunction && id.type === "Identifier" && isAnnotated(previousEnd, init.start)) yield id.name;
        previousEnd = end;
      }
    }
    previousEnd = statement.end;
  }
}
