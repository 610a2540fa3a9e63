import type * as ES from "acorn";
import { BasicEvaluatedExpression, type CompileTimeValue, fromValue } from "./evaluated-expression";
import type { JavascriptParser } from "./javascript-parser";
import { rangeOf } from "./nodes";

// Ready-made taps for the parser's hooks.

type Evaluator = (node: ES.Node) => BasicEvaluatedExpression;

export function evaluateToValue(value: CompileTimeValue): Evaluator {
  return (node) => fromValue(value).setRange(rangeOf(node));
}

export const evaluateToString: (value: string) => Evaluator = evaluateToValue;
export const evaluateToNumber: (value: number) => Evaluator = evaluateToValue;
export const evaluateToBoolean: (value: boolean) => Evaluator = evaluateToValue;

/** `truthy` is null for a name that is known to be null or undefined. */
export function evaluateToIdentifier(
  identifier: string,
  rootInfo: string,
  getMembers: () => string[],
  truthy?: boolean | null,
): Evaluator {
  return (node) => {
    const result = new BasicEvaluatedExpression().setIdentifier(identifier, rootInfo, getMembers);
    result.setSideEffects(false).setRange(rangeOf(node));
    if (truthy === undefined) return result;
    return truthy === null ? result.setNullish(true) : truthy ? result.setTruthy() : result.setFalsy();
  };
}

export function toConstantDependency(
  parser: JavascriptParser,
  code: string,
  runtimeRequirements?: string[] | null,
): (node: ES.Node) => true {
  return (node) => parser.replace(node, code, runtimeRequirements);
}

/** Warns of an expression that a bundle cannot honour, and gives it the value undefined. */
export function expressionIsUnsupported(parser: JavascriptParser, message: string): (node: ES.Node) => true {
  return (node) => {
    parser.warn(message, node, { code: "unsupported-feature" });
    return parser.replace(node, "(void 0)");
  };
}

export function approve(): true {
  return true;
}
