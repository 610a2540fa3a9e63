import { RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { edit } from "../commonjs/edits";
import { type MagicComments, readMagicComments } from "../commonjs/magic-comments";
import type { RequestSettings } from "../commonjs/settings";
import { type JavascriptParser, type Operand, rangeOf } from "../walker";
import { URLDependency, type UrlHint } from "./dependencies";
import type { WorkerSettings } from "./workers";

export interface UrlSettings extends WorkerSettings {
  /** Whether a URL that starts no worker brings its file into the build, and whether it then has no origin. */
  assets: boolean | "relative";
  /** Set if a URL that is built from an expression brings in every file that it may name. */
  computed: RequestSettings | undefined;
  /** What generated code calls `import.meta`, if it can use that. */
  importMeta: string | undefined;
}

const NAME = "UrlSyntax";
const workers = () => require("./workers") as typeof import("./workers");

/** `new URL(request, import.meta.url)`, which names a file to emit or a script to start a worker with. */
export function newUrlSyntax(parser: JavascriptParser, settings: UrlSettings): void {
  const { hooks } = parser;
  hooks.new.for("URL").tap(NAME, (node) => {
    const [first, base] = node.arguments;
    const isOwn = isMetaUrl(first) && (!base || isMetaUrl(base));
    if (isOwn) return workers().tryWorker(parser, settings, node, parser.state.module.resource) || undefined;
    if (node.arguments.length !== 2 || first.type === "SpreadElement" || !isMetaUrl(base)) return undefined;

    const comments = readMagicComments(parser, node);
    if (parser.parseCommentOptions(rangeOf(node)).options?.webpackIgnore)
      return leaveToRuntime(parser, settings, first, base);
    const request = fixedRequest(parser, first);
    if (request === undefined) return addFolder(parser, settings, node, comments);
    const hint = hintOf(parser, node, comments);
    if (workers().tryWorker(parser, settings, node, request, hint)) return true;
    return addAsset(parser, settings, node, request, hint);
  });
  hooks.call.for("import.meta.resolve").tap(NAME, (node) => {
    const request = resolvedRequest(parser, node);
    return request === undefined ? undefined : addAsset(parser, settings, node, request);
  });
  hooks.isPure.for("CallExpression").tap(NAME, (node) => {
    return (settings.assets && resolvedRequest(parser, node as ES.CallExpression) !== undefined) || undefined;
  });
  hooks.expression.for("import.meta.url").tap({ name: NAME, stage: -10 }, (node) => {
    return workers().tryWorker(parser, settings, node, parser.state.module.resource) || undefined;
  });
  hooks.isPure.for("NewExpression").tap(NAME, (node) => {
    const { callee, arguments: args } = node as ES.NewExpression;
    if (callee.type !== "Identifier" || callee.name !== "URL" || parser.isVariableDefined("URL"))
      return undefined;
    if (args.length !== 2 || !isMetaUrl(args[1]) || !parser.isPure(args[0], args[0].start)) return undefined;
    return fixedRequest(parser, args[0]) !== undefined || undefined;
  });
}

function addAsset(
  parser: JavascriptParser,
  settings: UrlSettings,
  node: ES.Node,
  request: string,
  hint?: UrlHint,
): true | undefined {
  if (!settings.assets || namesFolder(request)) return undefined;
  const asText = node.type === "CallExpression";
  const dependency = new URLDependency(request, rangeOf(node), settings.assets === "relative", asText);
  dependency.optional = parser.scope.inTry;
  dependency.hint = hint;
  parser.state.current.addDependency(dependency);
  dependency.inPlace = settings.moduleOutput;
  if (dependency.inPlace) parser.state.module.addCodeGenerationDependency(dependency);
  return true;
}

/** The request in `import.meta.resolve("./a")`. */
function resolvedRequest(
  parser: JavascriptParser,
  { callee, arguments: args }: ES.CallExpression,
): string | undefined {
  return args.length === 1 && readsMeta(callee, "resolve") ? fixedRequest(parser, args[0]) : undefined;
}

function isMetaUrl(node: Operand | undefined): boolean {
  return readsMeta(node, "url");
}

function readsMeta(node: Operand | undefined, key: string): boolean {
  if (node?.type !== "MemberExpression" || node.object.type !== "MetaProperty") return false;
  const { property } = node;
  const name = node.computed ? (property as ES.Literal).value : (property as ES.Identifier).name;
  return node.object.meta.name === "import" && name === key;
}

function fixedRequest(parser: JavascriptParser, node: Operand): string | undefined {
  const value = parser.evaluateExpression(node);
  return value.isString() && !value.couldHaveSideEffects() ? value.string : undefined;
}

function namesFolder(request: string): boolean {
  return /^$|(?:^|\/)\.{0,2}$/.test(request) && !/^[a-z][a-z\d+.-]+:|^\/\//i.test(request);
}

/** The URL is then relative to the output, and not to the source. */
function leaveToRuntime(
  parser: JavascriptParser,
  settings: UrlSettings,
  request: ES.Expression,
  base: ES.Node,
): true {
  parser.walkExpression(request);
  if (settings.importMeta) return parser.replace(base, `${settings.importMeta}.url`);
  return parser.replace(base, RuntimeGlobals.baseURI, [RuntimeGlobals.baseURI]);
}

/** Only a request that starts with fixed text says where its files are. Any other is left as it is. */
function addFolder(
  parser: JavascriptParser,
  settings: UrlSettings,
  node: ES.NewExpression,
  comments: MagicComments,
): true | undefined {
  const [request, base] = node.arguments as ES.Expression[];
  if (!settings.assets || !settings.computed) return undefined;
  const value = parser.evaluateExpression(request);
  const prefix = value.isTemplateString() ? value.quasis?.[0] : value.prefix;
  if (!prefix?.string || /^[a-z][a-z\d+.-]+:|^\//i.test(prefix.string)) return undefined;

  const { addComputedRequest } =
    require("../commonjs/contexts/computed-request") as typeof import("../commonjs/contexts/computed-request");
  // `new URL(request, base)` becomes `new URL(context(request, 0), base)`.
  const site = {
    syntax: "new URL() context",
    range: rangeOf([node.callee.start, node.callee.end]),
    call: node,
  };
  const relative = settings.assets === "relative";
  edit(parser, node.callee.start, `${relative ? RuntimeGlobals.relativeUrl : "URL"}(`, [
    relative ? RuntimeGlobals.relativeUrl : RuntimeGlobals.baseURI,
  ]);
  addComputedRequest(parser, settings.computed, request, site, {
    mode: "sync",
    category: "url",
    typePrefix: "new URL()",
    include: comments.webpackInclude,
    exclude: comments.webpackExclude,
  });
  edit(parser, base, "0");
  edit(parser, [node.end - 1, node.end], relative ? "))" : `), ${RuntimeGlobals.baseURI})`);
  return true;
}

function hintOf(parser: JavascriptParser, node: ES.Node, comments: MagicComments): UrlHint | undefined {
  const { options } = parser.parseCommentOptions(rangeOf(node));
  if (!options) return undefined;
  const asked = (order: boolean | number | undefined) => (order === undefined ? undefined : order !== false);
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  return {
    prefetch: asked(comments.webpackPrefetch),
    preload: asked(comments.webpackPreload),
    fetchPriority: comments.webpackFetchPriority,
    as: text(options.webpackAs),
    type: text(options.webpackType),
    media: text(options.webpackMedia),
  };
}
