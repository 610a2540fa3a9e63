import type * as ES from "acorn";
import {
  BasicEvaluatedExpression,
  type CompileTimeValue,
  fromValue,
  locatedAt,
} from "./evaluated-expression";
import type { JavascriptParser } from "./javascript-parser";
import { hookKeyOf, memberName } from "./member-chains";

type Value = BasicEvaluatedExpression;

/** Methods whose result depends only on their string and arguments. */
const STRING_METHODS = new Set(
  "replace replaceAll substr substring slice split indexOf lastIndexOf includes startsWith endsWith toLowerCase toUpperCase trim".split(
    " ",
  ),
);

/** `left + right` where at least one is a string and something is unknown: only the ends stay known. */
export function concatenate(left: Value, right: Value): Value | undefined {
  const isText = (value: Value): boolean => value.isString() || value.isWrapped();
  if (!isText(left) && !isText(right)) return undefined;
  const [leftText, rightText] = [asText(left), asText(right)];
  if (leftText && rightText) return join(leftText, rightText);

  let prefix = leftText ?? (left.isWrapped() ? left.prefix : null);
  let postfix = rightText ?? (right.isWrapped() ? right.postfix : null);
  // The left operand is not used again, so a long sum can keep growing one array.
  const inner = leftText ? [] : left.isWrapped() ? (left.wrappedInnerExpressions ?? []) : [left];
  if (left.isWrapped() && left.postfix) {
    if (rightText) postfix = join(left.postfix, rightText);
    else inner.push(left.postfix);
  }
  if (right.isWrapped()) {
    if (right.prefix && leftText) prefix = join(leftText, right.prefix);
    else if (right.prefix) inner.push(right.prefix);
    for (const expression of right.wrappedInnerExpressions ?? []) inner.push(expression);
  } else if (!rightText) inner.push(right);
  return new BasicEvaluatedExpression().setWrapped(prefix, postfix, inner);
}

function asText(value: Value): Value | undefined {
  const string = value.sideEffects ? undefined : value.asString();
  if (string === undefined) return undefined;
  return value.isString() ? value : fromValue(string).setRange(value.range).setExpression(value.expression);
}

function join(left: Value, right: Value): Value {
  const joined = fromValue(`${left.string}${right.string}`);
  return joined.setRange(left.range && right.range && [left.range[0], right.range[1]]);
}

/** How a string is known to start and end, or undefined if the value may not be a string. */
export function knownEnds(value: Value): { start: string; end: string } | undefined {
  const ends = (start?: Value | null, end?: Value | null) => ({
    start: start?.string ?? "",
    end: end?.string ?? "",
  });
  if (value.isString()) return ends(value, value);
  if (value.isWrapped()) return ends(value.prefix, value.postfix);
  return value.isTemplateString() ? ends(value.quasis?.[0], value.quasis?.at(-1)) : undefined;
}

export function evaluateTemplate(
  parser: JavascriptParser,
  node: ES.TemplateLiteral,
  kind: "cooked" | "raw",
): Value {
  const quasiAt = (index: number): Value =>
    locatedAt(fromValue(node.quasis[index].value[kind] ?? ""), node.quasis[index]);
  const parts = [quasiAt(0)];
  node.expressions.forEach((expression, index) => {
    const value = parser.evaluateExpression(expression);
    const text = asText(value);
    if (text) parts.push(join(join(parts.pop() as Value, text), quasiAt(index + 1)));
    else parts.push(value, quasiAt(index + 1));
  });
  if (parts.length === 1) return parts[0];
  const quasis = parts.filter((_, index) => index % 2 === 0);
  return new BasicEvaluatedExpression().setTemplateString(quasis, parts, kind);
}

export function evaluateTaggedTemplate(
  parser: JavascriptParser,
  node: ES.TaggedTemplateExpression,
): Value | undefined {
  return parser.evaluateExpression(node.tag).identifier === "String.raw"
    ? evaluateTemplate(parser, node.quasi, "raw")
    : undefined;
}

export function evaluateCall(parser: JavascriptParser, node: ES.CallExpression): Value | undefined {
  const { callee } = node;
  const key = hookKeyOf(parser, callee);
  const byName = key && parser.callHooksForInfo(parser.hooks.evaluateCallExpression, key, node);
  if (byName) return byName;

  const method = callee.type === "MemberExpression" ? memberName(callee) : undefined;
  if (method === undefined) return undefined;
  const hook = parser.hooks.evaluateCallExpressionMember.get(method);
  if (!hook && method !== "concat" && !STRING_METHODS.has(method)) return undefined;
  const object = parser.evaluateExpression((callee as ES.MemberExpression).object);
  return hook?.call(node, object) || evaluateStringMethod(parser, object, method, node);
}

function evaluateStringMethod(
  parser: JavascriptParser,
  object: Value,
  method: string,
  node: ES.CallExpression,
): Value | undefined {
  if (method === "concat") {
    if (!object.isString() && !object.isWrapped()) return undefined;
    if (node.arguments.some((argument) => argument.type === "SpreadElement")) return undefined;
    return node.arguments.reduce<Value | undefined>(
      (sum, argument) => sum && concatenate(sum, parser.evaluateExpression(argument)),
      object,
    );
  }
  const args = object.isString() && STRING_METHODS.has(method) ? knownArguments(parser, node) : undefined;
  if (!args) return undefined;
  const call = String.prototype[method as "trim"] as (this: unknown, ...args: unknown[]) => CompileTimeValue;
  return unlessItThrows(() => call.apply(object.string, args))?.setSideEffects(object.sideEffects);
}

export function evaluateNew(parser: JavascriptParser, node: ES.NewExpression): Value | undefined {
  const key = hookKeyOf(parser, node.callee);
  const byName = key && parser.callHooksForInfo(parser.hooks.evaluateNewExpression, key, node);
  if (byName) return byName;
  const args =
    parser.evaluateExpression(node.callee).identifier === "RegExp" ? knownArguments(parser, node) : undefined;
  return args && unlessItThrows(() => new RegExp(...(args as [string, string])));
}

function knownArguments(
  parser: JavascriptParser,
  node: ES.CallExpression | ES.NewExpression,
): CompileTimeValue[] | undefined {
  const values = node.arguments.map((argument) => parser.evaluateExpression(argument));
  const allKnown = values.every((value) => value.isCompileTimeValue() && !value.sideEffects);
  return allKnown ? values.map((value) => value.asCompileTimeValue()) : undefined;
}

/** A call that throws is left for the program to make. */
function unlessItThrows(compute: () => CompileTimeValue): Value | undefined {
  try {
    return fromValue(compute());
  } catch {
    return undefined;
  }
}
