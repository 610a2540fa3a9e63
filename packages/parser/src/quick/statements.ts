import type * as ES from "acorn";
import { parseClass } from "./classes";
import {
  parseBlock,
  parseJump,
  parseLabeled,
  parseLoop,
  parseSwitch,
  parseTest,
  parseTry,
  parseVariables,
} from "./control-flow";
import { parseExpression } from "./expressions";
import { parseFunction } from "./functions";
import { Allowed, type Reader } from "./reader";
import { giveUp } from "./tokenizer";

const ASYNC_FUNCTION = /async[ \t]+function(?![\w$])/y;

/** A statement or a declaration. `functionKind` is how a function is declared at this place. */
export function parseListItem(reader: Reader, functionKind: number): ES.Statement {
  const declaration = parseDeclaration(reader, functionKind);
  if (declaration === undefined) return parseStatement(reader);
  return declaration.type === "VariableDeclaration" || declaration.id ? declaration : giveUp();
}

/** Gives `undefined` if none starts here. A function or class may lack its name. */
export function parseDeclaration(reader: Reader, functionKind: number): ES.Declaration | undefined {
  const { start } = reader;
  switch (reader.token) {
    case "name":
      if (!atAsyncFunction(reader)) return undefined;
      reader.next();
      return parseFunction(reader, "FunctionDeclaration", start, true, functionKind) as ES.Declaration;
    case "const":
    case "let":
    case "var":
      return parseVariableStatement(reader);
    case "function":
      return parseFunction(reader, "FunctionDeclaration", start, false, functionKind) as ES.Declaration;
    case "class":
      return parseClass(reader, "ClassDeclaration") as ES.Declaration;
    default:
      return undefined;
  }
}

function atAsyncFunction(reader: Reader): boolean {
  if (!reader.isWord("async")) return false;
  ASYNC_FUNCTION.lastIndex = reader.start;
  return ASYNC_FUNCTION.test(reader.source);
}

export function parseStatement(reader: Reader): ES.Statement {
  const { start } = reader;
  switch (reader.token) {
    case "name":
    case "this":
      break;
    case "if":
      return parseIf(reader);
    case "{":
      return parseBlock(reader, reader.scopeMark);
    case "return": {
      reader.checkAllowed(Allowed.RETURN);
      reader.next();
      const argument = reader.atStatementEnd() ? null : parseExpression(reader, true);
      reader.endStatement();
      return { type: "ReturnStatement", start, end: reader.lastEnd, argument };
    }
    case "var":
      return parseVariableStatement(reader);
    case "for":
    case "while":
    case "do":
      return parseLoop(reader);
    case "break":
    case "continue":
      return parseJump(reader);
    case "switch":
      return parseSwitch(reader);
    case "try":
      return parseTry(reader);
    case "throw": {
      reader.next();
      const argument = reader.afterNewline ? giveUp() : parseExpression(reader, true);
      reader.endStatement();
      return { type: "ThrowStatement", start, end: reader.lastEnd, argument };
    }
    case ";":
      reader.next();
      return { type: "EmptyStatement", start, end: reader.lastEnd };
    case "debugger":
      reader.next();
      reader.endStatement();
      return { type: "DebuggerStatement", start, end: reader.lastEnd };
    case "function":
    case "class":
      giveUp();
  }
  refuseAsyncFunction(reader);
  const expression = parseExpression(reader, true);
  if (reader.is(":") && expression.type === "Identifier" && expression.start === start) {
    return parseLabeled(reader, expression);
  }
  reader.endStatement();
  return { type: "ExpressionStatement", start, end: reader.lastEnd, expression };
}

/** Where an expression must not start with `async function`, which a comment between the words could hide. */
export function refuseAsyncFunction(reader: Reader): void {
  if (!reader.isWord("async")) return;
  if (atAsyncFunction(reader) || /^\s*(?:\/|$)/.test(reader.source.slice(reader.end, reader.end + 80)))
    giveUp();
}

function parseIf(reader: Reader): ES.IfStatement {
  const { start } = reader;
  const test = parseTest(reader);
  const consequent = parseStatement(reader);
  const alternate = reader.eat("else") ? parseStatement(reader) : null;
  return { type: "IfStatement", start, end: reader.lastEnd, test, consequent, alternate };
}

function parseVariableStatement(reader: Reader): ES.VariableDeclaration {
  const node = parseVariables(reader, true);
  reader.endStatement();
  node.end = reader.lastEnd;
  return node;
}
