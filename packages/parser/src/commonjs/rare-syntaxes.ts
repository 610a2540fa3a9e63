import type * as ES from "acorn";
import type { JavascriptParser } from "../walker";
import { TAP, defineTypeof } from "./edits";

// Each of these loads the code for its syntax when a source first uses it.

const ensureCalls = () => require("./ensure-call") as typeof import("./ensure-call");
const contextCalls = () => require("./contexts/context-calls") as typeof import("./contexts/context-calls");
const globCall = () => require("./contexts/glob-call") as typeof import("./contexts/glob-call");

export function requireEnsureSyntax(parser: JavascriptParser): void {
  defineTypeof(parser, "require.ensure", "function");
  parser.hooks.call.for("require.ensure").tap(TAP, (call) => ensureCalls().walkEnsure(parser, call));
}

export function requireIncludeSyntax(parser: JavascriptParser, { warns }: { warns: boolean }): void {
  const warn = (node: ES.Node): void => {
    const hint = "Use optimization.splitChunks to choose the chunk of a shared module.";
    if (warns) parser.warn("require.include() is deprecated.", node, { code: "deprecated-syntax", hint });
  };
  parser.hooks.typeof.for("require.include").tap(TAP, warn);
  defineTypeof(parser, "require.include", "function");
  parser.hooks.call.for("require.include").tap(TAP, (call) => {
    warn(call);
    return ensureCalls().walkInclude(parser, call);
  });
}

export function requireContextSyntax(parser: JavascriptParser): void {
  parser.hooks.call
    .for("require.context")
    .tap(TAP, (call) => contextCalls().walkRequireContext(parser, call));
}

export function webpackContextSyntax(parser: JavascriptParser): void {
  defineTypeof(parser, "import.meta.webpackContext", "function");
  parser.hooks.call
    .for("import.meta.webpackContext")
    .tap(TAP, (call) => contextCalls().walkWebpackContext(parser, call));
}

export function globSyntax(parser: JavascriptParser): void {
  defineTypeof(parser, "import.meta.glob", "function");
  parser.hooks.call.for("import.meta.glob").tap(TAP, (call) => globCall().walkGlob(parser, call));
}
