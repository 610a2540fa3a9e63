import type * as ES from "acorn";
import { parseClass } from "./classes";
import { parseArrow, parseFunction } from "./functions";
import { parseLiteral, parseNumber, parseRegularExpression, parseString, parseTemplate } from "./literals";
import { parseArguments, parseItem, parseObject } from "./objects";
import { Allowed, type Reader } from "./reader";
import { giveUp } from "./tokenizer";

/** The cases are in the order of how often they occur. */
export function parsePrimary(reader: Reader): ES.Expression {
  const { start, end } = reader;
  switch (reader.token) {
    case "name":
      return parseName(reader);
    case "this":
      reader.next();
      return { type: "ThisExpression", start, end };
    case "number":
      return parseNumber(reader);
    case "string":
      return parseString(reader);
    case "(":
      return parseParentheses(reader);
    case "null":
      return parseLiteral(reader, null);
    case "true":
    case "false":
      return parseLiteral(reader, reader.is("true"));
    case "{":
      return parseObject(reader);
    case "[":
      return parseArray(reader);
    case "new":
      return parseNew(reader);
    case "function":
      return parseFunction(reader, "FunctionExpression", start, false, undefined) as ES.FunctionExpression;
    case "`":
      return parseTemplate(reader);
    case "/":
    case "/=":
      return parseRegularExpression(reader);
    case "super":
      return parseSuper(reader);
    case "class":
      return parseClass(reader, "ClassExpression") as ES.ClassExpression;
    case "import":
      reader.next();
      return parseAfterImport(reader, start);
    default:
      return giveUp();
  }
}

function parseName(reader: Reader): ES.Expression {
  const { start, end, lexeme } = reader;
  const node: ES.Identifier = { type: "Identifier", start, end, name: lexeme.text };
  reader.next();
  if (reader.token === "=>")
    return reader.arrowAt === start ? parseArrow(reader, start, [node], false) : giveUp();
  if (lexeme.meaning === "arguments") reader.checkAllowed(Allowed.ARGUMENTS);
  else if (lexeme.meaning === "async" && !reader.afterNewline) return parseAfterAsync(reader, node);
  return node;
}

function parseAfterAsync(reader: Reader, word: ES.Identifier): ES.Expression {
  const { start } = word;
  const mayBeArrow = reader.arrowAt === start;
  if (reader.is("function")) {
    return parseFunction(reader, "FunctionExpression", start, true, undefined) as ES.FunctionExpression;
  }
  if (reader.is("name")) return mayBeArrow ? parseArrow(reader, start, [reader.name()], true) : giveUp();
  if (!reader.is("(") || !mayBeArrow) return word;
  const list = parseArguments(reader);
  if (reader.is("=>")) return parseArrow(reader, start, list, true);
  return {
    type: "CallExpression",
    start,
    end: reader.lastEnd,
    callee: word,
    arguments: list,
    optional: false,
  };
}

function parseParentheses(reader: Reader): ES.Expression {
  const { start } = reader;
  const mayBeArrow = reader.arrowAt === start;
  reader.next();
  const innerStart = reader.start;
  const items: (ES.Expression | ES.SpreadElement)[] = [];
  let isExpression = false;
  let hasSpread = false;
  while (!reader.is(")")) {
    hasSpread ||= reader.is("...");
    items.push(parseItem(reader));
    isExpression = !reader.eat(",");
    if (isExpression) break;
  }
  const innerEnd = reader.lastEnd;
  reader.expect(")");
  if (mayBeArrow && reader.is("=>")) return parseArrow(reader, start, items, false);
  if (!isExpression || hasSpread) giveUp();

  const expressions = items as ES.Expression[];
  if (items.length > 1) return { type: "SequenceExpression", start: innerStart, end: innerEnd, expressions };
  const [node] = expressions;
  const { type } = node;
  if (
    type === "Identifier" ||
    type === "AssignmentExpression" ||
    type === "ObjectExpression" ||
    type === "ArrayExpression"
  ) {
    (reader.notPatterns ??= new Set()).add(node);
  }
  return node;
}

function parseArray(reader: Reader): ES.ArrayExpression {
  const { start } = reader;
  const elements: ES.ArrayExpression["elements"] = [];
  reader.next();
  while (!reader.eat("]")) {
    elements.push(reader.is(",") ? null : parseItem(reader));
    reader.separate("]");
  }
  return { type: "ArrayExpression", start, end: reader.lastEnd, elements };
}

function parseNew(reader: Reader): ES.Expression {
  const { start } = reader;
  reader.next();
  if (reader.is(".")) {
    reader.checkAllowed(Allowed.NEW_TARGET);
    return parseMetaProperty(reader, start, "new", "target");
  }
  if (reader.is("import") || reader.is("super")) giveUp();
  const callee = reader.grammar.parseLeftHandSide(reader, false);
  const list = reader.is("(") ? parseArguments(reader) : [];
  return { type: "NewExpression", start, end: reader.lastEnd, callee, arguments: list };
}

function parseSuper(reader: Reader): ES.Expression {
  const { start, end } = reader;
  reader.next();
  if (reader.is("[") || reader.is(".")) reader.checkAllowed(Allowed.SUPER_PROPERTY);
  else reader.checkAllowed(reader.is("(") ? Allowed.SUPER_CALL : 0);
  const node: ES.Super = { type: "Super", start, end };
  return node as ES.Node as ES.Expression;
}

/** Parses the rest of `import.meta` or `import(…)`. */
function parseAfterImport(reader: Reader, start: number): ES.Expression {
  if (reader.is(".") && reader.isModule) return parseMetaProperty(reader, start, "import", "meta");
  reader.expect("(");
  const source = reader.grammar.parseAssignment(reader, true);
  reader.separate(")");
  const options = reader.is(")") ? null : reader.grammar.parseAssignment(reader, true);
  reader.separate(")");
  reader.expect(")");
  return { type: "ImportExpression", start, end: reader.lastEnd, source, options };
}

function parseMetaProperty(reader: Reader, start: number, keyword: string, name: string): ES.MetaProperty {
  const meta: ES.Identifier = { type: "Identifier", start, end: reader.lastEnd, name: keyword };
  reader.next();
  const property = reader.isWord(name) ? reader.word() : giveUp();
  return { type: "MetaProperty", start, end: reader.lastEnd, meta, property };
}
