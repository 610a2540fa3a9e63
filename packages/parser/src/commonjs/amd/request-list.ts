import { posix } from "node:path";
import type { Range } from "@bundler/diagnostics";
import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../../walker";
import { addComputedRequest } from "../contexts/computed-request";
import { AMDRequireItemDependency } from "../dependencies/require-dependencies";
import { edit } from "../edits";
import { markExportsOpaque } from "../exports/exports-record";
import { constantRequest, requestChoices } from "../constant-requests";
import type { RequestSettings } from "../settings";
import { localModuleExpression } from "../local-amd-modules";

/**
 * Turns a list of requests into a list of their exports, and returns the index of "require" in it. `owner` has the
 * expressions for the module that has the list, and `ownName` the name that it is defined by.
 */
export function walkRequestList(
  parser: JavascriptParser,
  settings: RequestSettings,
  list: ES.Expression,
  owner: Record<"module" | "exports", string>,
  ownName?: string,
): number {
  const addItem = (request: string, range: Range): void => {
    const name = ownName && request.startsWith(".") ? posix.join(posix.dirname(ownName), request) : request;
    const local = localModuleExpression(parser, name);
    if (request === "require") {
      edit(parser, range, RuntimeGlobals.require, [RuntimeGlobals.require]);
    } else if (request === "module" || request === "exports") {
      markExportsOpaque(parser);
      edit(parser, range, owner[request], [RuntimeGlobals.module]);
    } else if (local) {
      edit(parser, range, local);
    } else {
      const dependency = new AMDRequireItemDependency(request, range);
      dependency.optional = parser.scope.inTry;
      parser.state.current.addDependency(dependency);
    }
  };

  if (list.type !== "ArrayExpression") {
    const value = parser.evaluateExpression(list);
    const requests = value.array ?? value.items?.map((item) => item.asString() ?? "") ?? [];
    edit(parser, list, "[");
    for (const request of requests) {
      addItem(request, [list.end, list.end]);
      edit(parser, list.end, ", ");
    }
    edit(parser, list.end, "]");
    return requests.indexOf("require");
  }

  const items = list.elements as ES.Expression[];
  for (const item of items) {
    const choices = requestChoices(parser, item);
    for (const [request, node] of choices?.() ?? []) addItem(request, rangeOf(node));
    if (choices) continue;
    const site = { syntax: "amd require context", range: rangeOf([item.start, item.start]), call: item };
    addComputedRequest(parser, settings, item, site, { mode: "sync", category: "amd" }).suffix = "((";
    edit(parser, item.end, "))");
  }
  return items.findIndex((item) => constantRequest(parser, item) === "require");
}
