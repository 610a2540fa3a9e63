// What a browser drops without a word. Hacks for old browsers are meant, and pass.

import {
  BLOCK,
  CLOSE,
  COLON,
  FUNCTION,
  HASH,
  IDENT,
  selectorMistakeIn,
  SPACE,
  URL,
} from "@bundler/css-tokens";
import type { Scanner } from "./scanner";

/**
 * Punctuation that is missing or stray gets a warning. One malformed or misplaced word is only noted in the log: webpack takes such
 * sheets without a warning, and many projects fail their build on one.
 */
type Severity = "warning" | "note";
type Mistake = [severity: Severity, message: string, token: number];

const MAX_REPORTS = 20;
const SOUND_URL = /^[^(]+\(\s*(?:[^\s"'()\\]|\\[\da-f]{1,6}\s?|\\[^\da-f\n])*\s*\)$/i;
const PROPERTY_HACK = /^(?:[*+#]|[[(];?\s*)[a-z-]+\s*:/i;
const [BANG, CLOSE_BRACKET, CLOSE_BLOCK] = Array.from("!]}", (mark) => mark.charCodeAt(0));

/** A browser drops the declaration if a bare URL holds a space or a quote. */
export function isBrokenUrl({ tokens }: Scanner, token: number): boolean {
  return tokens.kinds[token] === URL && !SOUND_URL.test(tokens.slice(token));
}

/** Returns whether the selectors are sound. */
export function checkSelectors(scanner: Scanner, from: number, block: number, isRelative: boolean): boolean {
  const { tokens } = scanner;
  const { kinds } = tokens;
  const token = selectorMistakeIn(tokens, from, block, isRelative);
  if (token === undefined) return true;
  const colon = tokens.skip(from + 1);
  if (
    isRelative &&
    kinds[from] === IDENT &&
    kinds[colon] === COLON &&
    kinds[tokens.skip(colon + 1)] !== BLOCK
  ) {
    const message =
      "A semicolon is missing between a declaration and the rule after it, so browsers drop both.";
    report(scanner, ["warning", message, from]);
  } else {
    const found = tokens.slice(token).trim();
    const isWord =
      kinds[token] === IDENT ||
      kinds[token] === HASH ||
      (/^[.#:]$/.test(found) && (kinds[token + 1] === SPACE || token + 1 === block));
    const message = `Unexpected "${found}" in a selector, so browsers drop the rule.`;
    report(scanner, [isWord || from === block ? "note" : "warning", message, token]);
  }
  return false;
}

/** For what stands among rules and has no block. */
export function reportStray(scanner: Scanner, token: number): void {
  const found = scanner.tokens.slice(token).trim();
  const message = `Unexpected "${found}" where a rule should begin. Browsers drop it, and the next rule too.`;
  report(scanner, [found[0] === "\\" ? "note" : "warning", message, token]);
}

/** For what stands among declarations and doesn't begin with a name and a colon. */
export function checkUnnamed(scanner: Scanner, from: number, to: number): void {
  const { tokens } = scanner;
  if (from === to || PROPERTY_HACK.test(tokens.slice(from, to))) return;
  const found = tokens.slice(from).trim();
  const problem =
    tokens.kinds[from] === IDENT
      ? `A colon is missing after "${found}"`
      : `Unexpected "${found}" in the place of a property`;
  const isValue = tokens.kinds[from] === FUNCTION || tokens.kinds[from] === URL;
  report(scanner, [isValue ? "note" : "warning", `${problem}, so browsers drop the declaration.`, from]);
}

export function checkValue(scanner: Scanner, name: number, colon: number, to: number): void {
  const mistake = mistakeInValue(scanner, name, colon, to);
  if (mistake) report(scanner, [mistake[0], `${mistake[1]}, so browsers drop the declaration.`, mistake[2]]);
}

function mistakeInValue(scanner: Scanner, name: number, colon: number, to: number): Mistake | undefined {
  const { tokens } = scanner;
  const isCustom = tokens.isCustomName(name);
  if (!isCustom && tokens.skip(colon + 1) >= to)
    return ["warning", `"${tokens.slice(name)}" has no value`, name];
  const closers: number[] = [];
  for (let token = colon + 1; token < to; token++) {
    const kind = tokens.kinds[token];
    if (tokens.partners[token] > token) closers.push(tokens.partners[token]);
    else if (kind === CLOSE || kind === CLOSE_BRACKET || kind === CLOSE_BLOCK) {
      if (closers.pop() !== token) return ["warning", `This "${tokens.slice(token)}" closes nothing`, token];
    } else if (tokens.isBrokenString(token)) {
      return tokens.list(token + 1, to).some((later) => tokens.isBrokenString(later))
        ? ["note", "A line break in a string needs a backslash before it", token]
        : ["warning", "A quote is missing at the end of this string", token];
    } else if (isBrokenUrl(scanner, token) && token < tokens.length - 1)
      return ["note", "A URL with a space, a quote or a parenthesis needs quotes around it", token];
    else if (closers.length > 0 || isCustom) continue;
    else if (kind === COLON && !tokens.is(token - 1, IDENT, "progid"))
      return ["warning", "A semicolon is missing before this", tokens.trim(colon, token) - 1];
    else if (kind === BANG && !/^(?:important|ie)$/.test(tokens.keyword(tokens.skip(token + 1))))
      return ["warning", 'Only "important" may follow "!"', token];
  }
  return undefined;
}

function report(scanner: Scanner, [severity, problem, token]: Mistake): void {
  const { tokens, problems } = scanner;
  const isComment = tokens.slice(token, token + 2) === "//";
  const message = isComment
    ? 'CSS has no "//" comments, so browsers drop what follows. Use /* … */.'
    : problem;
  if (problems.filter((other) => other.severity === severity).length < MAX_REPORTS)
    problems.push({ severity, code: "css-syntax", message, range: scanner.range(token) });
}
