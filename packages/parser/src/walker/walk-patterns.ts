import type * as ES from "acorn";
import { noteDestructuring } from "./destructuring";
import type { JavascriptParser } from "./javascript-parser";
import { chainRoot, extractChain, isWatched, rootInfoOf } from "./member-chains";
import type { WriteStatement } from "./nodes";
import { tryRename } from "./renames";

/** Walks a pattern that declares variables, or with `write` one that assigns to them. */
export function walkPattern(parser: JavascriptParser, node: ES.Pattern, write?: WriteStatement): void {
  switch (node.type) {
    case "Identifier":
      if (write) walkTarget(parser, node, write);
      else parser.noteDeclarationSite(node);
      return;
    case "MemberExpression":
      return write ? walkTarget(parser, node, write) : parser.walkExpression(node);
    case "AssignmentPattern":
      walkPattern(parser, node.left, write);
      parser.scope.inShorthand = false;
      if (node.left.type === "ObjectPattern") noteDestructuring(parser, node.left, node.right);
      return parser.walkExpression(node.right);
    case "RestElement":
      return walkPattern(parser, node.argument, write);
    case "ArrayPattern":
      for (const element of node.elements) if (element) walkPattern(parser, element, write);
      return;
    case "ObjectPattern":
      for (const property of node.properties) {
        if (property.type === "RestElement") {
          walkPattern(parser, property, write);
          continue;
        }
        if (property.computed) parser.walkExpression(property.key);
        if (property.shorthand) parser.scope.inShorthand = (property.key as ES.Identifier).name;
        walkPattern(parser, property.value, write);
        parser.scope.inShorthand = false;
      }
  }
}

/** Walks what an assignment, an update or a loop writes to. */
export function walkTarget(
  parser: JavascriptParser,
  node: ES.Pattern | ES.Expression,
  write: WriteStatement,
): void {
  const { hooks } = parser;
  if (node.type === "Identifier") {
    const slot = parser.variables.slot(node.name);
    slot.assigned = true;
    parser.recorder?.reassign(slot);
    if (slot.watched) {
      if (write.type === "AssignmentExpression" && parser.callHooksForName(hooks.assign, node.name, write))
        return;
      if (parser.callHooksForName(hooks.write, node.name, write)) return;
    } else return parser.recorder?.reference(slot, node);
  } else if (node.type === "MemberExpression") {
    const root = chainRoot(node);
    const rootInfo = isWatched(parser, root) ? rootInfoOf(parser, root) : undefined;
    if (
      rootInfo &&
      parser.callHooksForInfo(hooks.writeMemberChain, rootInfo, write, extractChain(node).members)
    )
      return;
  } else if (node.type === "ObjectPattern" || node.type === "ArrayPattern") {
    return walkPattern(parser, node, write);
  }
  parser.writeTarget = node;
  parser.walkExpression(node as ES.Expression);
}

export function walkAssignment(parser: JavascriptParser, node: ES.AssignmentExpression): void {
  const { left, right } = node;
  if (left.type === "Identifier") {
    if (node.operator === "=" && tryRename(parser, left, right, "assignment")) return;
  } else if (left.type === "MemberExpression") {
    const root = chainRoot(left);
    const rootInfo = isWatched(parser, root) ? rootInfoOf(parser, root) : undefined;
    if (
      rootInfo &&
      parser.callHooksForInfo(parser.hooks.assignMemberChain, rootInfo, node, extractChain(left).members)
    )
      return;
  }
  parser.walkExpression(right);
  walkTarget(parser, left, node);
}
