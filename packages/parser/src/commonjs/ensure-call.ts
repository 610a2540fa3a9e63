import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../walker";
import { constantOf } from "./contexts/context-calls";
import { RequireEnsureItemDependency, RequireIncludeDependency } from "./dependencies/require-dependencies";
import { edit } from "./edits";
import { type SplitPointCallee, findCallback, inSplitPoint, walkCallback } from "./split-points";

const ENSURE: SplitPointCallee = {
  syntax: "require.ensure",
  name: "__webpack_ensure__",
  code: `function (loaded) { return function (_, callback, onError) {
\treturn loaded.then(callback.bind(null, ${RuntimeGlobals.require}))["catch"](typeof onError === "function" ? onError : ${RuntimeGlobals.uncaughtErrorHandler});
}; }`,
};

/** `require.ensure(requests, callback, onError, chunkName)`, where the last two may each be left out. */
export function walkEnsure(parser: JavascriptParser, call: ES.CallExpression): true | undefined {
  const [list, callback, ...rest] = call.arguments;
  if (!callback || rest.length > 2) return undefined;
  const requests = [constantOf(parser, list)].flat();
  if (!requests.every((request) => typeof request === "string")) return undefined;
  const chunkName = constantOf(parser, rest.at(-1) ?? null);
  if (rest.length === 2 && typeof chunkName !== "string") return undefined;

  const isInPlace = findCallback(callback) !== undefined;
  edit(parser, list, "0");
  inSplitPoint(parser, call, ENSURE, typeof chunkName === "string" ? chunkName : undefined, () => {
    for (const request of requests)
      parser.state.current.addDependency(new RequireEnsureItemDependency(request, rangeOf(list)));
    if (isInPlace) walkCallback(parser, callback, 0);
  });
  // These run whether or not the chunk has loaded.
  parser.walkExpressions(isInPlace ? rest : [callback, ...rest]);
  return true;
}

/** `require.include(request)` */
export function walkInclude(parser: JavascriptParser, call: ES.CallExpression): true | undefined {
  const request = call.arguments.length === 1 ? constantOf(parser, call.arguments[0]) : undefined;
  if (typeof request !== "string") return undefined;
  parser.state.current.addDependency(new RequireIncludeDependency(request, rangeOf(call)));
  return parser.replace(call, "undefined");
}
