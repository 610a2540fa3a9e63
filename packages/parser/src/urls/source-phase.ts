import type * as ES from "acorn";
import { edit } from "../commonjs/edits";
import { type JavascriptParser, rangeOf } from "../walker";

const EARLY = { name: "SourcePhaseSyntax", stage: -10 };

type Phased = ES.Node & { phase?: string | null };

/** `import source x from` and `import.source()` are plain imports of a module whose default export is the source. */
export function sourcePhaseSyntax(parser: JavascriptParser, { enabled }: { enabled: boolean }): void {
  const check = (node: Phased): void => {
    if (node.phase !== "source" || enabled) return;
    const hint = "Set experiments.sourceImport to true.";
    parser.error("Source phase imports are not enabled.", node, { code: "experiment-off", hint });
  };
  parser.hooks.import.tap(EARLY, check);
  parser.hooks.importCall.tap(EARLY, (call: ES.ImportExpression & Phased) => {
    if (!enabled) return check(call);
    const { options } = parser.parseCommentOptions(rangeOf(call));
    if (options?.webpackIgnore || (call.phase !== "source" && options?.webpackSource !== true)) return;
    // Only the keyword of a computed request is replaced, and not the whole call.
    if (!parser.evaluateExpression(call.source).isString()) {
      edit(parser, [call.start + "import".length, parser.source.indexOf("(", call.start)], "");
    }
    call.phase = "source";
    edit(parser, call.end, '.then(function(namespace) { return namespace["default"]; })');
  });
}
