import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import { type JavascriptParser, type Operand, rangeOf } from "../../walker";
import { memberName } from "../../walker/member-chains";
import { constantRequest } from "../constant-requests";

/** Text that is known, with the means to put other text in its place. */
export interface FixedPiece {
  text: string;
  range: Range;
  write(text: string): string;
}

export type Piece = FixedPiece | { node: Operand };

/** The parts that an expression joins into a string. Each is a whole node, so it can be edited alone. */
export function piecesOf(parser: JavascriptParser, node: Operand): Piece[] {
  if (node.type === "SpreadElement" || node.type === "Super" || node.type === "PrivateIdentifier")
    return [{ node }];
  const text = constantRequest(parser, node);
  if (text !== undefined) return [{ text, range: rangeOf(node), write: JSON.stringify }];
  const joined = (parts: Operand[]) => parts.flatMap((part) => piecesOf(parser, part));

  switch (node.type) {
    case "BinaryExpression":
      if (node.operator === "+") return sumPieces(parser, node);
      break;
    case "TemplateLiteral":
      return templatePieces(parser, node, false);
    case "TaggedTemplateExpression":
      if (parser.getNameForExpression(node.tag)?.name === "String.raw")
        return templatePieces(parser, node.quasi, true);
      break;
    case "CallExpression": {
      const { callee } = node;
      if (callee.type !== "MemberExpression" || memberName(callee) !== "concat" || !isString(callee.object))
        break;
      return joined([callee.object, ...node.arguments]);
    }
    case "ConditionalExpression": {
      if (parser.evaluateExpression(node.test).asBool() === undefined) break;
      // This drops the dead branch.
      const taken = parser.hooks.expressionConditionalOperator.call(node);
      if (taken !== undefined) return piecesOf(parser, taken ? node.consequent : node.alternate);
    }
  }
  return [{ node }];
}

/** A sum nests to the left as deep as it is long, so that side is a loop. */
function sumPieces(parser: JavascriptParser, sum: ES.BinaryExpression): Piece[] {
  const operands: Operand[] = [];
  let first: Operand = sum;
  for (; first.type === "BinaryExpression" && first.operator === "+"; first = first.left)
    operands.push(first.right);
  const pieces = piecesOf(parser, first);
  for (const operand of operands.reverse()) {
    // After a string, a number is text too.
    const value = "text" in pieces[pieces.length - 1] ? parser.evaluateRequest(operand) : undefined;
    const text = value?.sideEffects === false ? value.asString() : undefined;
    if (text === undefined) pieces.push(...piecesOf(parser, operand));
    else pieces.push({ text, range: rangeOf(operand), write: JSON.stringify });
  }
  return pieces;
}

/** Whether `concat` on the value joins strings, as it does in a compiled template literal. */
function isString(node: Operand): boolean {
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
    return memberName(node.callee) === "concat" && isString(node.callee.object);
  }
  if (node.type === "BinaryExpression")
    return node.operator === "+" && (isString(node.left) || isString(node.right));
  return node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string");
}

function templatePieces(
  parser: JavascriptParser,
  { quasis, expressions }: ES.TemplateLiteral,
  raw: boolean,
): Piece[] {
  const write = (text: string) =>
    raw
      ? text
      : JSON.stringify(text)
          .slice(1, -1)
          .replace(/`|\$\{/g, "\\$&");
  return quasis.flatMap((quasi, index) => {
    const text = (raw ? quasi.value.raw : quasi.value.cooked) ?? "";
    // Some parsers count the delimiters as part of the text's range.
    const start =
      quasi.end - quasi.start > quasi.value.raw.length && !text.includes("\n")
        ? quasi.start + 1
        : quasi.start;
    const fixed: Piece = {
      text,
      range: [start, start === quasi.start ? quasi.end : start + quasi.value.raw.length],
      write,
    };
    return index < expressions.length ? [fixed, ...piecesOf(parser, expressions[index])] : [fixed];
  });
}
