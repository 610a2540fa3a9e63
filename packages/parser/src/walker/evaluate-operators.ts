import type * as ES from "acorn";
import { concatenate, knownEnds } from "./evaluate-strings";
import {
  BasicEvaluatedExpression,
  type CompileTimeValue,
  fromValue,
  locatedAt,
  precededBy,
} from "./evaluated-expression";
import type { JavascriptParser } from "./javascript-parser";
import { hookKeyOf } from "./member-chains";
import type { Operand } from "./nodes";

type Value = BasicEvaluatedExpression;

// The operands are primitives of any type. They are typed as numbers so that each operator compiles.
const BINARY: Partial<Record<ES.BinaryOperator, (left: number, right: number) => CompileTimeValue>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
};

/** Evaluates a run of operators from its leftmost operand up, with no recursion to the left. */
export function evaluateOperators(
  parser: JavascriptParser,
  outermost: ES.BinaryExpression | ES.LogicalExpression,
): Value {
  const run: (typeof outermost)[] = [];
  let first: Operand = outermost;
  for (; first.type === "BinaryExpression" || first.type === "LogicalExpression"; first = first.left)
    run.push(first);
  let value = parser.evaluateExpression(first);
  for (const node of run.reverse()) {
    const next =
      node.type === "LogicalExpression"
        ? logical(parser, node, value)
        : binary(node.operator, value, parser.evaluateExpression(node.right));
    value = locatedAt(next ?? new BasicEvaluatedExpression(), node);
  }
  return value;
}

/** Whether the right side of a logical operator runs, given its left side. */
export function runsRightSide(operator: ES.LogicalOperator, left: Value): boolean | undefined {
  if (operator === "??") return left.asNullish();
  const truthy = left.asBool();
  return truthy === undefined ? undefined : truthy === (operator === "&&");
}

function logical(parser: JavascriptParser, node: ES.LogicalExpression, left: Value): Value | undefined {
  const runs = runsRightSide(node.operator, left);
  if (runs === false) return left;
  const right = parser.evaluateExpression(node.right);
  if (runs) return precededBy(left, right);
  if (node.operator === "&&" && right.asBool() === false) return new BasicEvaluatedExpression().setFalsy();
  if (node.operator === "||" && right.asBool() === true) return new BasicEvaluatedExpression().setTruthy();
  return undefined;
}

function binary(operator: ES.BinaryOperator, left: Value, right: Value): Value | undefined {
  const known = (value: CompileTimeValue): Value =>
    fromValue(value).setSideEffects(left.sideEffects || right.sideEffects);
  if (operator === "===" || operator === "==" || operator === "!==" || operator === "!=") {
    const equal = areEqual(left, right, operator.length === 3);
    return equal === undefined ? undefined : known(equal === (operator[0] === "="));
  }
  const compute = BINARY[operator];
  if (compute && isPrimitiveValue(left) && isPrimitiveValue(right)) {
    // Arithmetic on big integers can throw or take without limit, so only their sums are worked out.
    const hasBigInt = left.isBigInt() || right.isBigInt();
    if (!hasBigInt || (left.type === right.type && operator === "+")) {
      return known(compute(left.asCompileTimeValue() as number, right.asCompileTimeValue() as number));
    }
  }
  return operator === "+" ? concatenate(left, right) : undefined;
}

function isPrimitiveValue(value: Value): boolean {
  return value.isCompileTimeValue() && value.isPrimitiveType() === true;
}

function areEqual(left: Value, right: Value, strict: boolean): boolean | undefined {
  if (isPrimitiveValue(left) && isPrimitiveValue(right)) {
    const [a, b] = [left.asCompileTimeValue(), right.asCompileTimeValue()];
    // oxlint-disable-next-line eqeqeq -- this is the program's own operator
    return strict ? a === b : a == b;
  }
  const [leftPrimitive, rightPrimitive] = [left.isPrimitiveType(), right.isPrimitiveType()];
  // An array or a pattern that is written here is a new object, which equals no other.
  if (leftPrimitive === false && rightPrimitive === false) return false;
  if (strict && leftPrimitive !== undefined && rightPrimitive === !leftPrimitive) return false;
  if (differ(left.asNullish(), right.asNullish())) return false;
  if (strict && differ(left.asBool(), right.asBool())) return false;
  const [a, b] = [knownEnds(left), knownEnds(right)];
  if (!a || !b) return undefined;
  const startsAlike = a.start.startsWith(b.start) || b.start.startsWith(a.start);
  const endsAlike = a.end.endsWith(b.end) || b.end.endsWith(a.end);
  return startsAlike && endsAlike ? undefined : false;
}

function differ(a: boolean | undefined, b: boolean | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

export function evaluateUnary(parser: JavascriptParser, node: ES.UnaryExpression): Value | undefined {
  if (node.operator === "typeof") {
    const { argument } = node;
    const key = hookKeyOf(parser, argument);
    const result = key && parser.callHooksForInfo(parser.hooks.evaluateTypeof, key, node);
    if (result) return result;
    if (argument.type === "FunctionExpression" || argument.type === "ArrowFunctionExpression")
      return fromValue("function");
  }
  const operand = parser.evaluateExpression(node.argument);
  if (node.operator === "void") return precededBy(operand, fromValue(undefined));
  const value = unary(node.operator, operand);
  return value === undefined ? undefined : precededBy(operand, fromValue(value));
}

function unary(operator: ES.UnaryOperator, operand: Value): CompileTimeValue {
  if (operator === "!") {
    const truthy = operand.asBool();
    return truthy === undefined ? undefined : !truthy;
  }
  if (operator === "typeof") {
    if (operand.isCompileTimeValue()) return typeof operand.asCompileTimeValue();
    return operand.isArray() ? "object" : operand.isPrimitiveType() && "string";
  }
  if (!isPrimitiveValue(operand)) return undefined;
  const value = operand.asCompileTimeValue() as number;
  if (operator === "-") return -value;
  if (operator === "~") return ~value;
  return operator === "+" && !operand.isBigInt() ? Number(value) : undefined;
}
