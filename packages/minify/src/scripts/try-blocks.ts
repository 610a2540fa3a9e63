import type { Edit } from "@bundler/mappings";
import type { AnyNode, Expression } from "acorn";
import { parseBlock } from "./parse-block";
import type { Occurrence } from "./scan";

const PURE_COMMENT = /__PURE__\s*\*\/[\s(]*$/;

/** Whether the call that starts at an offset is annotated as free to drop. */
export function isMarkedPure(code: string, start: number): boolean {
  return PURE_COMMENT.test(code.slice(Math.max(0, start - 24), start).replace(/new\s+$/, ""));
}

/**
 * In a `try` block, an expression whose value is discarded is there to see whether it throws. Minifiers drop many that
 * can: comparisons, classes, regular expressions, reads of `window`. These edits pass each to a call of `marker`.
 */
export function keepDiscardedValues(code: string, tries: Occurrence[], marker: string): Edit[] {
  const edits: Edit[] = [];
  let parsedTo = 0;
  for (const { open, close } of tries) {
    if (open < parsedTo) continue;
    const text = code.slice(open, close + 1);
    const block = parseBlock(text);
    if (!block) continue;
    parsedTo = close;
    const insert = (at: number, added: string): number =>
      edits.push({ start: open + at, end: open + at, text: added });
    const nodes = nodesIn(block);
    const uses = new Map<string, number>();
    for (const node of nodes)
      if (node.type === "Identifier") uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
    for (const node of nodes) {
      if (node.type === "ClassDeclaration" && node.id) insert(node.end, `${marker}(${node.id.name});`);
      for (const { start, end } of discardedBy(node, uses).flatMap(riskyParts)) {
        if (isMarkedPure(text, start)) continue;
        insert(start, ` ${marker}(`);
        insert(end, ")");
      }
    }
  }
  return edits;
}

function nodesIn(root: AnyNode): AnyNode[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const value of Object.values(node)) {
      if (Array.isArray(value)) {
        for (const child of value) if (child) nodes.push(child);
      } else if (value?.type) nodes.push(value);
    }
  }
  return nodes;
}

function discardedBy(node: AnyNode, uses: Map<string, number>): Expression[] {
  switch (node.type) {
    case "ExpressionStatement":
      return [node.expression];
    case "SequenceExpression":
      return node.expressions.slice(0, -1);
    case "VariableDeclarator":
      return node.init && node.id.type === "Identifier" && uses.get(node.id.name) === 1 ? [node.init] : [];
    case "IfStatement": {
      const { consequent: body, alternate } = node;
      const isEmpty =
        body.type === "EmptyStatement" || (body.type === "BlockStatement" && body.body.length === 0);
      return isEmpty && !alternate ? [node.test] : [];
    }
    default:
      return [];
  }
}

/** The parts of a discarded expression that can throw, and that a minifier may take for harmless. */
function riskyParts(node: Expression): Expression[] {
  switch (node.type) {
    case "SequenceExpression":
      return node.expressions.slice(-1).flatMap(riskyParts);
    case "LogicalExpression":
      return hasEffect(node.right) ? riskyParts(node.right) : [node];
    case "ConditionalExpression":
      return [node.consequent, node.alternate].some(hasEffect)
        ? [node.consequent, node.alternate].flatMap(riskyParts)
        : [node];
    case "UnaryExpression":
      if (node.operator === "delete") return [];
      return node.operator === "void" || node.operator === "!" ? riskyParts(node.argument) : [node];
    case "AssignmentExpression":
      // The variable may never be read.
      return node.left.type === "Identifier" && /^(?:New|Call|Class|Literal)/.test(node.right.type)
        ? riskyParts(node.right)
        : [];
    case "CallExpression":
    case "NewExpression":
      return startsWithBuiltIn(node.callee) ? [node] : [];
    case "Literal":
      return node.regex ? [node] : [];
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ThisExpression":
      return [];
    default:
      return hasEffect(node) ? [] : [node];
  }
}

function hasEffect(node: AnyNode): boolean {
  if (node.type === "ChainExpression") return hasEffect(node.expression);
  if (node.type === "LogicalExpression") return hasEffect(node.right);
  if (node.type === "SequenceExpression") return node.expressions.some(hasEffect);
  return /^(?:Assignment|Update|Await|Yield|Call|New|Import|TaggedTemplate)/.test(node.type);
}

/** Whether a callee is like `RegExp`, `Object.keys` or `"a".concat`. */
function startsWithBuiltIn(callee: AnyNode): boolean {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  if (root.type === "Identifier") return /^[A-Z]/.test(root.name) && root.name in globalThis;
  return root.type === "Literal" || root.type === "ArrayExpression";
}
