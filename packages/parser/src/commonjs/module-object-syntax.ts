import { RuntimeGlobals } from "@bundler/module-graph";
import { isHarmony } from "../esm/esm-state";
import { type JavascriptParser, evaluateToIdentifier } from "../walker";
import { TAP, addPrelude, defineTypeof, requireRuntime } from "./edits";
import { markExportsOpaque } from "./exports/exports-record";

const { harmonyModuleDecorator, nodeModuleDecorator, moduleId, moduleLoaded } = RuntimeGlobals;

/** `module`, apart from its `exports`. */
export function moduleObjectSyntax(parser: JavascriptParser): void {
  const { hooks } = parser;
  const needsModule = (name: string, ...requirements: string[]): true => {
    parser.state.module.buildInfo.moduleConcatenationBailout = name;
    requireRuntime(parser, RuntimeGlobals.module, ...requirements);
    return true;
  };

  defineTypeof(parser, "module", "object");
  hooks.expression.for("module.id").tap(TAP, () => needsModule("module.id", moduleId));
  hooks.expression.for("module.loaded").tap(TAP, () => needsModule("module.loaded", moduleLoaded));

  // The plugin for hot updates taps earlier.
  const late = { name: TAP, stage: 100 };
  hooks.evaluateIdentifier.for("module.hot").tap(
    late,
    evaluateToIdentifier("module.hot", "module", () => ["hot"], null),
  );
  hooks.expression.for("module.hot").tap(late, () => needsModule("module.hot"));

  hooks.expression.for("module").tap(TAP, () => {
    const decorator = isHarmony(parser.state) ? harmonyModuleDecorator : nodeModuleDecorator;
    markExportsOpaque(parser);
    addPrelude(parser, `/* module decorator */ module = ${decorator}(module);\n`, [decorator]);
    return needsModule("module", moduleId, moduleLoaded);
  });
}
