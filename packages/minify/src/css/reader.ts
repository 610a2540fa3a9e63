import { COMMENT, MAX_DEPTH, Tokens, tooDeep } from "@bundler/css-tokens";

const GAP = /(?:[ \t\n\r\f]+|\/\*[^]*?(?:\*\/|$))*/y;
const REST_OF_COMMENT = /[^]*?(?:\*\/|$)/y;
const HTML_COMMENT_MARK = /<!--|-->/y;
const MARK = /[;{}()[\]"'\\]|\/\*/g;
/** Up to the next escape, or the end of a string or a bare URL. */
const RUNS: Record<string, RegExp> = { '"': /[^"\\\n\r\f]*/y, "'": /[^'\\\n\r\f]*/y, ")": /[^)\\]*/y };
const ESCAPE = /\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\r\n|[^]|$)/iy;
const BARE_URL = /(?<=(?:^|[^\w\u0080-\uffff@#-])url\()(?![ \t\n\r\f]*["'])/iy;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Steps through a sheet from one brace or semicolon to the next. Most of the text between them needs no tokens. */
export class SheetReader {
  at = 0;
  /** Those that stood between rules or declarations. */
  readonly comments: string[] = [];
  private depth = 0;
  private isAtBlock = false;

  constructor(readonly text: string) {}

  /** Moves to the next rule or declaration. Returns false after leaving the block, if it has no more. */
  next(): boolean {
    const { text } = this;
    for (;;) {
      const from = this.at;
      this.advance(GAP);
      const gap = text.slice(from, this.at);
      if (gap.includes("/*")) this.comments.push(...commentsIn(gap));
      if (this.depth > 0 || !this.advance(HTML_COMMENT_MARK)) break;
    }
    if (this.at < text.length && (text[this.at] !== "}" || this.depth === 0)) return true;
    this.at++;
    this.depth--;
    return false;
  }

  /** Enters the block of what was last read, if it has one. */
  enter(): boolean {
    if (!this.isAtBlock) return false;
    this.isAtBlock = false;
    if (++this.depth > MAX_DEPTH) throw tooDeep(this.at);
    this.at++;
    return true;
  }

  /** Reads up to one of the `ends` that is not inside brackets, or to the end of the block. It passes a semicolon. */
  readUntil(ends: string): string {
    const { text, at: from } = this;
    const closers: string[] = [];
    while (this.advance(MARK)) {
      const mark = text[this.at - 1];
      if (closers.length === 0 && (ends.includes(mark) || (mark === "}" && this.depth > 0))) {
        const head = text.slice(from, this.at - 1);
        if (mark !== ";") this.at--;
        this.isAtBlock = mark === "{";
        return head;
      }
      if (mark === closers[closers.length - 1]) closers.pop();
      else if (mark === '"' || mark === "'") this.skipRun(mark);
      else if (mark === "*") this.advance(REST_OF_COMMENT);
      else if (mark === "\\") this.at++;
      else if (mark === "(" && this.advance(BARE_URL)) this.skipRun(")");
      else if (CLOSERS[mark]) closers.push(CLOSERS[mark]);
    }
    this.at = text.length;
    // A browser closes what is open at the end of a file.
    return text.slice(from) + (new Tokens(text.slice(from)).unclosed?.closers ?? "");
  }

  private skipRun(closer: string): void {
    do this.advance(RUNS[closer]);
    while (this.advance(ESCAPE));
    if (this.text[this.at] === closer) this.at++;
  }

  private advance(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isFound = pattern.test(this.text);
    if (isFound) this.at = pattern.lastIndex;
    return isFound;
  }
}

export function commentsIn(text: string): string[] {
  const tokens = new Tokens(text);
  return tokens.kinds.flatMap((kind, token) => (kind === COMMENT ? tokens.slice(token) : []));
}
