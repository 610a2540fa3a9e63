import { AsyncDependenciesBlock, RuntimeGlobals } from "@bundler/module-graph";
import type * as ES from "acorn";
import { type JavascriptParser, type Operand, rangeOf } from "../walker";
import { memberName } from "../walker/member-chains";
import { walkFunction } from "../walker/walk-functions";
import { ChunkLoadDependency } from "./dependencies/edit-dependencies";
import { addPrelude } from "./edits";

type FunctionNode = ES.FunctionExpression | ES.ArrowFunctionExpression;

/** A function that takes the promise of a split point's chunks, and gives what the source's callee would be. */
export interface SplitPointCallee {
  syntax: string;
  name: string;
  code: string;
}

/** Makes a call a split point. What `walk` finds is put in its chunk. */
export function inSplitPoint(
  parser: JavascriptParser,
  call: ES.CallExpression,
  loader: SplitPointCallee,
  chunkName: string | undefined,
  walk: () => void,
): void {
  const { state } = parser;
  const outer = state.current;
  const block = new AsyncDependenciesBlock({ name: chunkName }, rangeOf(call));
  addPrelude(parser, `var ${loader.name} = ${loader.code};\n`, [
    RuntimeGlobals.require,
    RuntimeGlobals.uncaughtErrorHandler,
  ]);
  block.addDependency(new ChunkLoadDependency(rangeOf(call.callee), loader.name, loader.syntax));
  outer.addBlock(block);
  state.current = block;
  walk();
  state.current = outer;
}

/** A function that is written in place, perhaps bound. */
export interface Callback {
  body: FunctionNode;
  /** The parameters that the caller fills. */
  parameters: ES.Pattern[];
  /** The expressions around the function. */
  others: Operand[];
}

export function findCallback(node: Operand | undefined): Callback | undefined {
  if (isFunction(node)) return { body: node, parameters: node.params, others: [] };
  if (node?.type !== "CallExpression") return undefined;
  const { callee, arguments: others } = node;
  if (callee.type === "MemberExpression" && memberName(callee) === "bind" && isFunction(callee.object)) {
    return {
      body: callee.object,
      parameters: callee.object.params.slice(Math.max(0, others.length - 1)),
      others,
    };
  }
  // CoffeeScript binds with `(function (_this) { return function () {}; })(this)`.
  if (callee.type !== "FunctionExpression" || callee.body.body.length !== 1) return undefined;
  const [statement] = callee.body.body;
  const isWrapper =
    others.length === 1 && others[0].type === "ThisExpression" && statement.type === "ReturnStatement";
  const body = isWrapper ? statement.argument : undefined;
  return isFunction(body) ? { body, parameters: body.params, others } : undefined;
}

function isFunction(node: Operand | null | undefined): node is FunctionNode {
  return node?.type === "FunctionExpression" || node?.type === "ArrowFunctionExpression";
}

/** Walks an expression that will be called with `require` as its argument at `requireIndex`. */
export function walkCallback(
  parser: JavascriptParser,
  node: Operand | undefined,
  requireIndex: number,
): void {
  const callback = findCallback(node);
  if (!callback) return node && parser.walkExpression(node);
  parser.walkExpressions(callback.others);
  const parameter = callback.parameters[requireIndex];
  walkFunction(
    parser,
    callback.body,
    parameter?.type === "Identifier" ? new Map([[parameter.name, "require"]]) : undefined,
  );
}
