import type * as ES from "acorn";
import { declareBlock, declareParameter, hoistVariables } from "./declarations";
import type { JavascriptParser } from "./javascript-parser";
import { type AnyClass, type AnyFunction, type AnyStatement, someNode } from "./nodes";
import { aliasFor, renamable } from "./renames";
import { createScope, type ExportedVariableInfo } from "./variables";
import { walkPattern } from "./walk-patterns";

/** Opens the scope of a function. The caller puts `parser.scope` back and closes it with the result. */
export function enterFunction(
  parser: JavascriptParser,
  hasThis: boolean,
  topLevelScope = parser.scope.topLevelScope,
): number {
  const { variables } = parser;
  const mark = variables.enter();
  parser.scope = createScope(variables, parser.scope, topLevelScope);
  // Built-in plugins care only for the program's `this`. Others' taps see every one.
  if (hasThis) variables.write(parser.thisSlot, parser.portable ? parser.scope : undefined);
  return mark;
}

/** Walks a function. `aliases` are the names that its parameters stand for, where it is called at once. */
export function walkFunction(
  parser: JavascriptParser,
  node: AnyFunction,
  aliases?: ReadonlyMap<string, ExportedVariableInfo>,
): void {
  const { scope, prevStatement } = parser;
  const isArrow = node.type === "ArrowFunctionExpression";
  const mark = enterFunction(parser, !isArrow, isArrow && scope.topLevelScope !== false && "arrow");
  if (node.type === "FunctionExpression" && node.id) {
    declareParameter(parser, node.id);
    walkPattern(parser, node.id);
  }
  for (const parameter of node.params) declareParameter(parser, parameter);
  for (const parameter of node.params) walkPattern(parser, parameter);
  if (aliases) for (const [name, info] of aliases) parser.setVariable(name, info);
  if (node.body.type === "BlockStatement") walkBody(parser, node.body.body);
  else parser.walkExpression(node.body);
  parser.variables.leave(mark);
  parser.scope = scope;
  parser.prevStatement = prevStatement;
}

/** Walks the statements of a function or program in the scope that is already open. */
export function walkBody(parser: JavascriptParser, statements: readonly AnyStatement[]): void {
  detectMode(parser, statements);
  hoistVariables(parser, statements);
  declareBlock(parser, statements);
  parser.walkStatements(statements);
}

export function detectMode({ scope }: JavascriptParser, statements: readonly AnyStatement[]): void {
  for (const statement of statements) {
    const directive = directiveOf(statement);
    if (directive === undefined) return;
    if (directive === "use strict") scope.isStrict = true;
    else if (directive === "use asm") scope.isAsmJs = true;
  }
}

export function directiveOf(statement: AnyStatement): string | undefined {
  return statement.type === "ExpressionStatement" ? (statement.directive ?? undefined) : undefined;
}

export function walkClass(parser: JavascriptParser, node: AnyClass): void {
  const { hooks, scope, variables } = parser;
  const { isStrict } = scope;
  const mark = variables.enter();
  scope.isStrict = true;
  const { superClass } = node;
  const walkHeritage = (): void => {
    if (superClass && !hooks.classExtendsExpression.call(superClass, node)) parser.walkExpression(superClass);
  };
  const ownName = node.type === "ClassExpression" ? node.id : undefined;
  // In `class A extends mix(A)` the inner name can only throw. Code that was written for webpack means an import there.
  const isOutside = ownName && superClass && !someNode(superClass, ({ type }) => /Function|Class/.test(type));
  if (isOutside) walkHeritage();
  if (ownName) {
    declareParameter(parser, ownName);
    walkPattern(parser, ownName);
  }
  if (!isOutside) walkHeritage();
  for (const element of node.body.body) {
    if (hooks.classBodyElement.taps.length > 0 && hooks.classBodyElement.call(element, node)) continue;
    if (element.type !== "StaticBlock") {
      if (element.computed) parser.walkExpression(element.key);
      const { value } = element;
      if (!value || (hooks.classBodyValue.taps.length > 0 && hooks.classBodyValue.call(value, element, node)))
        continue;
    }
    if (element.type === "MethodDefinition") walkFunction(parser, element.value);
    else walkInitializer(parser, element);
  }
  scope.isStrict = isStrict;
  variables.leave(mark);
}

/** A field's value and a static block run like methods, with a `this` of their own. */
function walkInitializer(parser: JavascriptParser, node: ES.PropertyDefinition | ES.StaticBlock): void {
  const { scope, prevStatement } = parser;
  const mark = enterFunction(parser, true, false);
  parser.scope.runsOnLoad = scope.runsOnLoad && (node.type === "StaticBlock" || node.static);
  if (node.type === "StaticBlock") walkBody(parser, node.body);
  else if (node.value) parser.walkExpression(node.value);
  parser.variables.leave(mark);
  parser.scope = scope;
  parser.prevStatement = prevStatement;
}

/** Walks `(function (a) {})(x)` and `(function (a) {}).call(self, x)`, whose parameters can be renames too. */
export function tryWalkImmediateCall(
  parser: JavascriptParser,
  { callee, arguments: args }: ES.CallExpression,
): boolean {
  const viaMethod =
    callee.type === "MemberExpression" &&
    !callee.computed &&
    callee.property.type === "Identifier" &&
    (callee.property.name === "call" || callee.property.name === "bind");
  const target = viaMethod ? callee.object : callee;
  if (target.type !== "FunctionExpression" && target.type !== "ArrowFunctionExpression") return false;
  if (args.some((argument) => argument.type === "SpreadElement")) return false;

  const names = target.params.map((parameter) =>
    parameter.type === "Identifier" ? parameter.name : undefined,
  );
  if (names.includes(undefined)) return false;
  if (viaMethod) names.unshift(target.type === "FunctionExpression" ? "this" : undefined);
  const aliases = new Map<string, ExportedVariableInfo>();
  args.forEach((argument, index) => {
    const name = renamable(parser, argument);
    const alias = name && aliasFor(parser, name, argument);
    const parameter = names[index];
    if (!alias) parser.walkExpression(argument);
    else if (parameter !== undefined) aliases.set(parameter, alias);
  });
  walkFunction(parser, target, aliases);
  return true;
}
