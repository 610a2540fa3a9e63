import type { Range } from "@bundler/diagnostics";
import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../../walker";
import { addPrelude, edit, perSource } from "../edits";
import { giveUpExports } from "../exports/exports-record";
import { constantRequest } from "../require-call";
import type { RequestSettings } from "../settings";
import { type Loader, inSplitPoint, walkCallback } from "../split-points";
import { LOCAL_MODULES, localModules } from "./local-modules";
import { walkRequestList } from "./request-list";

const { require: REQUIRE, uncaughtErrorHandler } = RuntimeGlobals;

/** The module that is being defined. A call's list is evaluated after its callee, which sets this. */
const CURRENT = "__webpack_amd_module__";

const DEFINE = `var ${LOCAL_MODULES} = {}, ${CURRENT}, __webpack_define__ = function (hasList, local) {
\tvar own = ${CURRENT} = local === undefined ? module : (${LOCAL_MODULES}[local] = { id: local, exports: {} });
\treturn function () {
\t\tvar value = arguments[arguments.length - 1];
\t\tif (typeof value === "function") value = value.apply(own.exports, hasList ? arguments[arguments.length - 2] : [${REQUIRE}, own.exports, own]);
\t\tif (value !== undefined) own.exports = value;
\t};
};
`;

const AMD_REQUIRE: Loader = {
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

  giveUpExports(parser);
  addPrelude(parser, DEFINE, [REQUIRE, RuntimeGlobals.module]);
  if (nameNode) parser.walkExpression(nameNode);
  const requireIndex = list ? walkRequestList(parser, settings, list, CURRENT, name) : 0;
  walkCallback(parser, factory, requireIndex);
  if (name !== undefined && !localModules(parser).has(name)) localModules(parser).set(name, false);
  definitions(parser).push({ callee: rangeOf(call.callee), name, hasList: list !== undefined });
  return true;
}

/** A named module is the file's own, unless the file goes on to request it. That is known only at its end. */
export function writeDefinitions(parser: JavascriptParser): void {
  for (const { callee, name, hasList } of definitions(parser)) {
    const isLocal = name !== undefined && localModules(parser).get(name);
    edit(parser, callee, `__webpack_define__(${hasList}${isLocal ? `, ${JSON.stringify(name)}` : ""})`);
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
    const requireIndex = walkRequestList(
      parser,
      settings,
      list as ES.Expression,
      parser.state.module.moduleArgument,
    );
    edit(parser, list.end, "; }.bind(this)");
    walkCallback(parser, callback, requireIndex);
  });
  parser.walkExpressions(rest);
  return true;
}
