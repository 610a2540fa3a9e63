import type * as ES from "acorn";
import type { JavascriptParser } from "./javascript-parser";

/** Code that starts with one of these continues the line before it, unless that ends in a semicolon. */
const CONTINUES = /^(?:\s|\/\*[^]*?\*\/)*(?:[([`+-]|\/(?![*/]))/;
const NEXT_CONTINUES = /(?:\s|\/\*[^]*?\*\/|\/\/.*$)*(.?)/my;

/** Whether a semicolon is inserted at an offset: the current statement's start or its end. */
export function isAsiPosition(parser: JavascriptParser, offset: number): boolean {
  const stated = parser.semicolons.get(offset);
  if (stated !== undefined) return stated;
  const statement = parser.statementPath.at(-1);
  if (statement === undefined) return false;
  if (offset === statement.end) return endsOpen(statement, parser.source);
  const previous = parser.prevStatement;
  if (offset !== statement.start || previous === undefined) return false;
  return parser.semicolons.get(previous.end) ?? endsOpen(previous, parser.source);
}

/** Adds the spaces and semicolons that keep `code` apart from its neighbours when it replaces a range. */
export function separate(parser: JavascriptParser, start: number, end: number, code: string): string {
  const { source } = parser;
  if (isWordAt(source, start - 1) && isWordAt(code, 0)) code = ` ${code}`;
  if (isWordAt(source, end) && isWordAt(code, code.length - 1)) code += " ";
  if (isAsiPosition(parser, start) && CONTINUES.test(code)) code = `;${code}`;
  if (isAsiPosition(parser, end) && isFollowedByContinuableToken(source, end)) code += ";";
  return code;
}

function isWordAt(text: string, offset: number): boolean {
  return /[\w$]/.test(text.charAt(offset));
}

export function isFollowedByContinuableToken(source: string, offset: number): boolean {
  NEXT_CONTINUES.lastIndex = offset;
  const next = NEXT_CONTINUES.exec(source)?.[1];
  return Boolean(next) && "([`+-/".includes(next as string);
}

/** Whether a statement needs a semicolon and has none. */
function endsOpen(node: ES.AnyNode, source: string): boolean {
  if (source[node.end - 1] === ";") return false;
  switch (node.type) {
    case "IfStatement":
      return endsOpen(node.alternate ?? node.consequent, source);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "WithStatement":
    case "LabeledStatement":
      return endsOpen(node.body, source);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return !node.declaration || endsOpen(node.declaration, source);
    case "BlockStatement":
    case "SwitchStatement":
    case "TryStatement":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return false;
    default:
      return true;
  }
}
