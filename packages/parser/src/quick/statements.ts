import type * as ES from "acorn";
import { parseClass } from "./classes";
import { parseJump, parseLabeled, parseLoop, parseSwitch, parseTest, parseTry } from "./control-flow";
import { parseAssignment, parseExpression } from "./expressions";
import { parseFunction } from "./functions";
import { parseBinding } from "./patterns";
import { Allowed, LEXICAL, type Reader, VAR } from "./reader";
import { giveUp } from "./tokenizer";

const ASYNC_FUNCTION = /async[ \t]+function(?![\w$])/y;

/** Parses the statements of a function, from after its opening brace. */
export function parseBody(reader: Reader): ES.Statement[] {
  const body = parseDirectives(reader);
  while (!reader.eat("}")) body.push(parseListItem(reader, VAR));
  return body;
}

export function parseDirectives(reader: Reader): ES.Statement[] {
  const statements: ES.Statement[] = [];
  while (reader.is("string")) {
    const statement = parseStatement(reader) as ES.ExpressionStatement;
    statements.push(statement);
    if (statement.expression.type !== "Literal") break;
    statement.directive = statement.expression.raw?.slice(1, -1);
  }
  return statements;
}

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
      reader.demand(Allowed.RETURN);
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

/** The block's scope holds what has been declared since `mark`. */
export function parseBlock(reader: Reader, mark: number): ES.BlockStatement {
  const { start } = reader;
  const body: ES.Statement[] = [];
  reader.expect("{");
  while (!reader.eat("}")) body.push(parseListItem(reader, LEXICAL));
  reader.closeBlock(mark);
  return { type: "BlockStatement", start, end: reader.lastEnd, body };
}

function parseVariableStatement(reader: Reader): ES.VariableDeclaration {
  const node = parseVariables(reader, true);
  reader.endStatement();
  node.end = reader.lastEnd;
  return node;
}

export function parseVariables(reader: Reader, allowIn: boolean): ES.VariableDeclaration {
  const { start } = reader;
  const kind = reader.token as "var" | "let" | "const";
  const declarations: ES.VariableDeclarator[] = [];
  reader.next();
  do {
    const id = parseBinding(reader, kind === "var" ? VAR : LEXICAL);
    const init = reader.eat("=") ? parseAssignment(reader, allowIn) : null;
    const needsValue = init === null && (kind === "const" || id.type !== "Identifier");
    if (needsValue && (allowIn || !(reader.is("in") || reader.isWord("of")))) giveUp();
    declarations.push({ type: "VariableDeclarator", start: id.start, end: reader.lastEnd, id, init });
  } while (reader.eat(","));
  return { type: "VariableDeclaration", start, end: reader.lastEnd, declarations, kind };
}
