import { createHash } from "node:crypto";
import { AsyncDependenciesBlock, makePathsRelative, RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { edit } from "../commonjs/edits";
import { type MagicComments, readMagicComments } from "../commonjs/magic-comments";
import { harmonySpecifierTag, type ImportedBinding } from "../esm/esm-state";
import { type JavascriptParser, rangeOf } from "../walker";
import { type UrlHint, WorkerDependency } from "./dependencies";

export interface WorkerSettings {
  /** The callees that start one: `Worker`, `a.b()`, `*local.b()` or `Worker from "module"` without the quotes. */
  workers: string[];
  worklets: string[];
  /** The entry options that workers start from. */
  entryOptions: Record<string, unknown>;
  context: string;
  moduleOutput: boolean;
  /** The target may have no global `Worker`, and Node's stands in for it. */
  nodeWorker: boolean;
}

type Call = ES.CallExpression | ES.NewExpression;

const UNSAFE_KEYS = new Set(["__proto__", "prototype", "constructor"]);

/** If `url` is the first argument of a call that starts a worker, makes the requested script an entry. */
export function tryWorker(
  parser: JavascriptParser,
  settings: WorkerSettings,
  url: ES.Node,
  request: string,
  hint?: UrlHint,
): boolean {
  const call = parentOf(parser.statementPath.at(-1), url) as Call | undefined;
  if (call?.arguments?.[0] !== url) return false;
  const spellings = spellingsOf(parser, call);
  const isListed = (list: string[]): boolean => spellings.some((spelling) => list.includes(spelling));
  const kind = isListed(settings.worklets) ? "worklet" : isListed(settings.workers) ? "worker" : undefined;
  const comments = kind && readMagicComments(parser, call);
  if (!comments || comments.webpackIgnore) return false;

  const entryOptions = entryOptionsOf(parser, settings, call, comments, request);
  // A worklet has no way to load more code.
  if (kind === "worklet") Object.assign(entryOptions, { chunkLoading: false, asyncChunks: false });
  const block = new AsyncDependenciesBlock({ name: entryOptions.name, entryOptions }, rangeOf(call), request);
  const dependency = new WorkerDependency(request, rangeOf(url), kind);
  dependency.hint = hint;
  block.addDependency(dependency);
  parser.state.module.addBlock(block);

  if (kind === "worker") setScriptType(parser, call, settings.moduleOutput);
  if (settings.nodeWorker && spellings[0] === "Worker" && !parser.isVariableDefined("Worker")) {
    if (!importedBinding(parser, "Worker")) {
      edit(parser, call.callee, RuntimeGlobals.workerConstructor, [RuntimeGlobals.workerConstructor]);
    }
  }
  return true;
}

/** The walk keeps no parents, and few sources need one, so it is looked for from the statement down. */
function parentOf(root: ES.Node | undefined, target: ES.Node): ES.Node | undefined {
  for (let node = root; node;) {
    const inner = (Object.values(node).flat() as (ES.Node | null)[]).findLast(
      (child) => typeof child?.type === "string" && child.start <= target.start && child.end >= target.end,
    );
    if (inner === target) return node;
    node = inner ?? undefined;
  }
  return undefined;
}

/** The ways in which the options could name the callee. */
function spellingsOf(parser: JavascriptParser, call: Call): string[] {
  const members: string[] = [];
  let root: ES.AnyNode = call.callee;
  for (;;) {
    if (root.type === "ChainExpression") root = root.expression;
    if (root.type !== "MemberExpression" || root.computed) break;
    members.unshift((root.property as ES.Identifier).name);
    root = root.object;
  }
  if (root.type !== "Identifier") return [];
  const parentheses = call.type === "CallExpression" ? "()" : "";
  const written = [root.name, ...members].join(".") + parentheses;
  const imported = importedBinding(parser, root.name);
  if (imported) {
    const name = [...imported.ids, ...members].join(".") + parentheses;
    return [
      written,
      `${name} from ${imported.source}`,
      `${name} from ${imported.source.replace(/^node:/, "")}`,
    ];
  }
  // `const { Worker } = require("worker_threads")` is as good as the import.
  const isGlobal = !parser.isVariableDefined(root.name) || parser.source.includes("worker_threads");
  return isGlobal
    ? [written, written.replace(/^(?:window|self|globalThis)\./, ""), `*${written}`]
    : [`*${written}`];
}

function importedBinding(parser: JavascriptParser, name: string): ImportedBinding | undefined {
  return parser.getTagData<ImportedBinding>(name, harmonySpecifierTag);
}

function entryOptionsOf(
  parser: JavascriptParser,
  settings: WorkerSettings,
  call: Call,
  comments: MagicComments,
  request: string,
): { name?: string; runtime: string } {
  const given = Object.entries(comments.webpackEntryOptions ?? {}).filter(([key]) => !UNSAFE_KEYS.has(key));
  const options: Record<string, unknown> = { ...settings.entryOptions, ...Object.fromEntries(given) };
  const option = propertyOf(call.arguments[1], "name");
  const named = option && parser.evaluateExpression(option.value as ES.Expression);
  const name = comments.webpackChunkName ?? options.name ?? (named?.isString() ? named.string : undefined);
  const key = name ?? makePathsRelative(settings.context, `${parser.state.module.resource}|${request}`);
  const runtime = createHash("sha256").update(String(key)).digest("hex").slice(0, 20);
  return { runtime, ...options, name: name as string | undefined };
}

function propertyOf(object: ES.AnyNode | undefined, name: string): ES.Property | undefined {
  if (object?.type !== "ObjectExpression") return undefined;
  return object.properties.findLast((property): property is ES.Property => {
    if (property.type !== "Property" || property.computed) return false;
    return ((property.key as ES.Identifier).name ?? (property.key as ES.Literal).value) === name;
  });
}

/** The worker's file is an ES module if the output is, whatever its source was. */
function setScriptType(parser: JavascriptParser, call: Call, isModule: boolean): void {
  const [url, options] = call.arguments;
  const type = isModule ? '"module"' : "undefined";
  if (!options) return isModule ? edit(parser, url.end, `, { type: ${type} }`) : undefined;
  if (options.type === "SpreadElement") return;
  if (options.type === "ObjectExpression" && options.properties.every((part) => part.type === "Property")) {
    const property = propertyOf(options, "type");
    if (!property) return isModule ? edit(parser, options.start + 1, ` type: ${type},`) : undefined;
    if (property.value.type === "Literal") return edit(parser, property.value, type);
  }
  // A shared worker may be given its name in place of options.
  const merge = `Object.assign({}, typeof given == "string" ? { name: given } : given, { type: ${type} })`;
  const comma = parser.source.indexOf(",", url.end);
  edit(parser, [comma, comma + 1], `, (function(given) { return ${merge}; })(`);
  edit(parser, [call.end - 1, call.end], "))");
}
