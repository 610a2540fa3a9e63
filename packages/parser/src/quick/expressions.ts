import type * as ES from "acorn";
import { ASSIGNMENT } from "./lexemes";
import { parsePrimary } from "./primaries";
import { parseTemplate } from "./literals";
import { parseArguments } from "./objects";
import { toPattern, toSimpleTarget } from "./patterns";
import { Allowed, type Reader } from "./reader";
import { giveUp } from "./tokenizer";

// `allowIn` is false at the head of a `for`, where `in` is no operator.
// A node's `start` leaves out parentheses around it, so one that starts after its first token is in parentheses.

export function parseExpression(reader: Reader, allowIn: boolean): ES.Expression {
  const { start } = reader;
  const first = parseAssignment(reader, allowIn);
  if (reader.token !== ",") return first;
  const expressions = [first];
  while (reader.eat(",")) expressions.push(parseAssignment(reader, allowIn));
  return { type: "SequenceExpression", start, end: reader.lastEnd, expressions };
}

export function parseAssignment(reader: Reader, allowIn: boolean): ES.Expression {
  if (reader.token === "yield") return parseYield(reader, allowIn);
  const { start } = reader;
  reader.arrowAt = allowIn ? start : -1;
  let node = reader.token === "#name" ? parseBrandCheck(reader, 0, allowIn) : parseUnary(reader);
  if (reader.lexeme.precedence > 0) node = parseOperators(reader, node, start, 0, allowIn);
  if (reader.lexeme.precedence === ASSIGNMENT) {
    const operator = reader.token as ES.AssignmentOperator;
    const left = operator === "=" ? toPattern(reader, node, undefined) : toSimpleTarget(node);
    reader.next();
    const right = parseAssignment(reader, allowIn);
    return { type: "AssignmentExpression", start, end: reader.lastEnd, operator, left, right };
  }
  if (!reader.eat("?")) return node;
  const consequent = parseAssignment(reader, true);
  reader.expect(":");
  const alternate = parseAssignment(reader, allowIn);
  return { type: "ConditionalExpression", start, end: reader.lastEnd, test: node, consequent, alternate };
}

function parseYield(reader: Reader, allowIn: boolean): ES.YieldExpression {
  const start = (reader.lastAwaitOrYield = reader.start);
  reader.checkAllowed(Allowed.YIELD);
  reader.next();
  const isBare = reader.atStatementEnd() || [")", "]", ",", ":"].includes(reader.token);
  const delegate = !isBare && reader.eat("*");
  const argument = isBare ? null : parseAssignment(reader, allowIn);
  return { type: "YieldExpression", start, end: reader.lastEnd, delegate, argument };
}

/** Takes the binary operators that bind more tightly than `floor`. */
function parseOperators(
  reader: Reader,
  first: ES.Expression,
  start: number,
  floor: number,
  allowIn: boolean,
): ES.Expression {
  for (let left = first; ;) {
    const { precedence, token: operator } = reader.lexeme;
    if (precedence <= floor || (operator === "in" && !allowIn)) return left;
    const isUnary = operator === "**" && (left.type === "UnaryExpression" || left.type === "AwaitExpression");
    if (isUnary && left.start === start) giveUp();
    reader.next();
    const rightStart = reader.start;
    let right = reader.is("#name") ? parseBrandCheck(reader, precedence, allowIn) : parseUnary(reader);
    const rightFloor = operator === "**" ? precedence - 1 : precedence;
    if (reader.lexeme.precedence > rightFloor)
      right = parseOperators(reader, right, rightStart, rightFloor, allowIn);
    const end = reader.lastEnd;
    if (operator === "??" && (isBareAndOr(left, start) || isBareAndOr(right, rightStart))) giveUp();
    left =
      operator === "&&" || operator === "||" || operator === "??"
        ? { type: "LogicalExpression", start, end, left, operator, right }
        : { type: "BinaryExpression", start, end, left, operator: operator as ES.BinaryOperator, right };
  }
}

/** `#name in object` */
function parseBrandCheck(reader: Reader, floor: number, allowIn: boolean): ES.BinaryExpression {
  const left = usePrivateName(reader);
  const { precedence } = reader.lexeme;
  if (!allowIn || precedence <= floor) giveUp();
  reader.expect("in");
  const rightStart = reader.start;
  const right = parseOperators(reader, parseUnary(reader), rightStart, precedence, true);
  return { type: "BinaryExpression", start: left.start, end: reader.lastEnd, left, operator: "in", right };
}

function isBareAndOr(node: ES.Expression, start: number): boolean {
  return node.type === "LogicalExpression" && node.operator !== "??" && node.start === start;
}

function parseUnary(reader: Reader): ES.Expression {
  const { start, token } = reader;
  if (token !== "name" && token !== "this") {
    const prefixed = parsePrefixed(reader);
    if (prefixed !== undefined) return prefixed;
  }
  const node = parseChain(reader, parsePrimary(reader), start, true);
  const operator = reader.token;
  if ((operator !== "++" && operator !== "--") || reader.afterNewline) return node;
  reader.next();
  const argument = toSimpleTarget(node);
  return { type: "UpdateExpression", start, end: reader.lastEnd, operator, prefix: false, argument };
}

function parsePrefixed(reader: Reader): ES.Expression | undefined {
  const { start, token: operator } = reader;
  switch (operator) {
    case "!":
    case "-":
    case "+":
    case "~":
    case "typeof":
    case "void":
    case "delete": {
      const argument = parseOperand(reader);
      if (operator === "delete" && !isDeletable(argument)) giveUp();
      return { type: "UnaryExpression", start, end: reader.lastEnd, operator, prefix: true, argument };
    }
    case "++":
    case "--": {
      const argument = toSimpleTarget(parseOperand(reader));
      return { type: "UpdateExpression", start, end: reader.lastEnd, operator, prefix: true, argument };
    }
    case "await": {
      reader.checkAllowed(Allowed.AWAIT);
      reader.lastAwaitOrYield = start;
      const argument = parseOperand(reader);
      return { type: "AwaitExpression", start, end: reader.lastEnd, argument };
    }
    default:
      return undefined;
  }
}

/** Passes a prefix operator, and parses what it applies to. */
function parseOperand(reader: Reader): ES.Expression {
  reader.next();
  return parseUnary(reader);
}

function isDeletable(node: ES.Expression): boolean {
  const target = node.type === "ChainExpression" ? node.expression : node;
  return target.type === "MemberExpression"
    ? target.property.type !== "PrivateIdentifier"
    : target.type !== "Identifier";
}

function usePrivateName(reader: Reader): ES.PrivateIdentifier {
  reader.privateUses.push(reader.lexeme.text);
  return reader.privateName();
}

/** Takes the members, calls and templates that follow `base`. The callee of a `new` has no calls. */
export function parseChain(
  reader: Reader,
  base: ES.Expression,
  start: number,
  allowCalls: boolean,
): ES.Expression {
  let node = base;
  let isOptionalChain = false;
  for (;;) {
    const optional = reader.token === "?.";
    if (optional) {
      if (!allowCalls) giveUp();
      isOptionalChain = true;
      reader.next();
    }
    const { token } = reader;
    if (token === "(" && allowCalls) {
      const list = parseArguments(reader);
      node = { type: "CallExpression", start, end: reader.lastEnd, callee: node, arguments: list, optional };
    } else if (token === "[") {
      reader.next();
      const property = parseExpression(reader, true);
      reader.expect("]");
      node = {
        type: "MemberExpression",
        start,
        end: reader.lastEnd,
        object: node,
        property,
        computed: true,
        optional,
      };
    } else if (optional || token === ".") {
      if (!optional) reader.next();
      if (reader.token === "#name" && (node as ES.AnyNode).type === "Super") giveUp();
      const property = reader.token === "#name" ? usePrivateName(reader) : reader.word();
      node = {
        type: "MemberExpression",
        start,
        end: reader.lastEnd,
        object: node,
        property,
        computed: false,
        optional,
      };
    } else if (token === "`") {
      const quasi = isOptionalChain ? giveUp() : parseTemplate(reader);
      node = { type: "TaggedTemplateExpression", start, end: reader.lastEnd, tag: node, quasi };
    } else if (!isOptionalChain) return node;
    else
      return { type: "ChainExpression", start, end: reader.lastEnd, expression: node as ES.CallExpression };
  }
}
