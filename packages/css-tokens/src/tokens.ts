import { Diagnostic } from "@bundler/diagnostics";

/** The kinds of token. Any other character is a token whose kind is its own code. */
export const SPACE = 1;
export const COMMENT = 2;
export const IDENT = 3;
/** A name and the parenthesis after it. */
export const FUNCTION = 4;
export const AT_KEYWORD = 5;
export const HASH = 6;
export const STRING = 7;
/** A whole `url(…)` without quotes. */
export const URL = 8;
export const NUMBER = 9;
/** A control character, whose own code might be taken for one of these. */
const CONTROL = 10;
const HTML_COMMENT_MARK = 11;
const LESS = codeOf("<");

export const [OPEN, CLOSE, COMMA, DOT, SLASH, COLON, SEMICOLON, BRACKET, BLOCK] = Array.from(
  "(),./:;[{",
  codeOf,
);
const [BACKSLASH, MINUS, STAR, AT, NUMBER_SIGN, QUOTE, APOSTROPHE] = Array.from(`\\-*@#"'`, codeOf);

export const MAX_DEPTH = 500;
const CLOSERS: Record<number, string> = { [FUNCTION]: ")", [OPEN]: ")", [BRACKET]: "]", [BLOCK]: "}" };
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([^]))/giu;
const ONE_ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\r\n|[^])?/iy;

/** A sheet as a list of tokens, which are named by their index. Bad syntax doesn't stop it from being split. */
export class Tokens {
  readonly kinds: number[] = [];
  /** Where each token starts, and where the text ends. */
  readonly starts: number[] = [];
  /** For a token that opens something, the token that closes it. For any other, itself. */
  readonly partners: number[] = [];
  /** What the text lacks at its end, and the token that this would close. */
  unclosed: { closers: string; token: number } | undefined;
  private readonly brokenStrings = new Set<number>();

  constructor(readonly text: string) {
    const open: number[] = [];
    for (let at = 0; at < text.length;) {
      const index = this.kinds.length;
      this.starts.push(at);
      this.partners.push(index);
      at = this.read(at);
      const kind = this.kinds[index];
      if (open.length > MAX_DEPTH) throw tooDeep(at);
      if (kind === FUNCTION || kind === OPEN || kind === BLOCK || kind === BRACKET) open.push(index);
      else if (
        kind > NUMBER &&
        open.length > 0 &&
        text[at - 1] === CLOSERS[this.kinds[open[open.length - 1]]]
      ) {
        this.partners[open.pop() as number] = index;
      }
    }
    this.starts.push(text.length);
    for (const token of open.reverse()) {
      this.partners[token] = this.kinds.length;
      this.leaveOpen(CLOSERS[this.kinds[token]], token);
    }
  }

  get length(): number {
    return this.kinds.length;
  }

  offset(token: number): number {
    return this.starts[token] ?? this.text.length;
  }

  /** The text from one token up to another. */
  slice(from: number, to = from + 1): string {
    return this.text.slice(this.offset(from), this.offset(to));
  }

  /** What a token says: without its sigil, quotes or parentheses, and with escapes resolved. */
  value(token: number): string {
    const text = this.slice(token);
    switch (this.kinds[token]) {
      case FUNCTION:
        return unescape(text.slice(0, -1));
      case AT_KEYWORD:
      case HASH:
        return unescape(text.slice(1));
      case STRING:
        return unescape(text.slice(1, text.length > 1 && text.endsWith(text[0]) ? -1 : undefined));
      case URL:
        return unescape(
          text
            .slice(text.indexOf("(") + 1)
            .replace(/\)$/, "")
            .trim(),
        );
      default:
        return unescape(text);
    }
  }

  keyword(token: number): string {
    return this.value(token).toLowerCase();
  }

  is(token: number, kind: number, keyword: string): boolean {
    return this.kinds[token] === kind && this.keyword(token) === keyword;
  }

  /** The first token from `token` on that is neither space nor a comment. */
  skip(token: number): number {
    while (this.kinds[token] <= COMMENT) token++;
    return token;
  }

  /** The same at the top of a sheet, where the marks of an HTML comment count for nothing either. */
  skipAtTop(token: number): number {
    while (this.kinds[token] <= COMMENT || this.kinds[token] === HTML_COMMENT_MARK) token++;
    return token;
  }

  /** Whether a token is the name of a custom property. */
  isCustomName(token: number): boolean {
    if (this.kinds[token] !== IDENT) return false;
    const code = this.text.charCodeAt(this.starts[token]);
    return (code === MINUS || code === BACKSLASH) && this.value(token).startsWith("--");
  }

  /** Whether a token is a string that its line ended. */
  isBrokenString(token: number): boolean {
    return this.kinds[token] === STRING && this.brokenStrings.has(token);
  }

  /** Moves `to` back over spaces and comments. */
  trim(from: number, to: number): number {
    while (to > from && this.kinds[to - 1] <= COMMENT) to--;
    return to;
  }

  /** The first token of either kind that is not inside brackets, or else `to`. */
  find(from: number, to: number, kind: number, other = kind): number {
    while (from < to && this.kinds[from] !== kind && this.kinds[from] !== other)
      from = this.partners[from] + 1;
    return Math.min(from, to);
  }

  /** The tokens of a range that are neither spaces nor comments nor inside brackets. */
  list(from: number, to: number): number[] {
    const tokens = [];
    for (let token = this.skip(from); token < to; token = this.skip(this.partners[token] + 1))
      tokens.push(token);
    return tokens;
  }

  /** Adds the kind of the token at `at`, and returns its end. */
  private read(at: number): number {
    const { text } = this;
    const code = text.charCodeAt(at);
    let kind = code;
    let end = at + 1;
    if (isSpace(code)) {
      kind = SPACE;
      while (isSpace(text.charCodeAt(end))) end++;
    } else if (code === LESS ? text.startsWith("<!--", at) : code === MINUS && text.startsWith("-->", at)) {
      kind = HTML_COMMENT_MARK;
      end = at + (code === LESS ? 4 : 3);
    } else if (startsName(text, at)) {
      end = endOfName(text, at);
      kind = text.charCodeAt(end) === OPEN ? FUNCTION : IDENT;
      if (
        kind === FUNCTION &&
        unescape(text.slice(at, end++)).toLowerCase() === "url" &&
        !startsString(text, end)
      ) {
        kind = URL;
        end = this.endOfRun(end, CLOSE);
      }
    } else if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(end)))) {
      kind = NUMBER;
      end = endOfName(text, end);
    } else if (code === QUOTE || code === APOSTROPHE) {
      kind = STRING;
      end = this.endOfRun(end, code);
    } else if (code === SLASH && text.charCodeAt(end) === STAR) {
      const close = text.indexOf("*/", at + 2);
      if (close < 0) this.leaveOpen("*/", this.length);
      kind = COMMENT;
      end = close < 0 ? text.length : close + 2;
    } else if (code === AT ? startsName(text, end) : code === NUMBER_SIGN && endOfName(text, end) > end) {
      kind = code === AT ? AT_KEYWORD : HASH;
      end = endOfName(text, end);
    } else if (code < 32) kind = CONTROL;
    this.kinds.push(kind);
    return end;
  }

  /** The end of a string or a URL. A string also ends with its line. */
  private endOfRun(at: number, closer: number): number {
    for (const { text } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === closer) return at + 1;
      if ((code === 10 || code === 13 || code === 12) && closer !== CLOSE) {
        this.brokenStrings.add(this.length);
        return at;
      }
      if (code === BACKSLASH) at = endOfEscape(text, at) - 1;
    }
    this.leaveOpen(String.fromCharCode(closer), this.length);
    return this.text.length;
  }

  private leaveOpen(closer: string, token: number): void {
    (this.unclosed ??= { closers: "", token }).closers += closer;
  }
}

export function tooDeep(at: number): Diagnostic {
  return new Diagnostic(`Blocks and brackets nest more than ${MAX_DEPTH} deep here.`, {
    code: "nesting-limit",
    range: [at, at],
  });
}

function codeOf(character: string): number {
  return character.charCodeAt(0);
}

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isLetter(code: number): boolean {
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || code === 95 || code > 127 || code === 0;
}

function startsName(text: string, at: number): boolean {
  const first = text.charCodeAt(at);
  const code = first === MINUS ? text.charCodeAt(at + 1) : first;
  return isLetter(code) || code === BACKSLASH || (first === MINUS && code === MINUS);
}

function startsString(text: string, at: number): boolean {
  while (isSpace(text.charCodeAt(at))) at++;
  return text[at] === '"' || text[at] === "'";
}

function endOfName(text: string, at: number): number {
  for (;;) {
    const code = text.charCodeAt(at);
    if (isLetter(code) || code === MINUS || isDigit(code)) at++;
    else if (code !== BACKSLASH) return at;
    else at = endOfEscape(text, at);
  }
}

function endOfEscape(text: string, at: number): number {
  ONE_ESCAPE.lastIndex = at;
  ONE_ESCAPE.test(text);
  return ONE_ESCAPE.lastIndex;
}

function unescape(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_, hex?: string, _lineBreak?: string, character = "") => {
    if (!hex) return character;
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff ? "\uFFFD" : String.fromCodePoint(code);
  });
}

/** Writes a name as one identifier. */
export function escapeIdent(name: string): string {
  return name.replace(/^-?\d|^-$|[^\w\u0080-\uffff-]/g, (text) => {
    const last = text.slice(-1);
    return /[\d\s]/.test(last) ? `${text.slice(0, -1)}\\${codeOf(last).toString(16)} ` : `\\${text}`;
  });
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[\n\r\f]/g, (mark) => `\\${codeOf(mark).toString(16)} `)}"`;
}
