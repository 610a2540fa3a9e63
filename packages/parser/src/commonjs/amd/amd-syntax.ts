import { RuntimeGlobals } from "@bundler/module-graph";
import { isHarmony } from "../../esm/esm-state";
import { type JavascriptParser, approve, evaluateToIdentifier } from "../../walker";
import { TAP, defineTypeof } from "../edits";
import type { RequestSettings } from "../settings";

const { amdDefine, amdOptions, uncaughtErrorHandler } = RuntimeGlobals;
const calls = () => require("./amd-calls") as typeof import("./amd-calls");

/** `define`, `require([…])`, and the tests by which a UMD module finds them. */
export function amdSyntax(parser: JavascriptParser, settings: RequestSettings): void {
  const { hooks } = parser;
  const isScript = () => !isHarmony(parser.state);

  hooks.call
    .for("define")
    .tap(TAP, (call) => (isScript() ? calls().walkDefine(parser, settings, call) : undefined));
  hooks.call.for("require").tap({ name: TAP, stage: -1 }, (call) => {
    const [first] = call.arguments;
    if (!first || (first.type === "Literal" && call.arguments.length === 1)) return undefined;
    const list = parser.evaluateExpression(first);
    return list.isArray() || list.isConstArray() ? calls().walkAmdRequire(parser, settings, call) : undefined;
  });
  hooks.finish.tap(TAP, () => {
    if (parser.state.amdDefinitions) calls().writeDefinitions(parser);
  });

  defineTypeof(parser, "define", "function", isScript);
  hooks.canRename.for("define").tap(TAP, () => isScript() && approve());
  hooks.rename.for("define").tap(TAP, (node) => void parser.replace(node, amdDefine, [amdDefine]));
  hooks.expression
    .for("define")
    .tap(TAP, (node) => (isScript() ? parser.replace(node, amdDefine, [amdDefine]) : undefined));

  for (const root of ["define", "require"]) {
    const name = `${root}.amd`;
    const applies = root === "define" ? isScript : () => true;
    const evaluate = evaluateToIdentifier(name, root, () => ["amd"], true);
    defineTypeof(parser, name, "object", applies);
    hooks.evaluateIdentifier.for(name).tap(TAP, (node) => (applies() ? evaluate(node) : undefined));
    hooks.expression
      .for(name)
      .tap(TAP, (node) => (applies() ? parser.replace(node, amdOptions, [amdOptions]) : undefined));
  }
  hooks.expression
    .for("__webpack_amd_options__")
    .tap(TAP, (node) => parser.replace(node, amdOptions, [amdOptions]));
}

/** The rest of RequireJS's API, which has nothing to do in a bundle. */
export function requireJsSyntax(parser: JavascriptParser): void {
  const { hooks } = parser;
  for (const root of ["require", "requirejs"]) {
    hooks.call.for(`${root}.config`).tap(TAP, (call) => parser.replace(call, "undefined"));
    hooks.expression
      .for(`${root}.onError`)
      .tap(TAP, (node) => parser.replace(node, uncaughtErrorHandler, [uncaughtErrorHandler]));
  }
  hooks.expression.for("require.version").tap(TAP, (node) => parser.replace(node, '"0.0.0"'));
}
