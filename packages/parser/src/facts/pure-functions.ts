import type * as ES from "acorn";
import { DEFAULT_BINDING } from "../esm/export-dependencies";
import type { JavascriptParser } from "../walker";
import { arePure } from "../walker/purity";

export interface PuritySettings {
  /** Top-level functions to treat as if they were annotated. */
  pureFunctions?: string[];
}

const NAME = "PureFunctions";
const ANNOTATION = /^[\s*!]*[#@]__NO_SIDE_EFFECTS__\s*$/;

/**
 * Makes calls of a top-level function that is annotated with `#__NO_SIDE_EFFECTS__` pure. The names of such functions
 * go into `buildInfo.pureFunctions`, for the modules that import them.
 */
export function trustAnnotatedFunctions(
  parser: JavascriptParser,
  { pureFunctions = [] }: PuritySettings,
): void {
  const { finish, isPure } = parser.hooks;
  if (finish.taps.some(({ name }) => name === NAME)) return;
  const listed = pureFunctions.map((name) => (name === "default" ? DEFAULT_BINDING : name));

  finish.tap({ name: NAME, stage: -10 }, ({ body }) => {
    const annotated = parser.source.includes("__NO_SIDE_EFFECTS__") ? annotatedNames(parser, body) : [];
    const names = [...listed, ...annotated].filter(
      (name) => name === DEFAULT_BINDING || parser.recorder?.bindings.get(name)?.reassigned === false,
    );
    if (names.length > 0) parser.state.module.buildInfo.pureFunctions = new Set(names);
  });
  isPure.for("CallExpression").tap(NAME, (node) => {
    const { callee, arguments: args } = node as ES.CallExpression;
    const names = parser.state.module.buildInfo.pureFunctions as Set<string> | undefined;
    return callee.type === "Identifier" && names?.has(callee.name)
      ? arePure(parser, args, callee.end)
      : undefined;
  });
}

function* annotatedNames(parser: JavascriptParser, body: ES.Program["body"]): Iterable<string> {
  const isAnnotated = (start: number, end: number): boolean =>
    parser.getComments([start, end]).some(({ value }) => ANNOTATION.test(value));
  let previousEnd = 0;
  for (const statement of body) {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type === "VariableDeclaration") {
      for (const { id, init, end } of node.declarations) {
        // An annotation before the statement counts only for a constant.
        const from = node.kind === "const" ? previousEnd : id.end;
        if (id.type === "Identifier" && isFunction(init) && isAnnotated(from, init.start)) yield id.name;
        previousEnd = end;
      }
    } else if (isFunction(node) && isAnnotated(previousEnd, node.start)) {
      yield (node.type === "FunctionDeclaration" && node.id?.name) || DEFAULT_BINDING;
    }
    previousEnd = statement.end;
  }
}

function isFunction(node: ES.AnyNode | null | undefined): node is ES.AnyNode & ES.Function {
  return node?.type.includes("Function") === true;
}
