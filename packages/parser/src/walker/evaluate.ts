import type * as ES from "acorn";
import { evaluateCall, evaluateNew, evaluateTaggedTemplate, evaluateTemplate } from "./evaluate-strings";
import { evaluateOperators, evaluateUnary } from "./evaluate-operators";
import { BasicEvaluatedExpression, fromValue, locatedAt, precededBy } from "./evaluated-expression";
import type { JavascriptParser } from "./javascript-parser";
import { chainRoot, extractChain, freeNameOf, isWatched, memberName, rootInfoOf } from "./member-chains";
import type { Operand } from "./nodes";

type Named = ES.Identifier | ES.MemberExpression | ES.MetaProperty | ES.ThisExpression;

/**
 * False if evaluating could tell nothing that a hook would act on. It allocates nothing, so that the
 * tests of ordinary `if` statements are dismissed cheaply.
 */
export function mayBeKnown(parser: JavascriptParser, node: Operand): boolean {
  if (!parser.portable) return true;
  for (;;) {
    switch (node.type) {
      case "Identifier":
        return node.name === "undefined" || isWatched(parser, node);
      case "ThisExpression":
        return isWatched(parser, node);
      case "MemberExpression":
        node = node.object;
        break;
      case "CallExpression":
      case "NewExpression":
        node = node.callee;
        break;
      case "ChainExpression":
        node = node.expression;
        break;
      case "UnaryExpression":
        if (node.operator === "void") return true;
        node = node.argument;
        break;
      case "LogicalExpression":
        if (mayBeKnown(parser, node.right)) return true;
        node = node.left;
        break;
      case "BinaryExpression":
        // One known side is enough to tell something of a sum. Other operators need both.
        if (mayBeKnown(parser, node.right) === (node.operator === "+")) return node.operator === "+";
        node = node.left;
        break;
      case "ConditionalExpression":
        node = node.test;
        break;
      case "AssignmentExpression":
      case "UpdateExpression":
      case "AwaitExpression":
        return false;
      default:
        return true;
    }
  }
}

export function evaluate(parser: JavascriptParser, node: Operand): BasicEvaluatedExpression {
  const result = parser.hooks.evaluate.get(node.type)?.call(node) || evaluateByType(parser, node);
  return locatedAt(result ?? new BasicEvaluatedExpression(), node);
}

function evaluateByType(parser: JavascriptParser, node: Operand): BasicEvaluatedExpression | undefined {
  switch (node.type) {
    case "Literal":
      // A pattern that this engine cannot compile has no value.
      return node.regex && !node.value ? undefined : fromValue(node.value);
    case "Identifier":
    case "ThisExpression":
    case "MetaProperty":
      return evaluateName(parser, node);
    case "MemberExpression":
      return evaluateName(parser, node) ?? evaluateMember(parser, node);
    case "BinaryExpression":
    case "LogicalExpression":
      return evaluateOperators(parser, node);
    case "UnaryExpression":
      return evaluateUnary(parser, node);
    case "ConditionalExpression":
      return evaluateConditional(parser, node);
    case "CallExpression":
      return evaluateCall(parser, node);
    case "NewExpression":
      return evaluateNew(parser, node);
    case "TemplateLiteral":
      return evaluateTemplate(parser, node, "cooked");
    case "TaggedTemplateExpression":
      return evaluateTaggedTemplate(parser, node);
    case "ArrayExpression":
      if (node.elements.some((element) => element === null || element.type === "SpreadElement"))
        return undefined;
      return new BasicEvaluatedExpression().setItems(
        node.elements.map((element) => evaluate(parser, element as ES.Expression)),
      );
    case "ChainExpression":
      return shortCircuit(parser, node) ? fromValue(undefined) : evaluate(parser, node.expression);
    case "ParenthesizedExpression":
      return evaluate(parser, node.expression);
    default:
      return undefined;
  }
}

function evaluateName(parser: JavascriptParser, node: Named): BasicEvaluatedExpression | undefined {
  const { hooks } = parser;
  const root = chainRoot(node);
  const rootInfo = rootInfoOf(parser, root);
  if (rootInfo === undefined) {
    if (node.type !== "Identifier") return undefined;
    return hooks.evaluateDefinedIdentifier.get(node.name)?.call(node) || undefined;
  }
  const { members, membersOptionals, memberRanges } = extractChain(node);
  const freeName = freeNameOf(rootInfo, members);
  const key = root === node ? rootInfo : freeName;
  const result = key && parser.callHooksForInfo(hooks.evaluateIdentifier, key, node);
  if (result) return result;
  if (freeName === "undefined") return fromValue(undefined);
  const identifier = key ?? [(rootInfo as { name?: string }).name ?? "", ...members].join("#");
  return new BasicEvaluatedExpression().setIdentifier(
    identifier,
    rootInfo,
    () => members,
    () => membersOptionals,
    () => memberRanges,
  );
}

function evaluateMember(
  parser: JavascriptParser,
  node: ES.MemberExpression,
): BasicEvaluatedExpression | undefined {
  if (memberName(node) !== "length") return undefined;
  const object = evaluate(parser, node.object);
  const length = (object.isString() ? object.string : object.array)?.length;
  return length === undefined ? undefined : fromValue(length).setSideEffects(object.sideEffects);
}

function evaluateConditional(
  parser: JavascriptParser,
  node: ES.ConditionalExpression,
): BasicEvaluatedExpression {
  const test = evaluate(parser, node.test);
  const known = test.asBool();
  if (known !== undefined)
    return precededBy(test, evaluate(parser, known ? node.consequent : node.alternate));
  const options = [node.consequent, node.alternate].flatMap((branch) => {
    const value = evaluate(parser, branch);
    return value.isConditional() ? (value.options ?? []) : [value];
  });
  return new BasicEvaluatedExpression().setOptions(options);
}

/** Whether an optional chain is known to stop early, with nothing run. */
export function shortCircuit(parser: JavascriptParser, chain: ES.ChainExpression): boolean {
  let node: Operand = chain.expression;
  while (node.type === "MemberExpression" || node.type === "CallExpression") {
    const { optional } = node;
    node = node.type === "MemberExpression" ? node.object : node.callee;
    if (!optional || !mayBeKnown(parser, node)) continue;
    const value = evaluate(parser, node);
    if (value.asNullish() && !value.sideEffects) return true;
  }
  return false;
}
