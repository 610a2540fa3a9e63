import type { Range } from "@bundler/diagnostics";
import { AsyncDependenciesBlock, type BlockGroupOptions, RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, getImportAttributes, rangeOf } from "../walker";
import { constantRequest } from "./constant-requests";
import { type ExportUses, createUses } from "./dependencies/export-uses";
import {
  ImportDependency,
  ImportEagerDependency,
  ImportWeakDependency,
} from "./dependencies/import-dependencies";
import { TAP, edit } from "./edits";
import { usesOfCall, usesOfCallback } from "./follow-uses";
import { type MagicComments, loadingHints, readMagicComments } from "./magic-comments";
import { loadComputedRequests } from "./require-call";
import type { RequestSettings } from "./settings";

export interface ImportCallSettings extends RequestSettings {
  /** What applies where a call has no comment of its own. */
  mode: NonNullable<MagicComments["webpackMode"]>;
  prefetch: boolean | number;
  preload: boolean | number;
  fetchPriority: BlockGroupOptions["fetchPriority"] | false;
}

/** `import(request)` */
export function importCallSyntax(parser: JavascriptParser, settings: ImportCallSettings): void {
  parser.hooks.importCall.tap(TAP, (call, thenCall) => {
    const comments = readMagicComments(parser, call);
    if (comments.webpackIgnore) return undefined;
    const callback =
      settings.tracksUses && thenCall ? usesOfCallback(parser, thenCall.arguments[0]) : undefined;
    const followed =
      callback?.uses ??
      (settings.tracksUses && isAwaited(parser, call) ? usesOfCall(parser, call) : undefined);
    addImport(parser, settings, call, comments, chooseUses(parser, call, comments, followed));
    callback?.walk();
    if (thenCall) parser.walkExpressions(thenCall.arguments.slice(callback ? 1 : 0));
    return true;
  });
}

/** Options that aren't plain data are still evaluated and checked. Returns the part of the call that is left to replace. */
function keepComputedOptions(parser: JavascriptParser, call: ES.ImportExpression): Range {
  const { options } = call;
  if (!options || isTableOfStrings(options, 2)) return rangeOf(call);
  parser.replace([call.start, options.start], `${RuntimeGlobals.checkImportOptions}((`, [
    RuntimeGlobals.checkImportOptions,
  ]);
  parser.walkExpression(options);
  edit(parser, options.end, ")).then(function() { return ");
  edit(parser, call.end, "; })");
  return [options.end, call.end];
}

function isTableOfStrings(node: ES.AnyNode, depth: number): boolean {
  if (depth === 0) return node.type === "Literal" && typeof node.value === "string";
  return (
    node.type === "ObjectExpression" &&
    node.properties.every(
      (entry) => entry.type === "Property" && !entry.computed && isTableOfStrings(entry.value, depth - 1),
    )
  );
}

/** A pattern that is given the promise itself takes nothing from the module. */
function isAwaited({ source }: JavascriptParser, call: ES.Node): boolean {
  return /await[\s(]*$|\*\/\s*$/.test(source.slice(Math.max(0, call.start - 80), call.start));
}

function chooseUses(
  parser: JavascriptParser,
  call: ES.Node,
  { webpackExports }: MagicComments,
  followed: ExportUses | undefined,
): ExportUses | undefined {
  if (webpackExports === undefined) return followed;
  if (!followed) return createUses([webpackExports].flat().map((name) => [name]));
  const message = "`webpackExports` is not needed here, because the code shows which exports are used.";
  parser.warn(message, call, { code: "magic-comment", hint: "Remove the comment." });
  return followed;
}

/** `keyword` is what a context replaces: `import`, or `System.import`. */
export function addImport(
  parser: JavascriptParser,
  settings: ImportCallSettings,
  call: ES.ImportExpression,
  comments: MagicComments,
  uses?: ExportUses,
  keyword = rangeOf([call.start, call.start + "import".length]),
): void {
  const { webpackMode: mode = settings.mode, webpackChunkName: name } = comments;
  const { webpackPrefetch = settings.prefetch, webpackPreload = settings.preload } = comments;
  const groupOptions = loadingHints(
    webpackPrefetch,
    webpackPreload,
    comments.webpackFetchPriority ?? settings.fetchPriority,
  );
  const attributes = getImportAttributes(call);
  const request = constantRequest(parser, call.source);
  if (comments.webpackEntryOptions) {
    parser.warn("`webpackEntryOptions` applies to workers, and not to import().", call, {
      code: "magic-comment",
    });
  }

  if (request === undefined) {
    const site = { syntax: `import() context ${mode}`, range: keyword, call };
    loadComputedRequests().addComputedRequest(parser, settings, call.source, site, {
      mode: mode === "weak" ? "async-weak" : mode,
      chunkName: name,
      groupOptions,
      include: comments.webpackInclude,
      exclude: comments.webpackExclude,
      namespaceObject: parser.state.module.buildMeta.strictHarmonyModule ? "strict" : true,
      typePrefix: "import()",
      category: "esm",
      uses,
      attributes,
    });
    if (call.options) parser.walkExpression(call.options);
    return;
  }

  const Class =
    mode === "eager" ? ImportEagerDependency : mode === "weak" ? ImportWeakDependency : ImportDependency;
  const dependency = new Class(request, keepComputedOptions(parser, call), uses, attributes);
  dependency.optional = parser.scope.inTry;
  if (Class !== ImportDependency) return parser.state.current.addDependency(dependency);
  const block = new AsyncDependenciesBlock({ ...groupOptions, name }, rangeOf(call), request);
  block.addDependency(dependency);
  parser.state.current.addBlock(block);
}
