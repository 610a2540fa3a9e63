import type * as ES from "acorn";
import { mayBeKnown } from "./evaluate";
import type { JavascriptParser } from "./javascript-parser";
import type { Operand } from "./nodes";
import type { ExportedVariableInfo, VariableInfo } from "./variables";

/** The name that an expression stands for, if a plugin lets variables take that name over. */
export function renamable(parser: JavascriptParser, value: Operand): string | VariableInfo | undefined {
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

export function aliasFor(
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
