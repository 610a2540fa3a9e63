import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import type { JavascriptParser } from "./javascript-parser";

export interface DestructuringAssignmentProperty {
  id: string;
  /** The key's place. */
  range: Range;
  /** The properties of a nested pattern, if they are all known. */
  pattern?: Set<DestructuringAssignmentProperty>;
  /** The variable's name in `{ name }`. */
  shorthand: string | boolean;
  computed?: boolean;
}

/** Notes that nothing but `pattern` sees the value of an expression. */
export function noteDestructuring(
  parser: JavascriptParser,
  pattern: ES.ObjectPattern,
  value: ES.Expression,
): void {
  const patterns = [pattern];
  for (;;) {
    if (value.type === "AwaitExpression") value = value.argument;
    else if (value.type === "AssignmentExpression" && value.left.type === "ObjectPattern") {
      patterns.push(value.left);
      value = value.right;
    } else break;
  }
  parser.destructured.set(value, patterns);
  const hook = parser.hooks.collectDestructuringAssignmentProperties;
  if (hook.isUsed()) hook.call(value);
}

/** The properties that patterns take, or undefined if a rest element or a computed key could take any. */
export function propertiesOf(
  parser: JavascriptParser,
  patterns: readonly ES.ObjectPattern[],
): Set<DestructuringAssignmentProperty> | undefined {
  const properties = new Set<DestructuringAssignmentProperty>();
  for (const property of patterns.flatMap((pattern) => pattern.properties)) {
    if (property.type === "RestElement") return undefined;
    const { key, computed, shorthand, value } = property;
    const id = key.type === "Identifier" && !computed ? key.name : constantKey(parser, key);
    if (id === undefined) return undefined;
    const target = value.type === "AssignmentPattern" ? value.left : value;
    properties.add({
      id,
      range: [key.start, key.end],
      pattern: target.type === "ObjectPattern" ? propertiesOf(parser, [target]) : undefined,
      shorthand: shorthand && id,
      computed,
    });
  }
  return properties;
}

function constantKey(parser: JavascriptParser, key: ES.Expression): string | undefined {
  const value = parser.evaluateExpression(key);
  return value.couldHaveSideEffects() ? undefined : value.asString();
}
