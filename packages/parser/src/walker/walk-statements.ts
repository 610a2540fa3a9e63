import type * as ES from "acorn";
import { declareBlock, declareLexical, declareParameter } from "./declarations";
import { noteDestructuring } from "./destructuring";
import type { JavascriptParser } from "./javascript-parser";
import { namedDeclarationOf } from "./module-declarations";
import type { AnyStatement } from "./nodes";
import { tryRename } from "./renames";
import { walkExpression } from "./walk-expressions";
import { walkClass, walkFunction } from "./walk-functions";
import { walkPattern, walkTarget } from "./walk-patterns";

// A function here that returns a boolean says whether its statements always end in `return` or `throw`.

export function walkStatements(parser: JavascriptParser, statements: readonly AnyStatement[]): boolean {
  let terminated = false;
  parser.prevStatement = undefined;
  for (const statement of statements) {
    if (terminated && dropUnreachable(parser, statement)) continue;
    if (walkStatement(parser, statement)) terminated = true;
  }
  return terminated;
}

function dropUnreachable(parser: JavascriptParser, statement: AnyStatement): boolean {
  // A function is callable from above its declaration.
  if (statement.type === "FunctionDeclaration") return false;
  parser.statementPath.push(statement);
  const dropped = parser.hooks.unusedStatement.call(statement as ES.Statement) === true;
  parser.statementPath.pop();
  if (dropped) parser.prevStatement = statement;
  return dropped;
}

export function walkStatement(parser: JavascriptParser, statement: AnyStatement): boolean {
  const { statementPath } = parser;
  const hook = parser.hooks.statement;
  statementPath.push(statement);
  const terminated =
    hook.taps.length > 0 && hook.call(statement) !== undefined ? false : dispatch(parser, statement);
  parser.prevStatement = statementPath.pop();
  return terminated;
}

/** Walks the body of an `if`, a loop or a label, where no statement comes before it. */
export function walkNested(parser: JavascriptParser, statement: AnyStatement): boolean {
  parser.prevStatement = undefined;
  return walkStatement(parser, statement);
}

function dispatch(parser: JavascriptParser, node: AnyStatement): boolean {
  switch (node.type) {
    case "ExpressionStatement":
      walkDiscarded(parser, node.expression);
      break;
    case "VariableDeclaration":
      walkVariableDeclaration(parser, node);
      break;
    case "BlockStatement":
      return walkBlock(parser, node.body);
    case "IfStatement":
      return walkIf(parser, node);
    case "ReturnStatement":
    case "ThrowStatement":
      if (node.argument) walkExpression(parser, node.argument);
      return parser.hooks.terminate.call(node) === true;
    case "FunctionDeclaration":
      walkPattern(parser, node.id);
      walkFunction(parser, node);
      break;
    case "ClassDeclaration":
      walkPattern(parser, node.id);
      walkClass(parser, node);
      break;
    case "ForStatement":
      walkFor(parser, node);
      break;
    case "ForInStatement":
    case "ForOfStatement":
      walkForEach(parser, node);
      break;
    case "WhileStatement":
      walkExpression(parser, node.test);
      walkNested(parser, node.body);
      break;
    case "DoWhileStatement":
      walkNested(parser, node.body);
      walkExpression(parser, node.test);
      break;
    case "SwitchStatement":
      walkExpression(parser, node.discriminant);
      walkSwitchCases(parser, node.cases);
      break;
    case "TryStatement":
      return walkTry(parser, node);
    case "LabeledStatement":
      if (parser.hooks.label.get(node.label.name)?.call(node) !== true) walkNested(parser, node.body);
      break;
    case "WithStatement":
      walkExpression(parser, node.object);
      walkNested(parser, node.body);
      break;
    case "ExportNamedDeclaration":
      if (node.declaration) walkNested(parser, node.declaration);
      break;
    case "ExportDefaultDeclaration":
      walkExportDefault(parser, node);
  }
  return false;
}

/** Walks an expression whose value nothing reads. */
function walkDiscarded(parser: JavascriptParser, node: ES.Expression): void {
  if (node.type === "SequenceExpression") {
    for (const expression of node.expressions) walkDiscarded(parser, expression);
    return;
  }
  if (node.type === "AssignmentExpression" && node.left.type === "ObjectPattern") {
    noteDestructuring(parser, node.left, node.right);
  }
  walkExpression(parser, node);
}

export function walkBlock(parser: JavascriptParser, statements: readonly AnyStatement[]): boolean {
  const mark = parser.variables.enter();
  declareBlock(parser, statements);
  const terminated = walkStatements(parser, statements);
  parser.variables.leave(mark);
  return terminated;
}

function walkVariableDeclaration(parser: JavascriptParser, node: ES.VariableDeclaration): void {
  const { hooks } = parser;
  if (node.kind === "await using" && parser.scope.topLevelScope === true) hooks.topLevelAwait.call(node);
  for (const declarator of node.declarations) {
    const { id, init } = declarator;
    if (init && id.type === "Identifier" && tryRename(parser, id, init, "declaration")) continue;
    if (init && id.type === "ObjectPattern") noteDestructuring(parser, id, init);
    if (hooks.declarator.taps.length > 0 && hooks.declarator.call(declarator, node)) continue;
    walkPattern(parser, id);
    if (init) walkExpression(parser, init);
  }
}

function walkIf(parser: JavascriptParser, node: ES.IfStatement): boolean {
  const { test, consequent, alternate } = node;
  const known = parser.hooks.statementIf.call(node);
  if (known === undefined) walkExpression(parser, test);
  const thenTerminates = known === false || walkNested(parser, consequent);
  const elseTerminates = known === true || (alternate ? walkNested(parser, alternate) : false);
  return thenTerminates && elseTerminates;
}

function walkFor(parser: JavascriptParser, { init, test, update, body }: ES.ForStatement): void {
  const mark = parser.variables.enter();
  if (init?.type === "VariableDeclaration") {
    declareLexical(parser, init);
    walkVariableDeclaration(parser, init);
  } else if (init) walkDiscarded(parser, init);
  if (test) walkExpression(parser, test);
  if (update) walkDiscarded(parser, update);
  walkNested(parser, body);
  parser.variables.leave(mark);
}

function walkForEach(parser: JavascriptParser, node: ES.ForInStatement | ES.ForOfStatement): void {
  if (node.type === "ForOfStatement" && node.await && parser.scope.topLevelScope === true) {
    parser.hooks.topLevelAwait.call(node);
  }
  const mark = parser.variables.enter();
  if (node.left.type === "VariableDeclaration") {
    declareLexical(parser, node.left);
    walkVariableDeclaration(parser, node.left);
  } else walkTarget(parser, node.left, node);
  walkExpression(parser, node.right);
  walkNested(parser, node.body);
  parser.variables.leave(mark);
}

export function walkSwitchCases(parser: JavascriptParser, cases: readonly ES.SwitchCase[]): void {
  const mark = parser.variables.enter();
  for (const { consequent } of cases) declareBlock(parser, consequent);
  for (const { test, consequent } of cases) {
    if (test) walkExpression(parser, test);
    walkStatements(parser, consequent);
  }
  parser.variables.leave(mark);
}

function walkTry(parser: JavascriptParser, { block, handler, finalizer }: ES.TryStatement): boolean {
  const { scope } = parser;
  const { inTry } = scope;
  scope.inTry = true;
  let terminated = walkNested(parser, block);
  scope.inTry = inTry;
  if (handler && !walkCatchClause(parser, handler)) terminated = false;
  return (finalizer && walkNested(parser, finalizer)) || terminated;
}

export function walkCatchClause(parser: JavascriptParser, { param, body }: ES.CatchClause): boolean {
  const mark = parser.variables.enter();
  if (param) {
    declareParameter(parser, param);
    walkPattern(parser, param);
  }
  const terminated = walkNested(parser, body);
  parser.variables.leave(mark);
  return terminated;
}

function walkExportDefault(parser: JavascriptParser, node: ES.ExportDefaultDeclaration): void {
  const { hooks } = parser;
  hooks.export.call(node);
  const named = namedDeclarationOf(node);
  if (named) {
    if (!hooks.exportDeclaration.call(node, named)) walkNested(parser, named);
    return;
  }
  const { declaration } = node;
  if (declaration.type === "FunctionDeclaration") walkFunction(parser, declaration);
  else if (declaration.type === "ClassDeclaration") walkClass(parser, declaration);
  else walkExpression(parser, declaration);
  if (!hooks.exportExpression.call(node, declaration))
    hooks.exportSpecifier.call(node, "*default*", "default", undefined);
}
