import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";

export function constantRequest(parser: JavascriptParser, node: ES.Expression): string | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return node.value;
  const value = parser.evaluateRequest(node);
  return value.isString() ? value.string : undefined;
}

/** For `a ? "./x" : "./y"`, a function that walks the tests and gives each request with its node. */
export function requestChoices(
  parser: JavascriptParser,
  node: ES.Expression,
): (() => [string, ES.Node][]) | undefined {
  const request = constantRequest(parser, node);
  if (request !== undefined) return () => [[request, node]];
  if (node.type !== "ConditionalExpression") return undefined;
  const [first, second] = [requestChoices(parser, node.consequent), requestChoices(parser, node.alternate)];
  if (!first || !second) return undefined;
  return () => {
    parser.walkExpression(node.test);
    return [...first(), ...second()];
  };
}
