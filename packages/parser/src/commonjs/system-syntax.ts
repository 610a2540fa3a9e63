import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, evaluateToString, expressionIsUnsupported, rangeOf } from "../walker";
import { TAP, defineTypeof } from "./edits";
import { type ImportCallSettings, addImport } from "./import-call";
import { readMagicComments } from "./magic-comments";

/** `System.import(request)`, the forerunner of `import()`. */
export function systemSyntax(parser: JavascriptParser, settings: ImportCallSettings): void {
  const { hooks } = parser;
  defineTypeof(parser, "System", "object");
  defineTypeof(parser, "System.import", "function");
  for (const name of ["System.register", "System.get", "System.set"]) {
    hooks.evaluateTypeof.for(name).tap(TAP, evaluateToString("undefined"));
    hooks.expression
      .for(name)
      .tap(TAP, expressionIsUnsupported(parser, `${name} is not supported in a bundle.`));
  }
  hooks.expression
    .for("System")
    .tap(TAP, (node) => parser.replace(node, RuntimeGlobals.system, [RuntimeGlobals.system]));

  hooks.call.for("System.import").tap(TAP, (call) => {
    const [source] = call.arguments;
    if (!source || source.type === "SpreadElement") return undefined;
    parser.warn("System.import() is deprecated.", call, {
      code: "deprecated-syntax",
      hint: "Use import() instead.",
    });
    const asImport: ES.ImportExpression = {
      type: "ImportExpression",
      start: call.start,
      end: call.end,
      source,
      options: null,
    };
    addImport(parser, settings, asImport, readMagicComments(parser, call), undefined, rangeOf(call.callee));
    return true;
  });
}
