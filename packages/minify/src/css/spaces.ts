import {
  BRACKET,
  CLOSE,
  COLON,
  COMMA,
  COMMENT,
  FUNCTION,
  IDENT,
  OPEN,
  SLASH,
  SPACE,
  Tokens,
} from "@bundler/css-tokens";

/** What a run of tokens is, which decides where a space has a meaning. */
export type Grammar = "value" | "selector" | "condition" | "unknown";

const [BANG, STAR, CHILD, NEXT, LATER, CLOSE_BRACKET] = Array.from("!*>+~]", (mark) => mark.charCodeAt(0));
/** Such an escape takes the space after it for its own end. */
const OPEN_ESCAPE = /\\[\da-f]{1,6}$/i;

/** Words with one space between them have nothing to lose. */
const LOOSE = /[\t\n\r\f]|\/\*|[ ,(>+~/!:[] | [,)>+~/!:\]]|^ | $/;
/** In text without strings, escapes, comments and URLs, the spaces at a comma or an end never have a meaning. */
const SIMPLE = /^[\w\t\r\n #.,:%>+~*=()[\]-]*$/;
const NOT_SIMPLE = /(?:url|style|expression)\(|,\s+\)/i;

/** The same as `withoutSpaces`, which it spares most text. */
export function compact(written: string, grammar: Grammar): string {
  if (!LOOSE.test(written)) return written;
  const text =
    SIMPLE.test(written) && !NOT_SIMPLE.test(written) ? written.trim().replace(/,\s+/g, ",") : written;
  if (!LOOSE.test(text)) return text;
  const tokens = new Tokens(text);
  return withoutSpaces(tokens, 0, tokens.length, grammar);
}

/** The text of a range of tokens without its comments and needless spaces. Every other character stays. */
export function withoutSpaces(tokens: Tokens, start: number, end: number, grammar: Grammar): string {
  const { kinds, partners } = tokens;
  const to = tokens.trim(start, end);
  let from = Math.min(tokens.skip(start), to);
  let text = "";
  for (let token = from; token < to;) {
    const kind = kinds[token];
    if (kind <= COMMENT) {
      const next = tokens.skip(token);
      text += tokens.slice(from, token) + gap(tokens, token, next, grammar);
      from = token = next;
    } else if (kind === FUNCTION || kind === BRACKET) {
      const close = Math.min(partners[token], to);
      const inner = grammarInside(tokens, token, grammar);
      if (inner === grammar) token++;
      else if (!inner) token = close;
      else {
        text += tokens.slice(from, token + 1) + withoutSpaces(tokens, token + 1, close, inner);
        from = token = close;
      }
    } else token++;
  }
  return text + tokens.slice(from, to) + (to > start && tokens.isBrokenString(to - 1) ? "\n" : "");
}

/** Ends a selector in such a way that a space can follow it. */
export function withEscapeEnded(text: string): string {
  return OPEN_ESCAPE.test(text) ? `${text} ` : text;
}

/** `undefined` where the text stays as it is. */
function grammarInside(tokens: Tokens, opener: number, outer: Grammar): Grammar | undefined {
  if (tokens.kinds[opener] === BRACKET) return "unknown";
  const name = tokens.slice(opener).toLowerCase();
  // A style query compares the text of values, and Internet Explorer's expressions are scripts.
  if (name === "style(" || name === "expression(") return undefined;
  if (name === "selector(") return "selector";
  // In `2n + 1`, a sign that touches a number is a part of it.
  return outer === "selector" && name.startsWith("nth-") ? "unknown" : outer;
}

/** What must stay of the spaces and comments from `from` up to the token `next`. */
function gap(tokens: Tokens, from: number, next: number, grammar: Grammar): string {
  if (tokens.isBrokenString(from - 1)) return "\n";
  if (canTouch(tokens, from - 1, next, grammar)) return "";
  if (tokens.kinds[from] === SPACE) return " ";
  if (!tokens.kinds.slice(from, next).includes(SPACE)) return "/**/";
  return OPEN_ESCAPE.test(tokens.slice(from - 1)) ? "/**/ " : " ";
}

function canTouch(tokens: Tokens, left: number, right: number, grammar: Grammar): boolean {
  const before = tokens.kinds[left];
  const after = tokens.kinds[right];
  // Older browsers need the space in `var(--a, )` and `(--a: )`.
  if (after === CLOSE) return before !== COMMA && before !== COLON;
  if (before === OPEN || before === FUNCTION || after === CLOSE_BRACKET) return true;
  if (before === COMMA || after === COMMA) return true;
  switch (grammar) {
    case "value":
      return after === SLASH || (before === SLASH && after !== STAR) || before === BANG || after === BANG;
    case "selector":
      // Older browsers take `u+a` for a range of characters.
      if (after === NEXT && tokens.is(left, IDENT, "u")) return false;
      return isCombinator(before) !== isCombinator(after);
    case "condition":
      return before === COLON || after === COLON;
    default:
      return false;
  }
}

export function isCombinator(kind: number): boolean {
  return kind === CHILD || kind === NEXT || kind === LATER;
}
