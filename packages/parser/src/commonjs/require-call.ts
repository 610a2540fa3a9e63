import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, type Operand, rangeOf } from "../walker";
import { constantRequest, requestChoices } from "./constant-requests";
import { ContextDependency } from "./dependencies/context-dependencies";
import { addCall, createUses } from "./dependencies/export-uses";
import { CommonJsRequireDependency, RequireResolveDependency } from "./dependencies/require-dependencies";
import { edit } from "./edits";
import { usesOfCall } from "./follow-uses";
import { localModuleExpression } from "./local-amd-modules";
import { readMagicComments } from "./magic-comments";
import { memberKeys } from "./member-keys";
import type { RequestSettings } from "./settings";

type Call = ES.CallExpression | ES.NewExpression;

/** One `require` function: the module's own, or one made by `createRequire` for the folder `context`. */
export interface RequireFunction {
  parser: JavascriptParser;
  settings: RequestSettings;
  context?: string;
}

export const loadComputedRequests = () =>
  require("./contexts/computed-request") as typeof import("./contexts/computed-request");

/** `require(request)` */
export function walkRequireCall(requirer: RequireFunction, call: Call): true | undefined {
  const { parser, settings, context } = requirer;
  const argument = soleArgument(call);
  if (!argument) return settings.browserify ? walkBrowserifyCall(parser, call) : undefined;
  if (isIgnored(requirer, call)) return true;

  const isCall = call.type === "CallExpression" || parser.isStatementLevelExpression(call);
  const request = constantRequest(parser, argument);
  const local = request !== undefined && localModuleExpression(parser, request);
  if (local) return parser.replace(call, isCall ? local : `new (function () { return ${local}; })()`);
  if (request !== undefined && isCall) {
    const dependency = addRequire(requirer, request, argument, call);
    if (settings.tracksUses)
      dependency.uses = parser.isStatementLevelExpression(call) ? createUses() : usesOfCall(parser, call);
    return true;
  }

  if (request !== undefined && !parser.source.slice(call.start, call.callee.start).includes("(")) {
    // `new` stays, and takes the call that is written after it.
    addRequire(requirer, request, argument).valueRange = [call.callee.start, call.end];
    return true;
  }

  const choices = requestChoices(parser, argument);
  if (choices) {
    parser.replace(call.callee, RuntimeGlobals.require, [RuntimeGlobals.require]);
    for (const [choice, node] of choices()) addRequire(requirer, choice, node);
    return true;
  }

  if (call.type === "NewExpression") edit(parser, call.callee.start, "(");
  const site = { syntax: "cjs require context", range: rangeOf(call.callee), call, context };
  const dependency = loadComputedRequests().addComputedRequest(parser, settings, argument, site, {
    mode: "sync",
    uses: settings.tracksUses && call.type === "CallExpression" ? usesOfCall(parser, call) : undefined,
  });
  if (call.type === "NewExpression") dependency.suffix = ")";
  return true;
}

/** `require("./a").b.c`, and a call of it. */
export function walkRequiredMembers(
  requirer: RequireFunction,
  call: ES.CallExpression,
  chain: Operand,
  outerCall?: ES.CallExpression,
): true | undefined {
  const { parser, settings } = requirer;
  const argument = soleArgument(call);
  const request = argument && constantRequest(parser, argument);
  if (!argument || request === undefined || localModuleExpression(parser, request)) return undefined;
  if (!isIgnored(requirer, call)) {
    const dependency = addRequire(requirer, request, argument, call);
    dependency.members = memberKeys(chain);
    const path = dependency.members.map(({ name }) => name);
    const isCalled = outerCall !== undefined || parser.scope.inTaggedTemplateTag;
    if (settings.tracksUses) dependency.uses = createUses(isCalled ? [] : [path]);
    if (dependency.uses && isCalled) addCall(dependency.uses, path, settings.strictThis);
  }
  if (outerCall) parser.walkExpressions(outerCall.arguments);
  return true;
}

/** `require.resolve(request)` and `require.resolveWeak(request)` */
export function walkResolveCall(
  requirer: RequireFunction,
  call: ES.CallExpression,
  weak: boolean,
): true | undefined {
  const { parser, settings, context } = requirer;
  const argument = soleArgument(call);
  if (!argument) return undefined;
  if (isIgnored(requirer, call)) return true;
  const choices = requestChoices(parser, argument);
  if (!choices) {
    const site = { syntax: "require.resolve context", range: rangeOf(call.callee), call, context };
    const options = { mode: weak ? "weak" : "sync" } as const;
    loadComputedRequests().addComputedRequest(parser, settings, argument, site, options).suffix = ".resolve";
    return true;
  }
  const request = constantRequest(parser, argument);
  if (request === undefined) parser.replace(call.callee, "(function (id) { return id; })");
  else if (parser.isAsiPosition(call.start)) edit(parser, call.start, ";");
  for (const [choice, node] of choices()) {
    const dependency = new RequireResolveDependency(
      choice,
      rangeOf(request === undefined ? node : call),
      context,
    );
    dependency.place = rangeOf(node);
    dependency.weak = weak;
    dependency.optional = parser.scope.inTry;
    parser.state.current.addDependency(dependency);
  }
  return true;
}

function soleArgument(call: Call): ES.Expression | undefined {
  const [argument] = call.arguments;
  return call.arguments.length === 1 && argument.type !== "SpreadElement" ? argument : undefined;
}

function addRequire(
  { parser, context }: RequireFunction,
  request: string,
  argument: ES.Node,
  call?: Call,
): CommonJsRequireDependency {
  const dependency = new CommonJsRequireDependency(request, rangeOf(argument), context);
  dependency.valueRange = call && rangeOf(call);
  dependency.optional = parser.scope.inTry;
  // In `return(require)("a")`, the parenthesis is all that parts two words.
  if (call?.type === "CallExpression" && call.start < call.callee.start) edit(parser, call.start, " ");
  parser.state.current.addDependency(dependency);
  return dependency;
}

function isIgnored({ parser, settings }: RequireFunction, call: Call): boolean {
  if (!settings.requireComments || !readMagicComments(parser, call).webpackIgnore) return false;
  parser.walkExpressions(call.arguments);
  return true;
}

/** A browserify bundle tests for an outer `require` and then calls it with `true`. Neither is a fault. */
function walkBrowserifyCall(parser: JavascriptParser, call: Call): true | undefined {
  if (call.arguments.length !== 2 || parser.evaluateExpression(call.arguments[1]).asBool() !== true)
    return undefined;
  const last = parser.state.current.dependencies.at(-1);
  if (last instanceof ContextDependency && last.options.request === "." && !last.options.regExp)
    last.critical = false;
  parser.walkExpressions(call.arguments);
  return parser.replace(call.callee, "require");
}
