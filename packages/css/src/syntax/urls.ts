import { hintOfComment, requestOfUrl } from "@bundler/compiler";
import type { Condition, SheetRequest } from "./facts";
import { isBrokenUrl } from "./mistakes";
import type { Scanner } from "./scanner";
import { FUNCTION, IDENT, STRING, URL } from "@bundler/css-tokens";

const IGNORE = /webpackIgnore\s*:\s*true/;

/** Deals with a `url()`, or with a string that stands for one. */
export function scanUrl(scanner: Scanner, token: number): void {
  const { tokens } = scanner;
  if (scanner.options.url === false || isIgnored(scanner, token)) return;
  const request = requestOfUrl(urlAt(scanner, token) ?? "");
  if (!request) return;
  const last = tokens.partners[token];
  // A `url("…")` may have modifiers after its string.
  const modifiers =
    tokens.kinds[token] === FUNCTION ? tokens.slice(tokens.skip(token + 1) + 1, last).trimEnd() : "";
  const url = scanner.request(
    { kind: "url", request, hint: hintAt(scanner, token, request) },
    token,
    last + 1,
  );
  scanner.replace(token, last + 1, "url(", { url, quoted: modifiers !== "" }, `${modifiers})`);
}

function hintAt(scanner: Scanner, token: number, request: string): SheetRequest["hint"] {
  const given = hintOfComment(scanner.commentsBefore(token));
  if (!scanner.awaitsFont || !scanner.options.fontPreload) return given;
  scanner.awaitsFont = false;
  const format = /^[^?#]*\.(woff2?|[ot]tf)(?:$|[?#])/i.exec(request)?.[1].toLowerCase();
  return { preload: !given?.prefetch, as: "font", type: format && `font/${format}`, ...given };
}

/** The comment stands before the URL, or before the declaration that it starts. */
function isIgnored(scanner: Scanner, token: number): boolean {
  const { tokens } = scanner;
  if (scanner.followsComment(token, IGNORE)) return true;
  const colon = tokens.trim(0, token) - 1;
  return tokens.slice(colon) === ":" && scanner.followsComment(tokens.trim(0, colon) - 1, IGNORE);
}

function urlAt(scanner: Scanner, token: number): string | undefined {
  const { tokens } = scanner;
  const kind = tokens.kinds[token];
  if (kind === FUNCTION) {
    const string = tokens.skip(token + 1);
    return /^(?:url|src)$/.test(tokens.keyword(token)) && tokens.kinds[string] === STRING
      ? tokens.value(string)
      : undefined;
  }
  if (isBrokenUrl(scanner, token) || tokens.isBrokenString(token)) return undefined;
  const text = tokens.value(token);
  const value = kind === STRING ? undefined : scanner.values.get(text);
  if (!value) return kind === STRING || kind === URL ? text : undefined;
  if (value.every((piece) => typeof piece === "string"))
    return value.join("").replace(/^(["'])(.*)\1$/s, "$2");
  scanner.warn(
    "css-value-url",
    `The value "${text}" comes from another sheet, so it can't be used as a URL.`,
    token,
  );
  return "";
}

export function scanImport(scanner: Scanner, keyword: number, stop: number): void {
  const { tokens } = scanner;
  if (scanner.options.import === false) return;
  if (!scanner.allowsImports) {
    return scanner.warn(
      "css-import-order",
      "An @import must come before all other rules. This one is left as it is.",
      keyword,
      stop,
    );
  }
  const [first, ...rest] = tokens.list(keyword + 1, stop);
  const url = first === undefined ? undefined : urlAt(scanner, first)?.trim();
  if (url === undefined)
    return scanner.warn("css-import-url", "An @import must begin with a URL.", keyword, stop);
  scanner.replace(keyword, stop + 1);
  if (url === "") return;
  const condition = conditionOf(scanner, rest, stop);
  if (scanner.layerStatements) condition.layersBefore = scanner.layerStatements;
  const isLeft = scanner.followsComment(keyword, IGNORE) || scanner.followsComment(first, IGNORE);
  const request = isLeft ? undefined : requestOfUrl(url);
  if (request) scanner.request({ kind: "import", request, condition }, keyword, stop);
  else scanner.facts.externalImports.push({ url, condition });
}

function conditionOf({ tokens }: Scanner, list: number[], stop: number): Condition {
  const inside = (token: number): string => tokens.slice(token + 1, tokens.partners[token]).trim();
  const condition: Condition = {};
  let next = 0;
  if (tokens.is(list[next], IDENT, "layer")) [condition.layer, next] = ["", 1];
  else if (tokens.is(list[next], FUNCTION, "layer")) condition.layer = inside(list[next++]);
  if (tokens.is(list[next], FUNCTION, "supports")) condition.supports = inside(list[next++]);
  if (next < list.length) condition.media = tokens.slice(list[next], stop).trim();
  return condition;
}
