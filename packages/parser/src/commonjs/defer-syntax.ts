import type * as ES from "acorn";
import { edit } from "./edits";
import { readMagicComments } from "./magic-comments";
import { type JavascriptParser, rangeOf } from "../walker";

const EARLY = { name: "DeferSyntax", stage: -10 };

type Phased = ES.Node & { phase?: string | null };

/** Checks `import defer` and `import.defer()`, and gives that phase to imports that ask for it with `webpackDefer`. */
export function deferSyntax(parser: JavascriptParser, { enabled }: { enabled: boolean }): void {
  const { hooks } = parser;
  const refuse = (node: Phased, message: string, hint: string): void => {
    node.phase = undefined;
    parser.error(message, node, { code: enabled ? "deferred-import" : "experiment-off", hint });
  };
  const isDeferred = (node: Phased, hasComment: () => boolean): boolean => {
    if (enabled && hasComment()) node.phase = "defer";
    if (!enabled && node.phase === "defer")
      refuse(node, "Deferred imports are not enabled.", "Set experiments.deferImport to true.");
    return node.phase === "defer";
  };
  const isDeferredStatement = (node: Phased): boolean =>
    isDeferred(node, () => readMagicComments(parser, node).webpackDefer === true);

  hooks.import.tap(EARLY, (statement) => {
    const { specifiers } = statement;
    if (!isDeferredStatement(statement)) return;
    if (specifiers.length !== 1 || specifiers[0].type !== "ImportNamespaceSpecifier")
      refuse(
        statement,
        "Only a namespace can be imported deferred.",
        'Write import defer * as name from "…".',
      );
  });
  hooks.exportImport.tap(EARLY, (statement) => {
    if (isDeferredStatement(statement))
      refuse(
        statement,
        "A re-export can't be deferred.",
        "Import the namespace deferred, and then export it.",
      );
  });
  hooks.importCall.tap(EARLY, (call) => {
    const options = () => parser.parseCommentOptions(rangeOf(call)).options;
    if (!isDeferred(call, () => options()?.webpackDefer === true) || options()?.webpackIgnore) return;
    // Only the keyword of a computed request is replaced, and not the whole call.
    if (!parser.evaluateExpression(call.source).isString())
      edit(parser, [call.start + "import".length, parser.source.indexOf("(", call.start)], "");
  });
}
