import type * as ES from "acorn";
import { parseAssignment, parseExpression } from "./expressions";
import { parseBinding, toPattern } from "./patterns";
import { Allowed, LEXICAL, type Reader, VAR } from "./reader";
import { giveUp } from "./tokenizer";

/** Passes a keyword, and parses the expression in parentheses after it. */
export function parseTest(reader: Reader): ES.Expression {
  reader.next();
  reader.expect("(");
  const test = parseExpression(reader, true);
  reader.expect(")");
  return test;
}

export function parseLoop(reader: Reader): ES.Statement {
  const { start, allowed, scopeMark } = reader;
  let node: ES.Statement;
  reader.allowed |= Allowed.BREAK | Allowed.CONTINUE;
  if (reader.is("for")) node = parseFor(reader);
  else if (reader.eat("do")) {
    const body = reader.grammar.parseStatement(reader);
    const test = reader.is("while") ? parseTest(reader) : giveUp();
    reader.eat(";");
    node = { type: "DoWhileStatement", start, end: reader.lastEnd, body, test };
  } else {
    const test = parseTest(reader);
    const body = reader.grammar.parseStatement(reader);
    node = { type: "WhileStatement", start, end: reader.lastEnd, test, body };
  }
  reader.closeBlock(scopeMark);
  reader.allowed = allowed;
  return node;
}

function parseFor(reader: Reader): ES.Statement {
  const { start } = reader;
  reader.next();
  const isAwait = reader.eat("await");
  if (isAwait) reader.checkAllowed(Allowed.AWAIT);
  reader.expect("(");
  let init: ES.VariableDeclaration | ES.Expression | null = null;
  if (reader.is("let") || reader.is("const") || reader.is("var")) init = parseVariables(reader, false);
  else if (reader.isWord("async")) giveUp();
  else if (!reader.is(";")) init = parseExpression(reader, false);

  if (init !== null && reader.isWord("of")) {
    const left = toLoopTarget(reader, init);
    const right = parseAssignment(reader, true);
    const body = parseAfterHead(reader);
    return { type: "ForOfStatement", start, end: reader.lastEnd, await: isAwait, left, right, body };
  }
  if (isAwait) giveUp();
  if (init !== null && reader.is("in")) {
    const left = toLoopTarget(reader, init);
    const right = parseExpression(reader, true);
    const body = parseAfterHead(reader);
    return { type: "ForInStatement", start, end: reader.lastEnd, left, right, body };
  }
  reader.expect(";");
  const test = reader.is(";") ? null : parseExpression(reader, true);
  reader.expect(";");
  const update = reader.is(")") ? null : parseExpression(reader, true);
  const body = parseAfterHead(reader);
  return { type: "ForStatement", start, end: reader.lastEnd, init, test, update, body };
}

/** Also passes the `in` or `of`. */
function toLoopTarget(
  reader: Reader,
  node: ES.VariableDeclaration | ES.Expression,
): ES.ForInStatement["left"] {
  reader.next();
  if (node.type !== "VariableDeclaration") return toPattern(reader, node, undefined);
  return node.declarations.length === 1 && node.declarations[0].init === null ? node : giveUp();
}

function parseAfterHead(reader: Reader): ES.Statement {
  reader.expect(")");
  return reader.grammar.parseStatement(reader);
}

export function parseJump(reader: Reader): ES.BreakStatement | ES.ContinueStatement {
  const { start } = reader;
  const isBreak = reader.is("break");
  reader.next();
  const label = reader.atStatementEnd() ? null : reader.name();
  if (label === null) reader.checkAllowed(isBreak ? Allowed.BREAK : Allowed.CONTINUE);
  else if (isBreak ? !reader.labels?.has(label.name) : !reader.labels?.get(label.name)) giveUp();
  reader.endStatement();
  return { type: isBreak ? "BreakStatement" : "ContinueStatement", start, end: reader.lastEnd, label };
}

export function parseLabeled(reader: Reader, label: ES.Identifier): ES.LabeledStatement {
  const labels = (reader.labels ??= new Map());
  if (labels.has(label.name)) giveUp();
  reader.next();
  labels.set(label.name, reader.is("for") || reader.is("while") || reader.is("do"));
  const body = reader.grammar.parseStatement(reader);
  labels.delete(label.name);
  return { type: "LabeledStatement", start: label.start, end: reader.lastEnd, body, label };
}

export function parseSwitch(reader: Reader): ES.SwitchStatement {
  const { start, allowed, scopeMark } = reader;
  const discriminant = parseTest(reader);
  const cases: ES.SwitchCase[] = [];
  reader.allowed |= Allowed.BREAK;
  reader.expect("{");
  while (!reader.eat("}")) {
    const caseStart = reader.start;
    const test = reader.eat("case") ? parseExpression(reader, true) : null;
    if (test === null && (!reader.eat("default") || cases.some((earlier) => earlier.test === null))) giveUp();
    reader.expect(":");
    const consequent: ES.Statement[] = [];
    while (!reader.is("case") && !reader.is("default") && !reader.is("}")) {
      consequent.push(reader.grammar.parseListItem(reader, LEXICAL));
    }
    cases.push({ type: "SwitchCase", start: caseStart, end: reader.lastEnd, consequent, test });
  }
  reader.closeBlock(scopeMark);
  reader.allowed = allowed;
  return { type: "SwitchStatement", start, end: reader.lastEnd, discriminant, cases };
}

export function parseTry(reader: Reader): ES.TryStatement {
  const { start } = reader;
  reader.next();
  const block = parseBlock(reader, reader.scopeMark);
  const handler = reader.is("catch") ? parseCatch(reader) : null;
  const finalizer = reader.eat("finally") ? parseBlock(reader, reader.scopeMark) : null;
  if (handler === null && finalizer === null) giveUp();
  return { type: "TryStatement", start, end: reader.lastEnd, block, handler, finalizer };
}

function parseCatch(reader: Reader): ES.CatchClause {
  const { start, scopeMark } = reader;
  reader.next();
  const param = reader.eat("(") ? parseBinding(reader, LEXICAL) : null;
  if (param !== null) reader.expect(")");
  const body = parseBlock(reader, scopeMark);
  return { type: "CatchClause", start, end: reader.lastEnd, param, body };
}

/** The block's scope holds what has been declared since `mark`. */
export function parseBlock(reader: Reader, mark: number): ES.BlockStatement {
  const { start } = reader;
  const body: ES.Statement[] = [];
  reader.expect("{");
  while (!reader.eat("}")) body.push(reader.grammar.parseListItem(reader, LEXICAL));
  reader.closeBlock(mark);
  return { type: "BlockStatement", start, end: reader.lastEnd, body };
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
