import type * as ES from "acorn";
import type { Reader } from "./reader";
import { giveUp } from "./tokenizer";

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|0(?!\d)|\r\n|[^])/g;
const SHORT_ESCAPES = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", "\n": "", "\r": "" }),
);
const REGULAR_EXPRESSION = /\/((?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\])+)\/([\w$]*)/y;

export function parseString(reader: Reader): ES.Literal {
  if (!reader.is("string")) giveUp();
  const text = reader.source.slice(reader.start + 1, reader.end - 1);
  return parseLiteral(reader, reader.hasEscape ? cook(text) : text);
}

export function parseNumber(reader: Reader): ES.Literal {
  const raw = reader.source.slice(reader.start, reader.end);
  const value = Number(raw);
  if (!Number.isNaN(value)) return parseLiteral(reader, value);
  const digits = raw.replaceAll("_", "");
  if (!raw.endsWith("n")) return parseLiteral(reader, Number(digits));
  if (!/^(?:0x\w+|[^.e]+)n$/i.test(raw)) giveUp();
  const big = BigInt(digits.slice(0, -1));
  return { ...parseLiteral(reader, big), bigint: String(big) };
}

/** Takes the current token as a literal with this value. */
export function parseLiteral(reader: Reader, value: ES.Literal["value"]): ES.Literal {
  const { start, end } = reader;
  reader.next();
  return { type: "Literal", start, end, value, raw: reader.source.slice(start, end) };
}

export function parseRegularExpression(reader: Reader): ES.Literal {
  const start = (REGULAR_EXPRESSION.lastIndex = reader.start);
  const [raw, pattern, flags] = REGULAR_EXPRESSION.exec(reader.source) ?? giveUp();
  const end = start + raw.length;
  let value;
  try {
    value = new RegExp(pattern, flags);
  } catch {
    // It is invalid, or newer than this engine.
    giveUp();
  }
  reader.resumeAt(end);
  return { type: "Literal", start, end, value, raw, regex: { pattern, flags } };
}

export function parseTemplate(reader: Reader): ES.TemplateLiteral {
  const { start } = reader;
  const expressions: ES.Expression[] = [];
  const quasis: ES.TemplateElement[] = [];
  for (;;) {
    const quasi = readTemplateElement(reader);
    quasis.push(quasi);
    reader.resumeAt(quasi.end + (quasi.tail ? 1 : 2));
    if (quasi.tail) return { type: "TemplateLiteral", start, end: reader.lastEnd, expressions, quasis };
    expressions.push(reader.grammar.parseExpression(reader, true));
    if (!reader.is("}")) giveUp();
  }
}

function readTemplateElement({ source, codes, end: start }: Reader): ES.TemplateElement {
  let end = start;
  let isPlain = true;
  for (let code = codes[end]; code !== 96 && (code !== 36 || codes[end + 1] !== 123); code = codes[++end]) {
    if (code === 0) giveUp();
    if (code === 92) end++;
    if (code === 92 || code === 13) isPlain = false;
  }
  const raw = isPlain ? source.slice(start, end) : source.slice(start, end).replaceAll("\r\n", "\n");
  const value = { raw, cooked: isPlain ? raw : cook(raw) };
  return { type: "TemplateElement", start, end, value, tail: codes[end] === 96 };
}

function cook(text: string): string {
  return text.replace(ESCAPE, (escape: string, offset: number) => {
    const letter = escape[1];
    if (letter === "x" || letter === "u") {
      const code = Number.parseInt(escape.slice(escape[2] === "{" ? 3 : 2), 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : giveUp();
    }
    if (letter === "0" && !/\d/.test(text.charAt(offset + 2))) return "\0";
    return /\d/.test(letter) ? giveUp() : (SHORT_ESCAPES.get(letter) ?? letter);
  });
}

export function parseKey(reader: Reader): ES.Expression {
  if (reader.is("string")) return parseString(reader);
  if (reader.is("number")) return parseNumber(reader);
  if (!reader.eat("[")) return reader.word();
  const key = reader.grammar.parseAssignment(reader, true);
  reader.expect("]");
  return key;
}
