import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";
import type { AnyStatement } from "../walker/nodes";
import { type PuritySettings, trustAnnotatedFunctions } from "./pure-functions";
import { scopeFactSyntax } from "./scope-syntax";

/** The first top-level statement of a module that can be observed when it runs. */
export interface SideEffect {
  type: string;
  range: Range;
}

/** Sets `buildMeta.sideEffectFree`, or else `buildInfo.sideEffect`. What a module imports is judged apart from it. */
export function sideEffectSyntax(parser: JavascriptParser, settings: PuritySettings): void {
  scopeFactSyntax(parser);
  trustAnnotatedFunctions(parser, settings);
  parser.hooks.finish.tap("SideEffects", ({ body }) => {
    const { buildInfo, buildMeta } = parser.state.module;
    const found = firstEffect(parser, body, 0);
    if (found)
      buildInfo.sideEffect = { type: found.type, range: [found.start, found.end] } satisfies SideEffect;
    else buildMeta.sideEffectFree = true;
  });
}

function firstEffect(
  parser: JavascriptParser,
  statements: readonly AnyStatement[],
  start: number,
): ES.Node | undefined {
  for (const statement of statements) {
    const found = effectIn(parser, statement, start);
    if (found) return found;
    start = statement.end;
  }
  return undefined;
}

function effectIn(parser: JavascriptParser, statement: AnyStatement, start: number): ES.Node | undefined {
  switch (statement.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "EmptyStatement":
      return undefined;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return parser.isPure(statement.declaration, statement.start) ? undefined : statement;
    case "ExpressionStatement":
      return parser.isPure(statement.expression, start) ? undefined : statement;
    case "BlockStatement":
      return firstEffect(parser, statement.body, statement.start);
    case "IfStatement": {
      const { test, consequent, alternate } = statement;
      if (!parser.isPure(test, statement.start)) return statement;
      const taken = parser.mayBeKnown(test) ? parser.evaluateExpression(test).asBool() : undefined;
      const found = taken === false ? undefined : effectIn(parser, consequent, test.end);
      return found ?? (alternate && taken !== true ? effectIn(parser, alternate, consequent.end) : undefined);
    }
    case "ForStatement":
    case "WhileStatement": {
      const { test } = statement;
      const init = statement.type === "ForStatement" ? statement.init : undefined;
      const neverLoops =
        test && parser.mayBeKnown(test) && parser.evaluateExpression(test).asBool() === false;
      const pure = neverLoops && parser.isPure(init, statement.start) && parser.isPure(test, test.start);
      return pure ? undefined : statement;
    }
    default:
      return parser.isPure(statement, start) ? undefined : statement;
  }
}
