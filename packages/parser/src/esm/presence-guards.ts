import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import { forEachChild } from "../walker/nodes";

/** A stretch of code that runs only if `"name" in object`. */
export interface PresenceGuard {
  object: string;
  name: string;
  range: Range;
}

/** Finds the code in which reading a missing export is no mistake. */
export function presenceGuards(program: ES.Program): PresenceGuard[] {
  const guards: PresenceGuard[] = [];
  const guard = (test: ES.Expression, outcome: boolean, code: ES.Node | null | undefined): void => {
    if (!code) return;
    for (const [object, name] of provenBy(test, outcome))
      guards.push({ object, name, range: [code.start, code.end] });
  };
  const pending: ES.AnyNode[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
      guard(node.test, true, node.consequent);
      guard(node.test, false, node.alternate);
    } else if (node.type === "LogicalExpression" && node.operator !== "??") {
      guard(node.left, node.operator === "&&", node.right);
    }
    forEachChild(node, (child) => pending.push(child));
  }
  return guards;
}

/** The `in` tests that must have passed for `test` to be truthy, or falsy. */
function provenBy(test: ES.Expression, outcome: boolean): [object: string, name: string][] {
  if (test.type === "UnaryExpression" && test.operator === "!") return provenBy(test.argument, !outcome);
  if (test.type === "BinaryExpression" && test.operator === "in" && outcome) {
    const { left, right } = test;
    return left.type === "Literal" && right.type === "Identifier" ? [[right.name, String(left.value)]] : [];
  }
  if (test.type !== "LogicalExpression") return [];
  const { operator, left, right } = test;
  if (operator === (outcome ? "&&" : "||")) return [...provenBy(left, outcome), ...provenBy(right, outcome)];
  if (!outcome) return [];
  const isFalsy = (node: ES.Expression): boolean => node.type === "Literal" && !node.value;
  return isFalsy(left) ? provenBy(right, true) : isFalsy(right) ? provenBy(left, true) : [];
}
