import { dirname, isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { RuntimeGlobals, parseResource } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type ImportedBinding, harmonySpecifierTag } from "../esm/esm-state";
import { type JavascriptParser, type Operand, evaluateToString, expressionIsUnsupported } from "../walker";
import { extractChain } from "../walker/member-chains";
import { constantRequest } from "./constant-requests";
import { TAP, edit } from "./edits";
import { type RequireFunction, walkRequireCall, walkResolveCall } from "./require-call";
import { CACHE_REQUIREMENTS } from "./require-syntax";
import type { RequestSettings } from "./settings";

export interface CreateRequireSettings extends RequestSettings {
  exportName: string;
  /** The requests of the module that exports the function. */
  sources: string[];
}

/** Tags a variable that holds a `require` from `createRequire`, with its `RequireFunction`. */
const createdRequireTag = Symbol("require made by createRequire");

/**
 * Bundles what is requested through `createRequire(import.meta.url)`. The real function is still made, and serves
 * the uses that can't be followed.
 */
export function createRequireSyntax(parser: JavascriptParser, settings: CreateRequireSettings): void {
  const { hooks } = parser;
  const current = () => parser.currentTagData as RequireFunction;

  const isCreateRequire = (node: Operand): boolean => {
    const { object, members } = extractChain(node);
    const binding =
      object.type === "Identifier" && parser.getTagData<ImportedBinding>(object.name, harmonySpecifierTag);
    if (!binding || !settings.sources.includes(binding.source)) return false;
    return [...binding.ids, ...members].filter((id) => id !== "default").join() === settings.exportName;
  };

  const createdBy = (node: Operand | null | undefined): RequireFunction | undefined => {
    if (node?.type !== "CallExpression" || node.arguments.length !== 1 || !isCreateRequire(node.callee))
      return undefined;
    const context = folderOf(parser, node.arguments[0]);
    return context === undefined ? undefined : { parser, settings, context };
  };

  const walkCall = (requirer: RequireFunction, call: ES.CallExpression, members: string[]) => {
    if (members.length === 0) return walkRequireCall(requirer, call);
    return members.join() === "resolve" ? walkResolveCall(requirer, call, false) : undefined;
  };
  const walkCache = (node: ES.Node, members: string[]) =>
    members.join() === "cache"
      ? parser.replace(node, RuntimeGlobals.moduleCache, CACHE_REQUIREMENTS)
      : undefined;

  hooks.preDeclarator.tap(TAP, ({ id, init }) => {
    const requirer = id.type === "Identifier" && createdBy(init);
    if (!requirer) return;
    parser.defineVariable(id.name);
    parser.tagVariable(id.name, createdRequireTag, requirer);
  });
  hooks.callMemberChain
    .for(createdRequireTag)
    .tap(TAP, (call, members) => walkCall(current(), call, members));
  hooks.expressionMemberChain.for(createdRequireTag).tap(TAP, (node, members) => {
    if (members[0] !== "main") return walkCache(node, members);
    return expressionIsUnsupported(parser, "require.main is not supported with createRequire.")(node);
  });
  hooks.expression.for(createdRequireTag).tap(TAP, (node) => {
    if (/^\s*\??\./.test(parser.source.slice(node.end, node.end + 20))) return;
    parser.warn("Critical dependency: what is requested through this use of require is not bundled.", node, {
      code: "critical-dependency",
    });
  });

  const early = { name: TAP, stage: -10 };
  hooks.callMemberChainOfCallMemberChain.for(harmonySpecifierTag).tap(early, (call, _, creation, members) => {
    const requirer = createdBy(creation);
    return requirer && walkCall(requirer, call, members);
  });
  hooks.memberChainOfCallMemberChain.for(harmonySpecifierTag).tap(early, (node, _, creation, members) => {
    return createdBy(creation) && walkCache(node, members);
  });
  hooks.callMemberChain.for(harmonySpecifierTag).tap(early, (call) => {
    const requirer = createdBy(call);
    const [argument] = call.arguments;
    if (!requirer || argument.type !== "NewExpression") return undefined;
    // The URL names a folder to resolve from, and is no asset.
    parser.walkExpression(call.callee);
    edit(parser, argument, JSON.stringify(`${pathToFileURL(requirer.context ?? "").href}/`));
    return true;
  });

  const isFunction = ({ argument }: ES.UnaryExpression) => isCreateRequire(argument);
  for (const [tag, applies] of [
    [createdRequireTag, () => true],
    [harmonySpecifierTag, isFunction],
  ] as const) {
    hooks.evaluateTypeof
      .for(tag)
      .tap(early, (node) => (applies(node) ? evaluateToString("function")(node) : undefined));
    hooks.typeof
      .for(tag)
      .tap(early, (node) => (applies(node) ? parser.replace(node, '"function"') : undefined));
  }
}

/** The folder of the path or the file URL that `createRequire` is given. */
function folderOf(parser: JavascriptParser, node: Operand): string | undefined {
  const location = locationOf(parser, node);
  if (location === undefined) return undefined;
  const path = location.startsWith("file:") ? fileURLToPath(location) : location;
  return isAbsolute(path) ? dirname(`${path}_`) : undefined;
}

function locationOf(parser: JavascriptParser, node: Operand | undefined): string | undefined {
  if (!node) return undefined;
  if (parser.getNameForExpression(node)?.name === "import.meta.url") {
    const { path } = parseResource(parser.state.module.resource);
    return isAbsolute(path) ? pathToFileURL(path).href : undefined;
  }
  if (node.type !== "NewExpression") return constantRequest(parser, node as ES.Expression);
  if (parser.getNameForExpression(node.callee)?.name !== "URL") return undefined;
  const [url, base] = [locationOf(parser, node.arguments[0]), locationOf(parser, node.arguments[1])];
  return url !== undefined && URL.canParse(url, base) ? new URL(url, base).href : undefined;
}
