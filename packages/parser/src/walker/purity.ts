import type * as ES from "acorn";
import type { JavascriptParser } from "./javascript-parser";
import type { AnyClass } from "./nodes";

const PURE = /^\s*[#@]__PURE__\s*$/;

/** Globals that every engine has, so reading them cannot throw. */
const CONSTANTS = new Set(["undefined", "NaN", "Infinity"]);

/**
 * Whether a node can be left out unnoticed if nothing uses its value. A `__PURE__` comment for a call is
 * looked for from `commentsStart`.
 */
export function isPure(
  parser: JavascriptParser,
  node: ES.AnyNode | null | undefined,
  commentsStart: number,
): boolean {
  if (!node) return true;
  const stated = parser.hooks.isPure.get(node.type)?.call(node, commentsStart);
  if (typeof stated === "boolean") return stated;
  switch (node.type) {
    case "Literal":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "ArrowFunctionExpression":
    case "ThisExpression":
    case "PrivateIdentifier":
    case "MetaProperty":
      return true;
    case "Identifier":
      return parser.isVariableDefined(node.name) || CONSTANTS.has(node.name) || isConstant(parser, node);
    case "ClassDeclaration":
    case "ClassExpression":
      return isPureClass(parser, node);
    case "VariableDeclaration":
      // `using` calls a method when its block ends, and a pattern calls getters and iterators.
      return (
        !node.kind.endsWith("using") &&
        node.declarations.every(({ id, init }) => id.type === "Identifier" && isPure(parser, init, id.end))
      );
    case "CallExpression":
    case "NewExpression":
      return hasPureComment(parser, commentsStart, node.start)
        ? arePure(parser, node.arguments, node.callee.end)
        : isConstant(parser, node);
    case "TaggedTemplateExpression":
      return hasPureComment(parser, commentsStart, node.start) && isPure(parser, node.quasi, node.tag.end);
    case "ChainExpression":
    case "ParenthesizedExpression":
      return isPure(parser, node.expression, commentsStart);
    case "ArrayExpression":
      return arePure(parser, node.elements, node.start);
    case "SequenceExpression":
    case "TemplateLiteral":
      return arePure(parser, node.expressions, commentsStart);
    case "ObjectExpression":
      return arePure(parser, node.properties, node.start);
    case "Property":
      return (
        (!node.computed || isPure(parser, node.key, node.start)) && isPure(parser, node.value, node.key.end)
      );
    case "ConditionalExpression":
      return arePure(parser, [node.test, node.consequent, node.alternate], commentsStart);
    case "LogicalExpression":
    case "BinaryExpression":
      return isPureRun(parser, node, commentsStart);
    case "UnaryExpression":
      if (node.operator === "typeof" && node.argument.type === "Identifier") return true;
      if (node.operator === "!" || node.operator === "void" || node.operator === "typeof")
        return isPure(parser, node.argument, node.start);
      return isConstant(parser, node);
    case "MemberExpression":
      return isConstant(parser, node);
    default:
      return false;
  }
}

export function arePure(
  parser: JavascriptParser,
  nodes: readonly (ES.AnyNode | null)[],
  commentsStart: number,
): boolean {
  for (const node of nodes) {
    if (!isPure(parser, node, commentsStart)) return false;
    commentsStart = node?.end ?? commentsStart;
  }
  return true;
}

function isConstant(parser: JavascriptParser, node: ES.Expression): boolean {
  return parser.mayBeKnown(node) && !parser.evaluateExpression(node).couldHaveSideEffects();
}

function hasPureComment(parser: JavascriptParser, start: number, end: number): boolean {
  return parser
    .getComments([start, end])
    .some((comment) => comment.type === "Block" && PURE.test(comment.value));
}

/** Other operators than these convert their operands, which can call `valueOf`. */
function isPureRun(parser: JavascriptParser, outermost: ES.Expression, commentsStart: number): boolean {
  let node: ES.Expression | ES.PrivateIdentifier = outermost;
  while (node.type === "LogicalExpression" || node.type === "BinaryExpression") {
    if (node.type === "BinaryExpression" && node.operator !== "===" && node.operator !== "!==")
      return isConstant(parser, node);
    if (!isPure(parser, node.right, node.left.end)) return false;
    node = node.left;
  }
  return isPure(parser, node, commentsStart);
}

/** Defining a class runs its heritage, its computed keys and its static parts. */
function isPureClass(parser: JavascriptParser, node: AnyClass): boolean {
  return (
    isPure(parser, node.superClass, node.start) &&
    node.body.body.every((element) => {
      if (element.type === "StaticBlock") return element.body.length === 0;
      if (element.computed && !isPure(parser, element.key, element.start)) return false;
      return !element.static || isPure(parser, element.value, element.key.end);
    })
  );
}
