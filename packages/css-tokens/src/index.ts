import * as kinds from "./tokens";

export { selectorMistakeIn } from "./selector-mistakes";
export { escapeIdent, MAX_DEPTH, quote, Tokens, tooDeep } from "./tokens";

// Copies, since a re-export is a getter, and these are read for every token.
export const { SPACE, COMMENT, IDENT, FUNCTION, AT_KEYWORD, HASH, STRING, URL, NUMBER } = kinds;
export const { OPEN, CLOSE, COMMA, DOT, SLASH, COLON, SEMICOLON, BRACKET, BLOCK } = kinds;
