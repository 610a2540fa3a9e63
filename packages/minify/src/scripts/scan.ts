export interface Range {
  start: number;
  end: number;
}

export interface Template {
  isTagged: boolean;
  /** The text around the substitutions, without delimiters. */
  parts: Range[];
}

/** A word that was looked for, where it isn't the name after a dot. */
export interface Occurrence extends Range {
  word: string;
  /** The offsets of the next `(` or `{` and of its partner. Both are -1 if another such word comes first. */
  open: number;
  close: number;
  /** The offset of the `(` or `{` that encloses the word, or -1. */
  parent: number;
}

export interface Scan {
  comments: Range[];
  /** Without their quotes. */
  strings: Range[];
  templates: Template[];
  regExps: Range[];
  occurrences: Occurrence[];
  hasArrow: boolean;
}

const WORD_CHARACTER = /[\w$#\\]|[^\s\0-\x7f]/;
const BEFORE_EXPRESSION =
  /^(?:await|case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)$/;
const REG_EXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/\w*/y;
const LINE = /.*/y;
const STRINGS: Record<string, RegExp> = { '"': /["\\\n]/g, "'": /['\\\n]/g, "`": /[`\\]|\$(?=\{)/g };

/**
 * Finds the literals, the comments and some words of a script, at a small part of the cost of parsing it. Returns
 * `undefined` if a literal or a bracket isn't closed.
 */
export function scan(code: string, words: ReadonlySet<string> = new Set()): Scan | undefined {
  const found: Scan = {
    comments: [],
    strings: [],
    templates: [],
    regExps: [],
    occurrences: [],
    hasArrow: false,
  };
  // The engine passes over everything else much faster than a loop would.
  const next = new RegExp(`[(){}"'\`/]${words.size > 0 ? `|=>|\\b(?:${[...words].join("|")})\\b` : ""}`, "g");
  const tokens = new PreviousTokens(code, found);
  // For each open bracket, its offset and what it belongs to.
  const opens: number[] = [];
  const owners: (Occurrence | Template | undefined)[] = [];
  let pending: Occurrence | undefined;

  for (let at = code.startsWith("#!") ? lineEnd(code, 0) : 0; (next.lastIndex = at), next.test(code);) {
    at = next.lastIndex;
    const start = at - 1;
    const character = code[start];
    let template: Template | undefined;
    if (character === "(" || character === "{") {
      opens.push(start);
      owners.push(pending);
      if (pending) pending.open = start;
      pending = undefined;
    } else if (character === ")" || character === "}") {
      if (opens.length === 0) return undefined;
      tokens.lastOpen = opens.pop() as number;
      const owner = owners.pop();
      if (owner && "parts" in owner) template = owner;
      else if (owner) owner.close = start;
    } else if (character === '"' || character === "'") {
      const end = textEnd(code, at, character);
      if (code[end] !== character) return undefined;
      found.strings.push({ start: at, end });
      at = end + 1;
    } else if (character === "`") {
      template = { isTagged: tokens.endInValue(start, opens.at(-1)), parts: [] };
      found.templates.push(template);
    } else if (character === "/") {
      at = afterSlash(code, start, found, tokens, opens.at(-1));
      if (at < 0) return undefined;
    } else if (character === ">") found.hasArrow = true;
    else {
      const word = tokens.keywordBefore(at);
      if (!words.has(word) || WORD_CHARACTER.test(code.charAt(at))) continue;
      pending = { word, start: at - word.length, end: at, open: -1, close: -1, parent: opens.at(-1) ?? -1 };
      found.occurrences.push(pending);
    }
    if (!template) continue;
    const end = textEnd(code, at, "`");
    if (end < 0) return undefined;
    template.parts.push({ start: at, end });
    at = end + 1;
    if (code[end] === "`") continue;
    opens.push(at++);
    owners.push(template);
  }
  return opens.length === 0 ? found : undefined;
}

/** Passes a comment, a regular expression or a division sign. Returns -1 if it isn't closed. */
function afterSlash(code: string, start: number, found: Scan, tokens: PreviousTokens, open = -1): number {
  const second = code[start + 1];
  if (second === "/" || second === "*") {
    const end = second === "/" ? lineEnd(code, start) : code.indexOf("*/", start + 2) + 2;
    if (end < start + 2) return -1;
    found.comments.push({ start, end });
    return end;
  }
  if (tokens.endInValue(start, open)) return start + 1;
  REG_EXP.lastIndex = start;
  if (!REG_EXP.test(code)) return -1;
  found.regExps.push({ start, end: REG_EXP.lastIndex });
  return REG_EXP.lastIndex;
}

/** Reads backwards from a place that a scan has reached. */
class PreviousTokens {
  /** The partner of the bracket that closed last. */
  lastOpen = -1;

  constructor(
    private readonly code: string,
    private readonly found: Scan,
  ) {}

  /** After a value, a slash divides and a template is tagged. `open` is the bracket around the offset. */
  endInValue(offset: number, open = -1): boolean {
    const { code } = this;
    const end = this.tokenEnd(offset);
    const character = code.charAt(end - 1);
    if (character === ")")
      return !/^(?:if|for|while|with)$/.test(this.keywordBefore(this.tokenEnd(this.lastOpen)));
    if (end === this.found.regExps.at(-1)?.end) return true;
    if (character === "+" || character === "-") return code[end - 2] === character;
    if (character === ".") return /\d/.test(code.charAt(end - 2));
    if (!WORD_CHARACTER.test(character)) return /["'`\]]/.test(character);
    const word = this.keywordBefore(end);
    if (word !== "of") return !BEFORE_EXPRESSION.test(word);
    const isLoop =
      code[open] === "(" && (code[this.tokenEnd(end - 2) - 1] === "}" || this.endInValue(end - 2));
    return !isLoop;
  }

  /** The word that ends at an offset, unless it names a property. */
  keywordBefore(end: number): string {
    const { code } = this;
    let start = end;
    while (start > 0 && WORD_CHARACTER.test(code[start - 1])) start--;
    const before = this.tokenEnd(start);
    return code[before - 1] === "." && code[before - 2] !== "." ? "" : code.slice(start, end);
  }

  /** Where the last token before an offset ends. */
  private tokenEnd(offset: number): number {
    const { code, found } = this;
    let index = found.comments.length - 1;
    while (index >= 0 && found.comments[index].end > offset) index--;
    for (;;) {
      if (index >= 0 && found.comments[index].end === offset) offset = found.comments[index--].start;
      else if (offset > 0 && code[offset - 1].trim() === "") offset--;
      else return offset;
    }
  }
}

function lineEnd(code: string, from: number): number {
  LINE.lastIndex = from;
  LINE.test(code);
  return LINE.lastIndex;
}

/** The offset of what ends the text of a string or a template, or -1. */
function textEnd(code: string, from: number, quote: string): number {
  const stop = STRINGS[quote];
  for (stop.lastIndex = from; stop.test(code);) {
    if (code[stop.lastIndex - 1] !== "\\") return stop.lastIndex - 1;
    stop.lastIndex += code.startsWith("\r\n", stop.lastIndex) ? 2 : 1;
  }
  return -1;
}
