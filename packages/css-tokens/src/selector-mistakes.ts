import { BRACKET, COLON, COMMA, COMMENT, DOT, FUNCTION, HASH, IDENT, SPACE, type Tokens } from "./tokens";

/**
 * The first token at which a list of selectors is malformed, or `to` if it ends too early. Names and arguments are not
 * judged, since browsers keep learning new ones. A relative selector may begin with a combinator.
 */
export function selectorMistakeIn(
  tokens: Tokens,
  from: number,
  to: number,
  isRelative: boolean,
): number | undefined {
  const { kinds } = tokens;
  let last: "comma" | "combinator" | "part" = "comma";
  let allowsType = true;
  for (let token = from; token < to; token = tokens.partners[token] + 1) {
    const kind = kinds[token];
    const mark = String.fromCharCode(kind);
    if (kind === COMMENT) continue;
    if (kind === SPACE || mark === "|") allowsType = true;
    else if (kind === COMMA || mark === ">" || mark === "+" || mark === "~") {
      if (last !== "part" && !(last === "comma" && isRelative && kind !== COMMA)) return token;
      last = kind === COMMA ? "comma" : "combinator";
      allowsType = true;
    } else {
      const start = token;
      if (kind === COLON && kinds[token + 1] === COLON) token++;
      if (kind === DOT || kind === COLON) {
        do token++;
        while (kinds[token] === COMMENT);
        if (kinds[token] !== IDENT && !(kind === COLON && kinds[token] === FUNCTION)) return start;
      } else if (kind === IDENT || mark === "*") {
        if (!allowsType) return token;
      } else if (kind === HASH ? /^#-?(?:\d|$)/.test(tokens.slice(token)) : kind !== BRACKET && mark !== "&")
        return token;
      last = "part";
      allowsType = false;
    }
  }
  return last === "part" ? undefined : to;
}
