import { ConstDependency } from "@bundler/module-graph";
import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";
import { shortCircuit } from "../walker/evaluate";
import { runsRightSide } from "../walker/evaluate-operators";
import { forEachDeclared, forEachNestedStatement } from "../walker/nodes";

const NAME = "DeadBranches";

/** Drops code that cannot run, so that what it imports is not bundled. */
export function deadBranchSyntax(parser: JavascriptParser): void {
  const { hooks } = parser;

  hooks.statementIf.tap(NAME, ({ test, consequent, alternate }) => {
    const taken = foldTest(parser, test);
    if (taken === undefined) return undefined;
    const dead = taken ? alternate : consequent;
    if (dead) dropStatement(parser, dead);
    return taken;
  });

  hooks.expressionConditionalOperator.tap(NAME, ({ test, consequent, alternate }) => {
    const taken = foldTest(parser, test);
    if (taken !== undefined) parser.replace(taken ? alternate : consequent, "0");
    return taken;
  });

  hooks.expressionLogicalOperator.tap(NAME, ({ left, operator, right }) => {
    if (parser.scope.isAsmJs || !parser.mayBeKnown(left)) return undefined;
    const value = parser.evaluateExpression(left);
    const runs = runsRightSide(operator, value);
    if (runs === undefined) return undefined;
    // Where the right side does not run, the left side is the result, so only a boolean can be restated.
    if (value.sideEffects || !(runs || value.isBoolean())) parser.walkExpression(left);
    else parser.replace(left, runs && operator === "??" ? "null" : String(value.asBool()));
    if (!runs) parser.replace(right, "0");
    return runs;
  });

  hooks.optionalChaining.tap(NAME, (chain) =>
    shortCircuit(parser, chain) ? parser.replace(chain, "(void 0)") : undefined,
  );

  // After a top-level `throw`, declarations must stay for the module's exports.
  hooks.terminate.tap(NAME, () => parser.scope.topLevelScope !== true && !parser.scope.isAsmJs);
  hooks.unusedStatement.tap(NAME, (statement) => {
    if (statement.type !== "EmptyStatement") dropStatement(parser, statement);
    return true;
  });
}

/** If a test's outcome is known, deals with the test and returns the outcome. */
function foldTest(parser: JavascriptParser, test: ES.Expression): boolean | undefined {
  if (parser.scope.isAsmJs || !parser.mayBeKnown(test)) return undefined;
  const value = parser.evaluateExpression(test);
  const outcome = value.asBool();
  if (outcome === undefined) return undefined;
  if (value.sideEffects) parser.walkExpression(test);
  else parser.replace(test, String(outcome));
  return outcome;
}

/** Leaves only the variables that the statement hoists. Their names stay in place, for later edits to rename. */
function dropStatement(parser: JavascriptParser, statement: ES.Statement): void {
  const { module } = parser.state;
  const kept: ES.Identifier[] = [];
  const collect = (isStrict: boolean, node: ES.Statement): void => {
    const hoists =
      node.type === "VariableDeclaration"
        ? node.kind === "var"
        : node.type === "FunctionDeclaration" && !isStrict;
    if (hoists) forEachDeclared(node as ES.Declaration, (identifier) => kept.push(identifier));
    else forEachNestedStatement(node, isStrict, collect);
  };
  collect(parser.scope.isStrict, statement);

  let offset = statement.start;
  for (const identifier of kept) {
    const code = offset === statement.start ? "{ var " : ", ";
    module.addPresentationalDependency(new ConstDependency(code, [offset, identifier.start]));
    parser.noteDeclarationSite(identifier);
    offset = identifier.end;
  }
  module.addPresentationalDependency(
    new ConstDependency(kept.length > 0 ? "; }" : "{}", [offset, statement.end]),
  );
}
