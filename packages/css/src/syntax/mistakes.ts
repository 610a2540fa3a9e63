// What a browser drops without a word. Hacks for old browsers are meant, and pass.

import { CLOSE, COLON, IDENT, selectorMistakeIn, URL } from "@bundler/css-tokens";
import type { Scanner } from "./scanner";

const MAX_REPORTS = 20;
const SOUND_URL = /^[^(]+\(\s*(?:[^\s"'()\\]|\\[\da-f]{1,6}\s?|\\[^\da-f\n])*\s*\)$/i;
const [BANG, CLOSE_BRACKET, CLOSE_BLOCK] = Array.from("!]}", (mark) => mark.charCodeAt(0));

/** A browser drops the declaration if a bare URL holds a space or a quote. */
export function isBrokenUrl({ tokens }: Scanner, token: number): boolean {
  return tokens.kinds[token] === URL && !SOUND_URL.test(tokens.slice(token));
}

export function checkSelectors(scanner: Scanner, from: number, block: number, isRelative: boolean): void {
  const { tokens } = scanner;
  const token = selectorMistakeIn(tokens, from, block, isRelative);
  if (token === undefined || checkComment(scanner, token)) return;
  const colon = tokens.skip(from + 1);
  if (isRelative && tokens.kinds[from] === IDENT && tokens.kinds[colon] === COLON && token < block)
    report(
      scanner,
      "A semicolon is missing between a declaration and the rule after it, so browsers drop both.",
      from,
    );
  else
    report(
      scanner,
      `Unexpected "${tokens.slice(token).trim()}" in a selector, so browsers drop the rule.`,
      token,
    );
}

/** For what stands among rules and has no block. */
export function reportStray(scanner: Scanner, token: number): void {
  if (checkComment(scanner, token)) return;
  const found = scanner.tokens.slice(token).trim();
  report(
    scanner,
    `Unexpected "${found}" where a rule should begin. Browsers drop it, and the next rule too.`,
    token,
  );
}

/** For what stands among declarations and doesn't begin with a name and a colon. */
export function checkUnnamed(scanner: Scanner, from: number, to: number): void {
  const { tokens } = scanner;
  if (
    from === to ||
    /^(?:[*+#][a-z-]+\s*:|[[(];?\s*[a-z-]+\s*:)/i.test(tokens.slice(from, to)) ||
    checkComment(scanner, from)
  )
    return;
  const found = tokens.slice(from).trim();
  const problem =
    tokens.kinds[from] === IDENT
      ? `A colon is missing after "${found}"`
      : `Unexpected "${found}" in the place of a property`;
  report(scanner, `${problem}, so browsers drop the declaration.`, from);
}

export function checkValue(scanner: Scanner, name: number, colon: number, to: number): void {
  const problem = mistakeInValue(scanner, name, colon, to);
  if (problem) report(scanner, `${problem[0]}, so browsers drop the declaration.`, problem[1]);
}

function mistakeInValue(
  scanner: Scanner,
  name: number,
  colon: number,
  to: number,
): [string, number] | undefined {
  const { tokens } = scanner;
  const isCustom = tokens.isCustomName(name);
  if (!isCustom && tokens.skip(colon + 1) >= to) return [`"${tokens.slice(name)}" has no value`, name];
  const closers: number[] = [];
  for (let token = colon + 1; token < to; token++) {
    const kind = tokens.kinds[token];
    if (tokens.partners[token] > token) closers.push(tokens.partners[token]);
    else if (kind === CLOSE || kind === CLOSE_BRACKET || kind === CLOSE_BLOCK) {
      if (closers.pop() !== token) return [`This "${tokens.slice(token)}" closes nothing`, token];
    } else if (tokens.isBrokenString(token)) return ["This string is not closed on its line", token];
    else if (isBrokenUrl(scanner, token) && token < tokens.length - 1)
      return ["A URL with a space, a quote or a parenthesis needs quotes around it", token];
    else if (closers.length > 0 || isCustom) continue;
    else if (kind === COLON && !tokens.is(token - 1, IDENT, "progid"))
      return ["A semicolon is missing before this", tokens.trim(colon, token) - 1];
    else if (kind === BANG && !/^!\s*(?:important|ie)\b|^!\s*(?:\/\*|$)/i.test(tokens.slice(token, to)))
      return ['Only "important" may follow "!"', token];
  }
  return undefined;
}

function checkComment(scanner: Scanner, token: number): boolean {
  const isComment = scanner.tokens.slice(token, token + 2) === "//";
  if (isComment)
    report(scanner, 'CSS has no "//" comments, so browsers drop what follows. Use /* … */.', token);
  return isComment;
}

function report(scanner: Scanner, message: string, token: number): void {
  if (scanner.problems.length < MAX_REPORTS) scanner.warn("css-syntax", message, token);
}
