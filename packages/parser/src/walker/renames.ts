import type * as ES from "acorn";
import { mayBeKnown } from "./evaluate";
import type { JavascriptParser } from "./javascript-parser";
import type { Operand } from "./nodes";
import type { ExportedVariableInfo, VariableInfo } from "./variables";
import { walkExpression } from "./walk-expressions";
import { walkFunction } from "./walk-functions";

/** The name that an expression stands for, if a plugin lets variables take that name over. */
function renamable(parser: JavascriptParser, value: Operand): string | VariableInfo | undefined {
  switch (value.type) {
    case "Identifier":
    case "MemberExpression":
    case "ChainExpression":
    case "ThisExpression":
    case "MetaProperty":
    case "ConditionalExpression":
    case "LogicalExpression": {
      const name = mayBeKnown(parser, value) ? parser.getRenameIdentifier(value) : undefined;
      return name && parser.callHooksForInfo(parser.hooks.canRename, name, value) ? name : undefined;
    }
    default:
      return undefined;
  }
}

function aliasFor(
  parser: JavascriptParser,
  name: string | VariableInfo,
  value: Operand,
): ExportedVariableInfo | undefined {
  return parser.callHooksForInfo(parser.hooks.rename, name, value as ES.Expression) ? undefined : name;
}

/** After `var load = require`, hooks for `require` also see `load`. Returns whether that applies here. */
export function tryRename(
  parser: JavascriptParser,
  variable: ES.Identifier,
  value: ES.Expression,
  kind: "declaration" | "assignment",
): boolean {
  const name = renamable(parser, value);
  if (name === undefined) return false;
  if (kind === "assignment") parser.recorder?.reassign(parser.variables.slot(variable.name));
  parser.noteDeclarationSite(variable);
  const alias = aliasFor(parser, name, value);
  if (alias !== undefined) parser.setVariable(variable.name, alias);
  return true;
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
    if (!alias) walkExpression(parser, argument);
    else if (parameter !== undefined) aliases.set(parameter, alias);
  });
  walkFunction(parser, target, aliases);
  return true;
}
