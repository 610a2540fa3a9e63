import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import { exportName } from "./nodes";
import { parseProgram, withOffsets } from "./syntax-tree";

export interface CommentOptions {
  options: Record<string, unknown> | null;
  errors: (Error & { comment: ES.Comment })[] | null;
}

const MAGIC = /(?:^|\W)webpack[A-Z][A-Za-z]+\s*:/;

/** The comments that lie wholly in a range. */
export function commentsIn(comments: readonly ES.Comment[], [start, end]: Range): ES.Comment[] {
  let low = 0;
  for (let high = comments.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (comments[middle].start < start) low = middle + 1;
    else high = middle;
  }
  const found: ES.Comment[] = [];
  while (low < comments.length && comments[low].end <= end) found.push(comments[low++]);
  return found;
}

/** Reads comments such as `webpackChunkName: "a"`. They are parsed as data and never run. */
export function readMagicComments(comments: readonly ES.Comment[]): CommentOptions {
  if (comments.length === 0) return { options: null, errors: null };
  const entries: [string, unknown][] = [];
  const errors: NonNullable<CommentOptions["errors"]> = [];
  for (const comment of comments) {
    if (!MAGIC.test(comment.value)) continue;
    try {
      entries.push(...Object.entries(toData(parseExpression(`{${comment.value}\n}`)) as object));
    } catch (error) {
      errors.push(Object.assign(new Error((error as Error).message), { comment }));
    }
  }
  return { options: Object.fromEntries(entries), errors };
}

/** Its nodes have a `range`, and with `positions` a `loc` too. */
export function parseExpression(code: string, positions = false): ES.Expression {
  const { body } = withOffsets(parseProgram(`(${code}\n)`, "auto", positions), true).ast;
  const [statement] = body;
  if (body.length !== 1 || statement.type !== "ExpressionStatement")
    throw new Error("Expected a single expression");
  return statement.expression;
}

function toData(node: ES.AnyNode | null): unknown {
  switch (node?.type) {
    case "Literal":
      return node.value;
    case "ArrayExpression":
      return node.elements.map(toData);
    case "ObjectExpression":
      return Object.fromEntries(node.properties.map(toEntry));
    case "TemplateLiteral": {
      const strings = node.quasis.map((quasi) => quasi.value.cooked);
      return String.raw({ raw: strings as string[] }, ...node.expressions.map(toData));
    }
    case "Identifier":
      if (node.name === "undefined") return undefined;
      if (node.name === "Infinity") return Infinity;
      throw new Error(`${node.name} is not defined. If it is a string, put it in quotes`);
    case "UnaryExpression":
      if (node.operator === "-") return -Number(toData(node.argument));
      if (node.operator === "+") return Number(toData(node.argument));
      if (node.operator === "!") return !toData(node.argument);
      break;
    case "BinaryExpression":
      if (node.operator === "+") return (toData(node.left) as string) + (toData(node.right) as string);
  }
  throw new Error("Only literal values are allowed");
}

function toEntry(property: ES.Property | ES.SpreadElement): [string, unknown] {
  if (property.type !== "Property" || (property.computed && property.key.type !== "Literal"))
    throw new Error("Only plain property names are allowed");
  return [exportName(property.key as ES.Identifier | ES.Literal), toData(property.value)];
}
