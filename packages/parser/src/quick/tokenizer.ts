import type * as ES from "acorn";
import { type Lexeme, NO_LEXEME, PUNCTUATOR_TREE, type Words } from "./lexemes";

export const GIVE_UP = new Error("This source is left to acorn");

/** Ends the parse, at a fault or at syntax that is too rare to be worth knowing here. */
export function giveUp(): never {
  throw GIVE_UP;
}

const LETTER = 1;
const DIGIT = 2;
const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_$]/.test(character) ? LETTER : /\d/.test(character) ? DIGIT : 0;
});

const DIGITS = String.raw`\d(?:_?\d)*`;
const NUMBER = new RegExp(
  String.raw`(?:0x[\da-f](?:_?[\da-f])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*|` +
    String.raw`(?:(?:0|[1-9](?:_?\d)*)(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?)`,
  "iy",
);

/** Reads one token at a time. The parser reads regular expressions and templates, since only it knows where they are. */
export class Tokenizer {
  /** "name", "#name", "string", "number", "end", or the text of a punctuator or reserved word. */
  token = "";
  lexeme: Lexeme = NO_LEXEME;
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  lastEnd = 0;
  afterNewline = false;
  /** Whether the current string has a backslash. */
  hasEscape = false;
  readonly comments: ES.Comment[] = [];

  /** `codes` holds the source's characters and then zeros. Its only line breaks are "\n" and "\r\n". */
  constructor(
    readonly source: string,
    readonly codes: Uint16Array,
    readonly words: Words,
  ) {
    if (source.startsWith("#!")) this.end = this.skipLineComment(0);
  }

  next(): void {
    const { codes } = this;
    let at = (this.lastEnd = this.end);
    let code = codes[at];
    this.afterNewline = false;
    for (; ; code = codes[at]) {
      if (code === 32 || code === 9 || code === 13) at++;
      else if (code === 10) {
        at++;
        this.afterNewline = true;
      } else if (code === 0xfeff || code === 0xa0) at++;
      else if (code !== 47) break;
      else if (codes[at + 1] === 47) at = this.skipLineComment(at);
      else if (codes[at + 1] === 42) at = this.skipBlockComment(at);
      else break;
    }
    this.start = at;
    if (code > 127) giveUp();
    if (CLASSES[code] === LETTER) return this.readWord(at);

    let node = PUNCTUATOR_TREE.longer[code];
    if (node === undefined || (code === 46 && isDigit(codes[at + 1]))) return this.readOther(code);
    for (code = codes[++at]; code < 128; code = codes[++at]) {
      const longer: typeof node | undefined = node.longer[code];
      // In `a?.5:1`, the dot belongs to the number.
      if (longer === undefined || (code === 46 && isDigit(codes[at + 1]) && codes[at - 1] === 63)) break;
      node = longer;
    }
    this.end = at;
    this.token = (this.lexeme = node.lexeme).token;
  }

  is(token: string): boolean {
    return this.token === token;
  }

  /** Whether the token is a given word, reserved or not. */
  isWord(text: string): boolean {
    return this.lexeme.meaning === text && this.token !== "#name";
  }

  isAnyWord(): boolean {
    return CLASSES[this.codes[this.start]] === LETTER;
  }

  eat(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  expect(token: string): void {
    if (this.token !== token) giveUp();
    this.next();
  }

  /** Passes the comma after an item of a list, unless the list ends there. */
  separate(closing: string): void {
    if (this.token !== closing) this.expect(",");
  }

  atStatementEnd(): boolean {
    return this.token === ";" || this.afterNewline || this.token === "}" || this.token === "end";
  }

  endStatement(): void {
    if (!this.eat(";") && !this.atStatementEnd()) giveUp();
  }

  /** Goes on after text that the parser has read itself. */
  resumeAt(offset: number): void {
    this.end = offset;
    this.next();
  }

  private readWord(start: number): void {
    const { codes } = this;
    let end = start;
    let hash = 0;
    for (let code = codes[end]; code < 128 && CLASSES[code] !== 0; code = codes[++end]) {
      hash = (Math.imul(hash, 31) + code) | 0;
    }
    this.end = end;
    this.token = (this.lexeme = this.words.at(this.source, codes, start, end, hash)).token;
  }

  private readOther(code: number): void {
    const { codes, start } = this;
    this.lexeme = NO_LEXEME;
    if (code === 34 || code === 39) this.readString(code);
    else if (code === 46 || isDigit(code)) this.readNumber();
    else if (start === this.source.length) {
      this.end = start;
      this.token = "end";
    } else if (code === 35 && CLASSES[codes[start + 1]] === LETTER) {
      this.readWord(start + 1);
      // `#in` is no operator.
      if (this.lexeme.precedence !== 0) giveUp();
      this.token = "#name";
    } else giveUp();
  }

  private readString(quote: number): void {
    const { codes } = this;
    let at = this.start + 1;
    this.hasEscape = false;
    for (let code = codes[at]; code !== quote; code = codes[++at]) {
      if (code === 10 || code === 0) giveUp();
      if (code !== 92) continue;
      this.hasEscape = true;
      if (codes[++at] === 13) at++;
    }
    this.end = at + 1;
    this.token = "string";
  }

  private readNumber(): void {
    const { codes, start } = this;
    let end = start + 1;
    if (codes[start] !== 48) while (isDigit(codes[end])) end++;
    if (codes[start] === 46 || codes[end] === 46 || CLASSES[codes[end] & 127] !== 0) {
      NUMBER.lastIndex = start;
      end = NUMBER.test(this.source) ? NUMBER.lastIndex : giveUp();
      if (codes[end] === 110) end++;
      if (CLASSES[codes[end] & 127] !== 0) giveUp();
    }
    this.end = end;
    this.token = "number";
  }

  private skipLineComment(start: number): number {
    const { source } = this;
    let end = source.indexOf("\n", start);
    if (end < 0) end = source.length;
    else if (this.codes[end - 1] === 13) end--;
    this.comments.push({ type: "Line", value: source.slice(start + 2, end), start, end });
    return end;
  }

  private skipBlockComment(start: number): number {
    const { source, codes } = this;
    // A search for one character is several times as fast, and "/" is the rarer of the two.
    let end = start + 3;
    do end = source.indexOf("/", end) + 1;
    while (end > 0 && codes[end - 2] !== 42);
    if (end === 0) giveUp();
    const value = source.slice(start + 2, end - 2);
    this.afterNewline ||= value.includes("\n");
    this.comments.push({ type: "Block", value, start, end });
    return end;
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
