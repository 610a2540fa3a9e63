import { RuntimeGlobals } from "@bundler/module-graph";
import { type JavascriptParser, approve, evaluateToIdentifier, expressionIsUnsupported } from "../walker";
import { TAP, addPrelude, defineTypeof } from "./edits";
import { loadComputedRequests, walkRequireCall, walkRequiredMembers, walkResolveCall } from "./require-call";
import type { RequestSettings } from "./settings";

const { moduleCache, moduleId, moduleLoaded, entryModuleId } = RuntimeGlobals;
export const CACHE_REQUIREMENTS = [moduleCache, moduleId, moduleLoaded];

const UNSUPPORTED = {
  "require.extensions":
    "require.extensions is not supported by webpack or by Bundler: it can't change how a bundle loads files. Use a loader instead.",
  "require.main.require": "require.main.require is not supported in a bundle.",
  "module.parent.require": "module.parent.require is not supported in a bundle.",
};

/** `require` and its members. */
export function requireSyntax(parser: JavascriptParser, settings: RequestSettings): void {
  const { hooks } = parser;
  const requirer = { parser, settings };

  for (const name of ["require", "module.require"]) {
    hooks.call.for(name).tap(TAP, (call) => walkRequireCall(requirer, call));
    hooks.new.for(name).tap(TAP, (call) => walkRequireCall(requirer, call));
  }
  hooks.memberChainOfCallMemberChain.for("require").tap(TAP, (chain, calleeMembers, call) => {
    if (calleeMembers.length === 0) return walkRequiredMembers(requirer, call, chain);
  });
  hooks.callMemberChainOfCallMemberChain.for("require").tap(TAP, (outer, calleeMembers, call) => {
    if (calleeMembers.length === 0) return walkRequiredMembers(requirer, call, outer.callee, outer);
  });
  hooks.call.for("require.resolve").tap(TAP, (call) => walkResolveCall(requirer, call, false));
  hooks.call.for("require.resolveWeak").tap(TAP, (call) => walkResolveCall(requirer, call, true));

  for (const name of ["require", "require.resolve", "require.resolveWeak"]) {
    const members = name.split(".").slice(1);
    defineTypeof(parser, name, "function");
    hooks.evaluateIdentifier.for(name).tap(
      TAP,
      evaluateToIdentifier(name, "require", () => members, true),
    );
  }

  // Every use of an alias is replaced as `require` would be, so the alias itself needs no value.
  hooks.canRename.for("require").tap(TAP, approve);
  hooks.rename.for("require").tap(TAP, (node) => void parser.replace(node, "undefined"));
  hooks.assign.for("require").tap(TAP, ({ left }) => {
    if (left.type === "Identifier" && left.name === "require") addPrelude(parser, "var require;\n");
    return true;
  });

  hooks.expression
    .for("require.cache")
    .tap(TAP, (node) => parser.replace(node, moduleCache, CACHE_REQUIREMENTS));
  hooks.expression.for("require.main").tap(TAP, (node) => {
    return parser.replace(node, `${moduleCache}[${entryModuleId}]`, [moduleCache, entryModuleId]);
  });
  for (const [name, message] of Object.entries(UNSUPPORTED)) {
    hooks.expression.for(name).tap(TAP, expressionIsUnsupported(parser, message));
  }
  hooks.expression
    .for("require")
    .tap(TAP, (node) => loadComputedRequests().addUnknownRequest(parser, settings, node));
}
