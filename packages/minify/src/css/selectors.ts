import { BRACKET, COLON, COMMA, DOT, FUNCTION, HASH, IDENT, SPACE, Tokens } from "@bundler/css-tokens";
import { isCombinator } from "./spaces";

const words = (text: string): Set<string> => new Set(text.split(/\s+/));
const OLD_PSEUDO_ELEMENTS = words("before after first-line first-letter");
/** What every browser with `:is()` knows. */
const COMMON_PSEUDO_CLASSES =
  words(`hover active focus focus-within link visited target root empty checked disabled
  enabled required optional valid invalid indeterminate first-child last-child only-child first-of-type last-of-type
  only-of-type`);
const NEST = "&".charCodeAt(0);

/** What it takes to put a selector in the place of `&`. */
export interface Selector {
  readonly text: string;
  readonly hasCombinator: boolean;
  readonly hasPseudoElement: boolean;
  /** It has a part that some browser may not know, which then drops the whole rule. */
  readonly mayBeInvalid: boolean;
  /** Equal for selectors of equal specificity. Not known where a pseudo-class has arguments. */
  readonly specificity: number | undefined;
}

export function splitList(list: string): string[] {
  if (!list.includes(",")) return [list];
  const tokens = new Tokens(list);
  const items = [];
  for (let start = 0; start <= tokens.length;) {
    const end = tokens.find(start, tokens.length, COMMA);
    items.push(tokens.slice(start, end));
    start = end + 1;
  }
  return items;
}

export function describeSelector(text: string): Selector {
  const tokens = new Tokens(text);
  const { kinds } = tokens;
  let [hasCombinator, hasPseudoElement, mayBeInvalid] = [false, false, false];
  let specificity = 0;
  for (let token = 0; token < tokens.length; token = tokens.partners[token] + 1) {
    const kind = kinds[token];
    if (kind === SPACE || isCombinator(kind)) hasCombinator = true;
    else if (kind === HASH) specificity += 2 ** 32;
    else if (kind === DOT) [specificity, token] = [specificity + 2 ** 16, token + 1];
    else if (kind === IDENT) specificity += 1;
    else if (kind === BRACKET) {
      specificity += 2 ** 16;
      mayBeInvalid ||= !/^\[[\w-]+(?:[~|^$*]?=(?:[a-z][\w-]*|"[^"]*"|'[^']*'))?\]$/i.test(
        tokens.slice(token, tokens.partners[token] + 1),
      );
    } else if (kind === COLON) {
      const isDouble = kinds[++token] === COLON;
      if (isDouble) token++;
      const name = tokens.keyword(token);
      hasPseudoElement ||= isDouble || OLD_PSEUDO_ELEMENTS.has(name);
      if (kinds[token] === FUNCTION) {
        specificity = NaN;
        mayBeInvalid ||= isDouble || (name !== "is" && name !== "where");
      } else {
        specificity += 2 ** 16;
        mayBeInvalid ||= isDouble || !COMMON_PSEUDO_CLASSES.has(name);
      }
    } else mayBeInvalid ||= kind === NEST || tokens.slice(token) === "|";
  }
  return {
    text,
    hasCombinator,
    hasPseudoElement,
    mayBeInvalid,
    specificity: Number.isNaN(specificity) ? undefined : specificity,
  };
}
