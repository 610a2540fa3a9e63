import type * as ES from "acorn";
import type { JavascriptParser } from "./javascript-parser";
import { hookKeyOf } from "./member-chains";
import type { Operand } from "./nodes";
import { walkCall, walkImport, walkMember } from "./walk-chains";
import { walkClass, walkFunction } from "./walk-functions";
import { walkAssignment, walkTarget } from "./walk-patterns";

// The files that this one imports call back through the parser's methods, so that imports form no circle.

export function walkExpressions(parser: JavascriptParser, nodes: readonly (Operand | null)[]): void {
  for (const node of nodes) if (node) walkExpression(parser, node);
}

/** The cases are in the order of how often they occur. */
export function walkExpression(parser: JavascriptParser, node: Operand): void {
  switch (node.type) {
    case "Identifier":
      return walkIdentifier(parser, node);
    case "MemberExpression":
      return walkMember(parser, node);
    case "Literal":
      return;
    case "CallExpression":
      return walkCall(parser, node);
    case "BinaryExpression":
    case "LogicalExpression":
      return walkOperators(parser, node);
    case "AssignmentExpression":
      return walkAssignment(parser, node);
    case "ThisExpression":
      if (parser.thisSlot.watched) parser.callHooksForName(parser.hooks.expression, "this", node);
      return;
    case "UnaryExpression":
      return walkUnary(parser, node);
    case "NewExpression": {
      const key = hookKeyOf(parser, node.callee);
      if (key && parser.callHooksForInfo(parser.hooks.new, key, node) === true) return;
      walkExpression(parser, node.callee);
      return walkExpressions(parser, node.arguments);
    }
    case "ObjectExpression":
      for (const property of node.properties) walkProperty(parser, property);
      return;
    case "ArrayExpression":
      return walkExpressions(parser, node.elements);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return walkFunction(parser, node);
    case "ConditionalExpression": {
      const known = parser.hooks.expressionConditionalOperator.call(node);
      if (known === undefined) walkExpression(parser, node.test);
      if (known !== false) walkExpression(parser, node.consequent);
      if (known !== true) walkExpression(parser, node.alternate);
      return;
    }
    case "UpdateExpression":
      return walkTarget(parser, node.argument, node);
    case "TemplateLiteral":
    case "SequenceExpression":
      return walkExpressions(parser, node.expressions);
    case "AwaitExpression":
      if (parser.scope.topLevelScope === true) parser.hooks.topLevelAwait.call(node);
      return walkExpression(parser, node.argument);
    case "SpreadElement":
    case "YieldExpression":
      if (node.argument) walkExpression(parser, node.argument);
      return;
    case "ChainExpression":
      if (parser.hooks.optionalChaining.call(node) === undefined) walkExpression(parser, node.expression);
      return;
    case "ParenthesizedExpression":
      return walkExpression(parser, node.expression);
    case "TaggedTemplateExpression":
      return walkTaggedTemplate(parser, node);
    case "ClassExpression":
      return walkClass(parser, node);
    case "ImportExpression":
      walkImport(parser, node);
      return;
    case "MetaProperty":
      parser.hooks.expression.get(`${node.meta.name}.${node.property.name}`)?.call(node);
  }
}

function walkIdentifier(parser: JavascriptParser, node: ES.Identifier): void {
  const slot = parser.variables.slot(node.name);
  if (slot.watched && parser.callHooksForInfo(parser.hooks.expression, slot.info ?? node.name, node) === true)
    return;
  parser.recorder?.reference(slot, node);
}

export function walkProperty(parser: JavascriptParser, node: ES.Property | ES.SpreadElement): void {
  if (node.type === "SpreadElement") return walkExpression(parser, node.argument);
  if (node.computed) walkExpression(parser, node.key);
  if (node.shorthand) parser.scope.inShorthand = (node.key as ES.Identifier).name;
  walkExpression(parser, node.value);
  parser.scope.inShorthand = false;
}

/** `a + b + c` nests to the left as deep as it is long, so the left side is a loop and not a call. */
function walkOperators(
  parser: JavascriptParser,
  outermost: ES.BinaryExpression | ES.LogicalExpression,
): void {
  const { hooks, pendingOperands } = parser;
  const base = pendingOperands.length;
  for (let node: Operand = outermost; ; node = node.left) {
    if (node.type === "BinaryExpression") {
      if (hooks.binaryExpression.taps.length > 0 && hooks.binaryExpression.call(node) !== undefined) break;
    } else if (node.type === "LogicalExpression") {
      const runsRight = hooks.expressionLogicalOperator.call(node);
      if (runsRight) pendingOperands.push(node.right);
      if (runsRight !== undefined) break;
    } else {
      walkExpression(parser, node);
      break;
    }
    pendingOperands.push(node.right);
  }
  while (pendingOperands.length > base) walkExpression(parser, pendingOperands.pop() as Operand);
}

function walkUnary(parser: JavascriptParser, node: ES.UnaryExpression): void {
  const { operator, argument } = node;
  if (operator === "typeof") {
    const key = hookKeyOf(parser, argument);
    if (key && parser.callHooksForInfo(parser.hooks.typeof, key, node) === true) return;
  } else if (operator === "delete") {
    parser.scope.deleteOperand = argument.type === "ChainExpression" ? argument.expression : argument;
  }
  walkExpression(parser, argument);
}

function walkTaggedTemplate(parser: JavascriptParser, { tag, quasi }: ES.TaggedTemplateExpression): void {
  const { scope } = parser;
  scope.inTaggedTemplateTag = tag.type === "Identifier" || tag.type === "MemberExpression";
  walkExpression(parser, tag);
  scope.inTaggedTemplateTag = false;
  walkExpressions(parser, quasi.expressions);
}
