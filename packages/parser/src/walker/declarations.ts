import type * as ES from "acorn";
import type { BindingKind } from "../facts/scope-facts";
import type { ParserHooks } from "./hooks";
import type { JavascriptParser } from "./javascript-parser";
import { callExportHooks } from "./module-declarations";
import { type AnyStatement, forEachIdentifier, forEachNestedStatement } from "./nodes";
import type { Slot } from "./variables";

const HOOK_BY_KIND = {
  var: "varDeclarationVar",
  let: "varDeclarationLet",
  const: "varDeclarationConst",
  using: "varDeclarationUsing",
  function: undefined,
  class: undefined,
} as const satisfies Record<BindingKind, keyof ParserHooks | undefined>;

/** Declares the `var`s of a function or program, which exist from its start wherever they are written. */
export function hoistVariables(parser: JavascriptParser, statements: readonly AnyStatement[]): void {
  parser.prevStatement = undefined;
  for (const statement of statements) hoistStatement(parser, statement);
}

export function hoistStatement(parser: JavascriptParser, statement: AnyStatement): void {
  if (!parser.portable && isHandledByHook(parser, statement, "preStatement")) return;
  switch (statement.type) {
    case "ExpressionStatement":
    case "ReturnStatement":
      return;
    case "VariableDeclaration":
      if (statement.kind === "var") declareVariables(parser, statement);
      return;
    case "FunctionDeclaration":
      // Outside strict mode, a function in a block is also a variable of the function around it.
      if (!parser.scope.isStrict) declare(parser, statement.id, "function");
      return;
    default:
      forEachNestedStatement(statement, parser, hoistStatement);
  }
}

/** Declares what belongs to one block: `let`, `const`, `using`, classes and functions. */
export function declareBlock(parser: JavascriptParser, statements: readonly AnyStatement[]): void {
  let previous: AnyStatement | undefined;
  for (const statement of statements) {
    parser.prevStatement = previous;
    declareLexical(parser, statement);
    previous = statement;
  }
}

export function declareLexical(parser: JavascriptParser, statement: AnyStatement): void {
  if (!parser.portable && isHandledByHook(parser, statement, "blockPreStatement")) return;
  switch (statement.type) {
    case "VariableDeclaration":
      if (statement.kind !== "var") declareVariables(parser, statement);
      return;
    case "FunctionDeclaration":
      return declare(parser, statement.id, "function");
    case "ClassDeclaration":
      return declare(parser, statement.id, "class");
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return callExportHooks(parser, statement);
  }
}

function isHandledByHook(
  parser: JavascriptParser,
  statement: AnyStatement,
  name: "preStatement" | "blockPreStatement",
): boolean {
  const { hooks, statementPath } = parser;
  statementPath.push(statement);
  const handled = hooks[name].call(statement) || hooks[`${name}ByType`].get(statement.type)?.call(statement);
  statementPath.pop();
  return handled === true;
}

function declareVariables(parser: JavascriptParser, declaration: ES.VariableDeclaration): void {
  const kind = declaration.kind === "await using" ? "using" : declaration.kind;
  const hook = parser.hooks.preDeclarator;
  for (const declarator of declaration.declarations) {
    if (hook.isUsed() && hook.call(declarator, declaration)) continue;
    if (declarator.id.type === "Identifier") declare(parser, declarator.id, kind);
    else forEachIdentifier(declarator.id, (identifier) => declare(parser, identifier, kind));
  }
}

export function declare(parser: JavascriptParser, identifier: ES.Identifier, kind: BindingKind): void {
  const slot = parser.variables.slot(identifier.name);
  const handled = slot.hooked && callDeclarationHooks(parser, identifier, kind);
  bind(parser, slot, handled);
  parser.recorder?.declare(slot, identifier, kind);
}

function callDeclarationHooks(
  { hooks }: JavascriptParser,
  identifier: ES.Identifier,
  kind: BindingKind,
): boolean {
  const specific = HOOK_BY_KIND[kind];
  if (specific && hooks[specific].get(identifier.name)?.call(identifier)) return true;
  return Boolean(
    hooks.varDeclaration.get(identifier.name)?.call(identifier) ||
    hooks.pattern.get(identifier.name)?.call(identifier),
  );
}

/** Declares a parameter, or the name that a function or class expression has for itself. */
export function declareParameter(
  parser: JavascriptParser,
  pattern: ES.Pattern | ES.AssignmentProperty,
): void {
  if (pattern.type !== "Identifier") {
    return forEachIdentifier(pattern, (identifier) => declareParameter(parser, identifier));
  }
  const slot = parser.variables.slot(pattern.name);
  bind(parser, slot, slot.hooked && parser.hooks.pattern.get(pattern.name)?.call(pattern) === true);
  parser.recorder?.declareOther(slot);
}

function bind({ variables, scope }: JavascriptParser, slot: Slot, handled: boolean): void {
  // A hook that takes a declaration over decides what the name means, but it is this scope's name all the same.
  if (handled) variables.write(slot, slot.info);
  else variables.define(slot, scope);
}
