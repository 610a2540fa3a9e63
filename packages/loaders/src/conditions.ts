import { types } from "node:util";
import { invalidRule } from "./rule-error";

/** A subject that lacks the value is tested with `""`. */
export type Test = (value: unknown) => boolean;

export function compileCondition(path: string, condition: unknown): Test {
  if (typeof condition === "string") {
    return condition === ""
      ? (value) => value === ""
      : (value) => typeof value === "string" && value.startsWith(condition);
  }
  if (typeof condition === "function") return (value) => Boolean(condition(value));
  if (types.isRegExp(condition)) {
    // `test` on a global expression would go on from where the last module left off.
    const pattern = condition.global
      ? new RegExp(condition.source, condition.flags.replace("g", ""))
      : condition;
    return (value) => typeof value === "string" && pattern.test(value);
  }
  if (Array.isArray(condition)) {
    const tests = compileList(path, condition);
    return (value) => tests.some((test) => test(value));
  }
  if (typeof condition !== "object" || condition === null) {
    throw invalidRule(
      path,
      `must be a string, a regular expression, a function, an array or an object, not ${condition}`,
    );
  }
  const tests = Object.entries(condition)
    .filter(([, operand]) => operand)
    .map(([operator, operand]) => compileOperator(`${path}.${operator}`, operator, operand));
  if (tests.length === 0) throw invalidRule(path, "is an empty condition");
  return (value) => tests.every((test) => test(value));
}

function compileOperator(path: string, operator: string, operand: unknown): Test {
  if (operator === "not") {
    const test = compileCondition(path, operand);
    return (value) => !test(value);
  }
  if (operator === "glob") {
    const matches = (require("./glob") as typeof import("./glob")).compileGlobs(path, operand);
    return (value) => typeof value === "string" && matches(value);
  }
  if (operator !== "and" && operator !== "or")
    throw invalidRule(path, "is not an operator", 'Use "and", "or", "not" or "glob".');
  if (!Array.isArray(operand)) throw invalidRule(path, "must be an array");
  const tests = compileList(path, operand);
  return operator === "or"
    ? (value) => tests.some((test) => test(value))
    : (value) => tests.every((test) => test(value));
}

function compileList(path: string, conditions: unknown[]): Test[] {
  return conditions.map((condition, index) => compileCondition(`${path}[${index}]`, condition));
}
