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
  /** The offsets of the next opening bracket and of its partner. Both are -1 if another such word comes first. */
  open: number;
  close: number;
  /** The offset of the bracket that encloses the word, or -1. */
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

const [SLASH, STAR, BACKSLASH, BACKTICK, QUOTE, APOSTROPHE, DOLLAR, DOT, EQUALS, GREATER, NEWLINE] =
  Array.from("/*\\`\"'$.=>\n", (character) => character.charCodeAt(0));

const [OTHER, SPACE, WORD, OPEN, CLOSE, SPECIAL] = [0, 1, 2, 3, 4, 5];
const KINDS = Uint8Array.from({ length: 128 }, (_, code) =>
  Math.max(
    OTHER,
    [/\s/, /[\w$#\\]/, /[([{]/, /[)\]}]/, /["'`/>]/].findIndex((kind) =>
      kind.test(String.fromCharCode(code)),
    ) + 1,
  ),
);
const kindOf = (code: number): number =>
  code < 128 ? KINDS[code] : /\s/.test(String.fromCharCode(code)) ? SPACE : WORD;

/** Stands for the end of a token whose last character doesn't show that it is a value. */
const AFTER_VALUE = -1;
const BEFORE_EXPRESSION =
  /^(?:await|case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)$/;
const REG_EXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\/\w*/y;
const LINE_END = /[\n\r\u2028\u2029]|$/g;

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
  // For each first letter, a bit for each length. Most words are then passed without being copied.
  const lengths = new Int32Array(128);
  for (const word of words) lengths[word.charCodeAt(0)] |= 1 << word.length;
  // For each open bracket: its offset, where the token before it ends, and what it belongs to.
  const [opens, befores]: number[][] = [[], []];
  const owners: (Occurrence | Template | undefined)[] = [];
  let pending: Occurrence | undefined;
  // Where the last two tokens end, and the token before the bracket that closed last.
  let last = 0;
  let secondLast = 0;
  let beforeBracket = 0;
  const { length } = code;

  for (let at = code.startsWith("#!") ? lineEnd(code, 0) : 0; at < length;) {
    const start = at;
    const character = code.charCodeAt(at++);
    const kind = kindOf(character);
    if (kind === SPACE) continue;
    let template: Template | undefined;
    if (kind === WORD) {
      while (at < length && kindOf(code.charCodeAt(at)) === WORD) at++;
      if (character < 128 && lengths[character] & (1 << (at - start))) {
        const word = code.slice(start, at);
        if (words.has(word) && !endsInDot(code, last)) {
          pending = { word, start, end: at, open: -1, close: -1, parent: opens.at(-1) ?? -1 };
          found.occurrences.push(pending);
        }
      }
    } else if (kind === OPEN) {
      opens.push(start);
      befores.push(last);
      owners.push(pending);
      if (pending) pending.open = start;
      pending = undefined;
    } else if (kind === CLOSE) {
      if (opens.pop() === undefined) return undefined;
      beforeBracket = befores.pop() as number;
      const owner = owners.pop();
      if (owner && "parts" in owner) template = owner;
      else if (owner) owner.close = start;
    } else if (kind === SPECIAL) {
      if (character === QUOTE || character === APOSTROPHE) {
        at = stringEnd(code, at, character);
        if (at < 0) return undefined;
        found.strings.push({ start: start + 1, end: at++ });
      } else if (character === GREATER) {
        if (code.charCodeAt(start - 1) === EQUALS) found.hasArrow = true;
      } else if (character === BACKTICK) {
        template = { isTagged: followsValue(code, last, secondLast, beforeBracket, opens.at(-1)), parts: [] };
        found.templates.push(template);
      } else if (code.charCodeAt(at) === SLASH || code.charCodeAt(at) === STAR) {
        at = code.charCodeAt(at) === SLASH ? lineEnd(code, at) : code.indexOf("*/", at + 1) + 2;
        if (at < start + 2) return undefined;
        found.comments.push({ start, end: at });
        continue;
      } else if (!followsValue(code, last, secondLast, beforeBracket, opens.at(-1))) {
        REG_EXP.lastIndex = start;
        if (!REG_EXP.test(code)) return undefined;
        at = REG_EXP.lastIndex;
        found.regExps.push({ start, end: at });
        last = AFTER_VALUE;
        continue;
      }
    }
    if (template) {
      const end = templatePartEnd(code, at);
      if (end < 0) return undefined;
      template.parts.push({ start: at, end });
      at = end + 1;
      if (code.charCodeAt(end) === DOLLAR) {
        opens.push(at++);
        befores.push(last);
        owners.push(template);
      }
    }
    secondLast = last;
    last = at;
  }
  return opens.length === 0 ? found : undefined;
}

/** After a value, a slash divides and a template is tagged. `open` is the enclosing bracket, and the other numbers are the ends of tokens. */
function followsValue(code: string, last: number, secondLast: number, beforeBracket: number, open = -1): boolean {
  if (last === AFTER_VALUE) return true;
  const character = code.charAt(last - 1);
  if (character === ")") return !/^(?:if|for|while|with)$/.test(keywordBefore(code, beforeBracket));
  if (character === "+" || character === "-") return code[last - 2] === character;
  if (character === ".") return /\d/.test(code.charAt(last - 2));
  if (last === 0 || kindOf(code.charCodeAt(last - 1)) !== WORD) return /["'`\]]/.test(character);
  const word = keywordBefore(code, last);
  if (word !== "of") return !BEFORE_EXPRESSION.test(word);
  const isLoop = code[open] === "(" && (code[secondLast - 1] === "}" || followsValue(code, secondLast, 0, 0));
  return !isLoop;
}

/** The word that ends at an offset, unless it names a property. */
function keywordBefore(code: string, end: number): string {
  let start = end;
  while (start > 0 && kindOf(code.charCodeAt(start - 1)) === WORD) start--;
  return endsInDot(code, start) ? "" : code.slice(start, Math.max(start, end));
}

function endsInDot(code: string, end: number): boolean {
  return code.charCodeAt(end - 1) === DOT && code.charCodeAt(end - 2) !== DOT;
}

function lineEnd(code: string, from: number): number {
  LINE_END.lastIndex = from;
  return (LINE_END.exec(code) as RegExpExecArray).index;
}

function stringEnd(code: string, at: number, quote: number): number {
  for (; at < code.length; at++) {
    const character = code.charCodeAt(at);
    if (character === quote) return at;
    if (character === NEWLINE) break;
    if (character === BACKSLASH) at += code.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return -1;
}

function templatePartEnd(code: string, at: number): number {
  for (; at < code.length; at++) {
    const character = code.charCodeAt(at);
    if (character === BACKTICK || (character === DOLLAR && code[at + 1] === "{")) return at;
    if (character === BACKSLASH) at++;
  }
  return -1;
}
