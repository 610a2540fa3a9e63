import type * as ES from "acorn";
import { parseBindingList, toElement } from "./patterns";
import { Allowed, PARAMETER, type Reader, VAR } from "./reader";
import { giveUp } from "./tokenizer";

const IN_ANY_FUNCTION = Allowed.RETURN | Allowed.ARGUMENTS | Allowed.NEW_TARGET;
const SHARED_BY_ARROWS = Allowed.ARGUMENTS | Allowed.NEW_TARGET | Allowed.SUPER_PROPERTY | Allowed.SUPER_CALL;
const AFTER_ARROWS = new Set([")", ",", ";", "}", "]", ":", "end"]);

type FunctionType = "FunctionDeclaration" | "FunctionExpression";

/** Parses from the word `function`. `kind` is how its name is declared, if it is. */
export function parseFunction(
  reader: Reader,
  type: FunctionType,
  start: number,
  isAsync: boolean,
  kind: number | undefined,
): ES.Function {
  reader.next();
  const generator = reader.eat("*");
  const id = reader.is("(") ? null : parseOwnName(reader, kind);
  return parseFromParameters(reader, type, start, id, generator, isAsync, 0);
}

/** The name of a function or class. That of an expression has a scope to itself. */
export function parseOwnName(reader: Reader, kind: number | undefined): ES.Identifier {
  const id = reader.binding(kind ?? PARAMETER);
  if (kind === undefined) reader.scopeMark--;
  return id;
}

export function parseMethod(reader: Reader, modifier: string, allowed: number): ES.FunctionExpression {
  const node = parseFromParameters(
    reader,
    "FunctionExpression",
    reader.start,
    null,
    modifier === "*" || modifier === "async*",
    modifier === "async" || modifier === "async*",
    allowed | Allowed.SUPER_PROPERTY,
  );
  const { params } = node;
  if (modifier === "get" && params.length > 0) giveUp();
  if (modifier === "set" && (params.length !== 1 || params[0].type === "RestElement")) giveUp();
  return node as ES.FunctionExpression;
}

function parseFromParameters(
  reader: Reader,
  type: FunctionType,
  start: number,
  id: ES.Identifier | null,
  generator: boolean,
  isAsync: boolean,
  alsoAllowed: number,
): ES.Function {
  const { allowed, labels, lastAwaitOrYield, scopeMark } = reader;
  reader.labels = undefined;
  reader.allowed = IN_ANY_FUNCTION | alsoAllowed;
  reader.expect("(");
  const params = parseBindingList(reader, PARAMETER, ")") as ES.Pattern[];
  reader.allowed |= (generator ? Allowed.YIELD : 0) | (isAsync ? Allowed.AWAIT : 0);
  const body = parseFunctionBody(reader, params);
  reader.closeFunction(scopeMark);
  reader.allowed = allowed;
  reader.labels = labels;
  reader.lastAwaitOrYield = lastAwaitOrYield;
  return { type, start, end: reader.lastEnd, id, expression: false, generator, async: isAsync, params, body };
}

/** Parses from the arrow. `items` are the parameters, read as expressions. */
export function parseArrow(
  reader: Reader,
  start: number,
  items: ES.AnyNode[],
  isAsync: boolean,
): ES.ArrowFunctionExpression {
  const { allowed, labels, lastAwaitOrYield, scopeMark } = reader;
  if (reader.afterNewline || lastAwaitOrYield >= start) giveUp();
  reader.expect("=>");
  const params: ES.Pattern[] = [];
  for (const item of items) params.push(toElement(reader, item, PARAMETER));
  reader.labels = undefined;
  reader.allowed = (allowed & SHARED_BY_ARROWS) | Allowed.RETURN | (isAsync ? Allowed.AWAIT : 0);
  const expression = !reader.is("{");
  const body = expression ? reader.grammar.parseAssignment(reader, true) : parseFunctionBody(reader, params);
  reader.closeFunction(scopeMark);
  reader.allowed = allowed;
  reader.labels = labels;
  reader.lastAwaitOrYield = lastAwaitOrYield;
  // The callers would take it as an operand of whatever follows.
  const startsStatement = reader.afterNewline && reader.isAnyWord() && reader.lexeme.precedence === 0;
  if (!startsStatement && !AFTER_ARROWS.has(reader.token)) giveUp();
  const end = reader.lastEnd;
  return {
    type: "ArrowFunctionExpression",
    start,
    end,
    id: null,
    expression,
    generator: false,
    async: isAsync,
    params,
    body,
  };
}

function parseFunctionBody(reader: Reader, params: ES.Pattern[]): ES.BlockStatement {
  const { start } = reader;
  reader.expect("{");
  const hasDirective = reader.is("string");
  if (hasDirective && params.some(({ type }) => type !== "Identifier")) giveUp();
  const body = parseBody(reader);
  return { type: "BlockStatement", start, end: reader.lastEnd, body };
}

/** Parses the statements of a function, from after its opening brace. */
export function parseBody(reader: Reader): ES.Statement[] {
  const body = parseDirectives(reader);
  while (!reader.eat("}")) body.push(reader.grammar.parseListItem(reader, VAR));
  return body;
}

export function parseDirectives(reader: Reader): ES.Statement[] {
  const statements: ES.Statement[] = [];
  while (reader.is("string")) {
    const statement = reader.grammar.parseStatement(reader) as ES.ExpressionStatement;
    statements.push(statement);
    if (statement.expression.type !== "Literal") break;
    statement.directive = statement.expression.raw?.slice(1, -1);
  }
  return statements;
}
