import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import { type JavascriptParser, rangeOf } from "../../walker";
import {
  ContextDependency,
  type ContextOptions,
  type ContextRequest,
} from "../dependencies/context-dependencies";
import { edit } from "../edits";
import type { RequestSettings } from "../settings";
import { type FixedPiece, type Piece, piecesOf } from "./request-pieces";

/** Where a computed request is made. */
export interface RequestSite {
  syntax: string;
  /** What the context's function replaces. */
  range: Range;
  /** What a message points at. */
  call: ES.Node;
  context?: string;
}

type LoadOptions = Omit<ContextOptions, "recursive" | "regExp">;

/**
 * Bundles every file that a request such as `"./pages/" + name + ".js"` can name. The fixed folder becomes the
 * context, and the request is rewritten to be relative to it.
 */
export function addComputedRequest(
  parser: JavascriptParser,
  settings: RequestSettings,
  request: ES.Expression,
  site: RequestSite,
  options: LoadOptions,
): ContextDependency {
  const pieces = piecesOf(parser, request);
  const isWrapped = pieces.some(isFixed);
  const { critical, ...files } = isWrapped
    ? { ...settings.wrappedContext, ...takeFolder(pieces, settings.wrappedContext.regExp) }
    : settings.expressionContext;
  const dependency = addContext(parser, { ...options, ...files }, site);
  // Many configs silence this warning by its words, in `ignoreWarnings`, so they are a part of the interface.
  if (critical)
    dependency.critical = `${isWrapped ? "a part of " : ""}the request of a dependency is an expression`;
  for (const piece of pieces) {
    if (isFixed(piece)) edit(parser, piece.range, piece.write(piece.text));
    else parser.walkExpression(piece.node);
  }
  return dependency;
}

/** A `require` that is used as a value can be called with anything. */
export function addUnknownRequest(parser: JavascriptParser, settings: RequestSettings, node: ES.Node): true {
  const { critical, ...files } = settings.unknownContext;
  const { inShorthand } = parser.scope;
  if (inShorthand) edit(parser, node.start, `${inShorthand}: `);
  const site = { syntax: "cjs require context", range: rangeOf(node), call: node };
  const dependency = addContext(parser, { mode: "sync", ...files }, site);
  if (critical)
    dependency.critical =
      "require function is used in a way in which dependencies cannot be statically extracted";
  return true;
}

export function addContext(
  parser: JavascriptParser,
  request: ContextRequest,
  site: RequestSite,
): ContextDependency {
  const dependency = new ContextDependency(request, site.range, site.syntax);
  dependency.place = rangeOf(site.call);
  dependency.context = site.context;
  dependency.optional = parser.scope.inTry;
  parser.state.current.addDependency(dependency);
  return dependency;
}

function isFixed(piece: Piece): piece is FixedPiece {
  return "text" in piece;
}

/** Moves the folder and the query out of the pieces' texts, and gives a pattern for what is left. */
function takeFolder(pieces: Piece[], wildcard: RegExp): { request: string; regExp: RegExp } {
  const firstComputed = pieces.findIndex((piece) => !isFixed(piece));
  const lastComputed = pieces.findLastIndex((piece) => !isFixed(piece));
  const head = pieces.slice(0, Math.max(firstComputed, 0)) as FixedPiece[];
  const tail = pieces.slice(lastComputed + 1) as FixedPiece[];

  const prefix = joinTexts(head);
  const slash = prefix.lastIndexOf("/");
  if (slash >= 0) setText(head, `.${prefix.slice(slash)}`);

  const postfix = joinTexts(tail);
  const queryStart = postfix.search(/[?#]/);
  if (queryStart >= 0) setText(tail, postfix.slice(0, queryStart));

  let pattern = "";
  let afterWildcard = false;
  for (const piece of pieces) {
    if (isFixed(piece)) pattern += piece.text.replace(/[\\^$.*+?()[\]{}|/-]/g, "\\$&");
    else if (!afterWildcard) pattern += wildcard.source;
    afterWildcard = !isFixed(piece) || (afterWildcard && piece.text === "");
  }
  const folder = slash >= 0 ? prefix.slice(0, slash) || "/" : ".";
  return {
    request: folder + (queryStart >= 0 ? postfix.slice(queryStart) : ""),
    regExp: new RegExp(`^${pattern}$`),
  };
}

function joinTexts(pieces: FixedPiece[]): string {
  return pieces.map(({ text }) => text).join("");
}

function setText(pieces: FixedPiece[], text: string): void {
  pieces.forEach((piece, index) => (piece.text = index === 0 ? text : ""));
}
