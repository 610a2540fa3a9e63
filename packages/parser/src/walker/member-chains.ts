import type { Range } from "@bundler/diagnostics";
import type * as ES from "acorn";
import type { JavascriptParser } from "./javascript-parser";
import type { Operand } from "./nodes";
import { VariableInfo } from "./variables";

export const CALL_CHAINS = 1;
export const PLAIN_CHAINS = 2;

/** `object.a["b"]`, as far down as its property names are written out. */
export interface MemberChain {
  object: Operand;
  members: string[];
  membersOptionals: boolean[];
  /** For each member, the place of the expression that it is read from. */
  memberRanges: Range[];
}

interface ChainInfo {
  rootInfo: string | VariableInfo;
  name: string;
  getMembers(): string[];
  getMembersOptionals(): boolean[];
  getMemberRanges(): Range[];
}

export interface ExpressionExpressionInfo extends ChainInfo {
  type: "expression";
}

/** A chain that is read from the result of a call: `require("a").b`. */
export interface CallExpressionInfo extends ChainInfo {
  type: "call";
  call: ES.CallExpression;
  calleeName: string;
  getCalleeMembers(): string[];
}

export function memberName({ computed, property }: ES.MemberExpression): string | undefined {
  if (!computed) return property.type === "Identifier" ? property.name : undefined;
  if (property.type === "Literal") return String(property.value);
  const isPlainTemplate = property.type === "TemplateLiteral" && property.expressions.length === 0;
  return isPlainTemplate ? (property.quasis[0].value.cooked ?? undefined) : undefined;
}

export function chainRoot(node: Operand): Operand {
  while (node.type === "MemberExpression" && memberName(node) !== undefined) node = node.object;
  return node;
}

export function extractChain(node: Operand): MemberChain {
  const members: string[] = [];
  const membersOptionals: boolean[] = [];
  const memberRanges: Range[] = [];
  while (node.type === "MemberExpression") {
    const name = memberName(node);
    if (name === undefined) break;
    members.push(name);
    membersOptionals.push(node.optional);
    node = node.object;
    memberRanges.push([node.start, node.end]);
  }
  return {
    object: node,
    members: members.reverse(),
    membersOptionals: membersOptionals.reverse(),
    memberRanges: memberRanges.reverse(),
  };
}

/** What hooks know the root of a chain as, or undefined if it is a plain variable or no variable. */
export function rootInfoOf(parser: JavascriptParser, root: Operand): string | VariableInfo | undefined {
  if (root.type === "MetaProperty") return `${root.meta.name}.${root.property.name}`;
  const name = root.type === "Identifier" ? root.name : root.type === "ThisExpression" ? "this" : undefined;
  if (name === undefined) return undefined;
  const info = parser.variables.get(name);
  if (info === undefined) return name;
  return info instanceof VariableInfo ? info : undefined;
}

/** Whether any hook could care for a chain with this root. It allocates nothing. */
export function isWatched(parser: JavascriptParser, root: Operand): boolean {
  switch (root.type) {
    case "Identifier":
      return parser.variables.slot(root.name).watched;
    case "ThisExpression":
      return parser.thisSlot.watched;
    default:
      return root.type === "MetaProperty";
  }
}

/** The dotted name of a chain whose root is free or stands for a free name. */
export function freeNameOf(rootInfo: string | VariableInfo, members: readonly string[]): string | undefined {
  let name = typeof rootInfo === "string" ? rootInfo : rootInfo.isFree() ? rootInfo.name : undefined;
  if (name !== undefined) for (const member of members) name += `.${member}`;
  return name;
}

export function chainInfo(
  parser: JavascriptParser,
  node: Operand,
  allowed: number,
): ExpressionExpressionInfo | CallExpressionInfo | undefined {
  const root = chainRoot(node);
  const isCall = root.type === "CallExpression";
  if ((allowed & (isCall ? CALL_CHAINS : PLAIN_CHAINS)) === 0) return undefined;
  const rootInfo = rootInfoOf(parser, isCall ? chainRoot(root.callee) : root);
  if (rootInfo === undefined) return undefined;

  const rootName = typeof rootInfo === "string" ? rootInfo : (rootInfo.name ?? "");
  const { members, membersOptionals, memberRanges } = extractChain(node);
  const info: ExpressionExpressionInfo = {
    type: "expression",
    rootInfo,
    name: [rootName, ...members].join("."),
    getMembers: () => members,
    getMembersOptionals: () => membersOptionals,
    getMemberRanges: () => memberRanges,
  };
  if (!isCall) return info;
  const calleeMembers = extractChain(root.callee).members;
  const calleeName = [rootName, ...calleeMembers].join(".");
  const name = [`${calleeName}()`, ...members].join(".");
  return { ...info, type: "call", name, call: root, calleeName, getCalleeMembers: () => calleeMembers };
}

/** The key of the hooks for a whole chain: its dotted name, or a tagged variable that stands alone. */
export function hookKeyOf(parser: JavascriptParser, node: Operand): string | VariableInfo | undefined {
  if (node.type === "ChainExpression") node = node.expression;
  const root = chainRoot(node);
  const rootInfo = isWatched(parser, root) ? rootInfoOf(parser, root) : undefined;
  if (rootInfo === undefined || root === node) return rootInfo;
  return freeNameOf(rootInfo, extractChain(node).members);
}
