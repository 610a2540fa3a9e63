import type * as ES from "acorn";
import { mayBeKnown } from "./evaluate";
import type { JavascriptParser } from "./javascript-parser";
import { chainRoot, extractChain, freeNameOf, isWatched, memberName, rootInfoOf } from "./member-chains";
import type { Operand } from "./nodes";
import { tryWalkImmediateCall } from "./walk-functions";

export function walkMember(parser: JavascriptParser, node: ES.MemberExpression): void {
  const root = chainRoot(node);
  if (root === node) {
    parser.scope.inTaggedTemplateTag = false;
    parser.walkExpression(node.object);
    if (node.computed) parser.walkExpression(node.property);
  } else if (root.type === "Identifier") {
    const slot = parser.variables.slot(root.name);
    if (slot.watched) walkWatchedChain(parser, node, root);
    else parser.recorder?.reference(slot, root);
  } else if (root.type === "ThisExpression" || root.type === "MetaProperty") {
    if (isWatched(parser, root)) walkWatchedChain(parser, node, root);
  } else {
    if (root.type === "CallExpression" && callHooksForChainOfCall(parser, node, node, root)) return;
    parser.scope.inTaggedTemplateTag = false;
    parser.walkExpression(root);
  }
}

/** Calls the hooks for `a.b.c`, then those for `a.b`, and last those for `a`. */
function walkWatchedChain(parser: JavascriptParser, node: ES.MemberExpression, root: Operand): void {
  const { hooks } = parser;
  const rootInfo = rootInfoOf(parser, root);
  if (rootInfo === undefined) return parser.walkExpression(root);
  const { members, membersOptionals, memberRanges } = extractChain(node);
  let name = freeNameOf(rootInfo, members);
  if (name !== undefined && hooks.expression.get(name)?.call(node) === true) return;
  if (
    parser.callHooksForInfo(
      hooks.expressionMemberChain,
      rootInfo,
      node,
      members,
      membersOptionals,
      memberRanges,
    ) === true
  )
    return;

  let object = node.object;
  for (let index = members.length - 1; name !== undefined && index > 0; index--) {
    name = name.slice(0, -members[index].length - 1);
    if (hooks.expression.get(name)?.call(object as ES.Expression) === true) return;
    object = (object as ES.MemberExpression).object;
  }
  if (parser.callHooksForInfo(hooks.unhandledExpressionMemberChain, rootInfo, node, members) === true) return;
  parser.walkExpression(root);
}

/** Calls the hooks for `require("a").b`, or for a call of it. */
function callHooksForChainOfCall(
  parser: JavascriptParser,
  node: ES.MemberExpression | ES.CallExpression,
  chain: ES.MemberExpression,
  call: ES.CallExpression,
): boolean {
  const root = chainRoot(call.callee);
  const rootInfo = isWatched(parser, root) ? rootInfoOf(parser, root) : undefined;
  if (rootInfo === undefined) return false;
  const { hooks } = parser;
  const { members, memberRanges } = extractChain(chain);
  const rest = [extractChain(call.callee).members, call, members, memberRanges] as const;
  const handled =
    node.type === "CallExpression"
      ? parser.callHooksForInfo(hooks.callMemberChainOfCallMemberChain, rootInfo, node, ...rest)
      : parser.callHooksForInfo(hooks.memberChainOfCallMemberChain, rootInfo, node, ...rest);
  return handled === true;
}

export function walkCall(parser: JavascriptParser, node: ES.CallExpression): void {
  const { callee } = node;
  const root = chainRoot(callee);
  switch (root.type) {
    case "Identifier": {
      const slot = parser.variables.slot(root.name);
      if (root === callee && slot.name === "eval") parser.recorder?.callEval(slot);
      if (slot.watched) {
        if (callHooksForCall(parser, node, root)) return;
        break;
      }
      parser.recorder?.reference(slot, root);
      return parser.walkExpressions(node.arguments);
    }
    case "ThisExpression":
    case "MetaProperty":
      if (isWatched(parser, root) && callHooksForCall(parser, node, root)) return;
      break;
    case "CallExpression":
      if (callee.type === "MemberExpression" && callHooksForChainOfCall(parser, node, callee, root)) return;
      break;
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      if (tryWalkImmediateCall(parser, node)) return;
      break;
    case "ImportExpression":
      if (callee.type !== "MemberExpression" || callee.object !== root || memberName(callee) !== "then")
        break;
      if (!walkImport(parser, root, node)) parser.walkExpressions(node.arguments);
      return;
    case "ConditionalExpression":
    case "LogicalExpression":
    case "ChainExpression":
      if (root === callee && mayBeKnown(parser, callee) && callHooksForEvaluatedCall(parser, node)) return;
  }
  // Like a tag, `(a?.b)` is walked as a value and then called with its object as `this`.
  parser.scope.inTaggedTemplateTag =
    callee.type === "ChainExpression" && callee.expression.type === "MemberExpression";
  parser.walkExpression(callee);
  parser.scope.inTaggedTemplateTag = false;
  parser.walkExpressions(node.arguments);
}

function callHooksForCall(parser: JavascriptParser, node: ES.CallExpression, root: Operand): boolean {
  const rootInfo = rootInfoOf(parser, root);
  if (rootInfo === undefined) return false;
  if (typeof rootInfo === "string" || rootInfo.isFree()) return callHooksForEvaluatedCall(parser, node);
  const { hooks } = parser;
  const { members, membersOptionals, memberRanges } = extractChain(node.callee);
  if (
    parser.callHooksForInfo(
      hooks.callMemberChain,
      rootInfo,
      node,
      members,
      membersOptionals,
      memberRanges,
    ) === true
  )
    return true;
  return members.length === 0 && parser.callHooksForInfo(hooks.call, rootInfo, node) === true;
}

/** Calls the hooks for the free name that the callee evaluates to, which a definition may have changed. */
function callHooksForEvaluatedCall(parser: JavascriptParser, node: ES.CallExpression): boolean {
  const { hooks } = parser;
  const callee = parser.evaluateExpression(node.callee);
  const { identifier, rootInfo } = callee;
  if (!callee.isIdentifier() || identifier === undefined || rootInfo === undefined) return false;
  if (typeof rootInfo !== "string" && !rootInfo.isFree()) return false;
  const members = callee.getMembers?.() ?? [];
  const optionals = callee.getMembersOptionals?.() ?? members.map(() => false);
  const ranges = callee.getMemberRanges?.() ?? [];
  if (parser.callHooksForInfo(hooks.callMemberChain, rootInfo, node, members, optionals, ranges) === true)
    return true;
  return parser.callHooksForInfo(hooks.call, identifier, node) === true;
}

/** Returns whether a hook dealt with the call, and so with the arguments of its `.then(…)`. */
export function walkImport(
  parser: JavascriptParser,
  node: ES.ImportExpression,
  thenCall?: ES.CallExpression,
): boolean {
  if (parser.hooks.importCall.call(node, thenCall) === true) return true;
  parser.walkExpressions([node.source, node.options]);
  return false;
}
