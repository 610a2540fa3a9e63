import type { Range } from "@bundler/diagnostics";
import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../../walker";
import { addPrelude, edit, perSource } from "../edits";
import { markExportsOpaque } from "../exports/exports-record";
import { constantRequest } from "../constant-requests";
import type { RequestSettings } from "../settings";
import { type SplitPointCallee, findCallback, inSplitPoint, walkCallback } from "../split-points";
import { AMD_DEFINER, DEFINER, localModules } from "../local-amd-modules";
import { walkRequestList } from "./request-list";

const { uncaughtErrorHandler } = RuntimeGlobals;

const DEFINE = `var ${DEFINER} = ${AMD_DEFINER}(module, exports);\n`;

/** A call's list is evaluated after its callee, which sets these. */
const DEFINED = { module: `${DEFINER}.module`, exports: `${DEFINER}.exports` };

const AMD_REQUIRE: SplitPointCallee = {
  syntax: "AMD require",
  name: "__webpack_amd_require__",
  code: `function (loaded) { return function (list, callback, onError) {
\treturn loaded.then(function () { var values = list(); if (callback) callback.apply(null, values); })["catch"](onError || ${uncaughtErrorHandler});
}; }`,
};

const definitions = perSource(
  "amdDefinitions",
  () => [] as { callee: Range; name?: string; hasList: boolean }[],
);

/** `define(name, list, factory)`, where the first two may each be left out. */
export function walkDefine(
  parser: JavascriptParser,
  settings: RequestSettings,
  call: ES.CallExpression,
): true | undefined {
  const rest = call.arguments.filter((argument) => argument.type !== "SpreadElement");
  if (rest.length === 0 || rest.length > 3 || rest.length < call.arguments.length) return undefined;
  const factory = rest.pop();
  const name = rest.length > 0 ? constantRequest(parser, rest[0]) : undefined;
  const nameNode = name !== undefined || rest.length === 2 ? rest.shift() : undefined;
  const list = rest.at(0);
  const value = list && parser.evaluateExpression(list);
  if (value && !value.isArray() && !value.isConstArray()) return undefined;

  markExportsOpaque(parser);
  addPrelude(parser, DEFINE, [AMD_DEFINER, RuntimeGlobals.module, RuntimeGlobals.exports]);
  if (nameNode) parser.walkExpression(nameNode);
  const requireIndex = list ? walkRequestList(parser, settings, list, DEFINED, name) : 0;
  walkCallback(parser, factory, requireIndex);
  if (name !== undefined && !localModules(parser).has(name)) localModules(parser).set(name, false);
  definitions(parser).push({ callee: rangeOf(call.callee), name, hasList: list !== undefined });
  return true;
}

/** A named module is the file's own, unless the file goes on to request it. That is known only at its end. */
export function writeDefinitions(parser: JavascriptParser): void {
  for (const { callee, name, hasList } of definitions(parser)) {
    const isLocal = name !== undefined && localModules(parser).get(name);
    edit(parser, callee, `${DEFINER}(${hasList}${isLocal ? `, ${JSON.stringify(name)}` : ""})`);
  }
}

/** `require(list, callback, onError)` */
export function walkAmdRequire(
  parser: JavascriptParser,
  settings: RequestSettings,
  call: ES.CallExpression,
): true {
  const [list, callback, ...rest] = call.arguments;
  inSplitPoint(parser, call, AMD_REQUIRE, undefined, () => {
    // The list runs the modules, so it must wait for their chunk.
    edit(parser, list.start, "function () { return ");
    const module = parser.state.module.moduleArgument;
    const owner = { module, exports: `${module}.exports` };
    const requireIndex = walkRequestList(parser, settings, list as ES.Expression, owner);
    edit(parser, list.end, "; }.bind(this)");
    // A parameter by any other name is taken as a plain value, which may be passed on without a warning.
    const parameter = findCallback(callback)?.parameters[requireIndex];
    const isRequire = parameter?.type === "Identifier" && parameter.name === "require";
    walkCallback(parser, callback, isRequire ? requireIndex : -1);
  });
  parser.walkExpressions(rest);
  return true;
}
