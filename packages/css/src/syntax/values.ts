import type { Piece } from "./facts";
import { COUNTER, COUNTER_ARGUMENT, COUNTER_STYLE, GRID, NAME_PLACES, type NamePlace } from "./keywords";
import type { Scanner } from "./scanner";
import type { RuleScope } from "./selectors";
import { BRACKET, COMMA, FUNCTION, IDENT, STRING, URL } from "@bundler/css-tokens";
import { scanUrl } from "./urls";

const VENDOR_PREFIX = /^-\w+-/;

export function scanDeclaration(
  scanner: Scanner,
  name: number,
  colon: number,
  to: number,
  scope: RuleScope,
): void {
  const { tokens, options } = scanner;
  const property = options.mode ? tokens.value(name) : "";
  if (property.startsWith("--")) declareCustomProperty(scanner, name, scope.isLocal);
  const plain = property[0] === "-" ? property.replace(VENDOR_PREFIX, "") : property;
  scanValue(scanner, colon + 1, to, scope.isLocal, NAME_PLACES.get(plain.toLowerCase()));
}

export function declareCustomProperty(scanner: Scanner, token: number, isLocal: boolean): void {
  if (!isLocal || !scanner.options.dashedIdents) return;
  scanner.customProperties.add(scanner.tokens.value(token));
  scanner.localize(token, scanner.tokens.value(token), "name");
}

/** Finds the URLs and the names in a value. `place` says what its identifiers are. */
export function scanValue(
  scanner: Scanner,
  from: number,
  to: number,
  isLocal: boolean,
  place?: NamePlace,
): void {
  const { tokens, options } = scanner;
  for (let token = from; token < to; token = tokens.partners[token] + 1) {
    const kind = tokens.kinds[token];
    if (kind === URL) scanUrl(scanner, token);
    else if (kind === FUNCTION) scanFunction(scanner, token, isLocal, place);
    else if (kind === IDENT && options.mode) scanName(scanner, token, isLocal, place);
    else if (kind === STRING && place === GRID && isLocal && options.grid) scanAreas(scanner, token);
    else if (tokens.partners[token] > token) {
      scanValue(scanner, token + 1, tokens.partners[token], isLocal, kind === BRACKET ? place : undefined);
    }
  }
}

export function scanName(scanner: Scanner, token: number, isLocal: boolean, place?: NamePlace): void {
  const { tokens, options } = scanner;
  let name = tokens.value(token);
  const value = scanner.values.get(name);
  if (value) {
    const [text] = value;
    // A value may stand for a name, which is then scoped like one that is written out.
    if (!place || value.length > 1 || typeof text !== "string" || !/^[a-z_][\w-]*$/i.test(text)) {
      return scanner.replace(token, token + 1, ...value);
    }
    name = text;
  }
  const isName = name.startsWith("--")
    ? options.dashedIdents
    : place && options[place.option] && !place.keywords.has(name.toLowerCase());
  if (isLocal && isName) scanner.localize(token, name, "name");
  else if (value) scanner.replace(token, token + 1, name);
}

function scanFunction(scanner: Scanner, token: number, isLocal: boolean, place?: NamePlace): void {
  const { tokens, options } = scanner;
  const name = tokens.keyword(token);
  const [first, close] = [tokens.skip(token + 1), tokens.partners[token]];
  if (name === "url" || name === "src") return scanUrl(scanner, token);
  if (name.endsWith("image-set")) {
    for (const image of tokens.list(first, close))
      if (tokens.kinds[image] === STRING) scanUrl(scanner, image);
  }
  if (!options.mode) return scanValue(scanner, first, close, false);

  const counterArgument = COUNTER_ARGUMENT.get(name);
  if ((name === "local" || name === "global") && place) {
    scanner.replace(token, first);
    scanValue(scanner, first, close, name === "local", place);
    scanner.replace(close, close + 1);
  } else if ((name === "var" || name === "style") && tokens.kinds[first] === IDENT) {
    scanValue(
      scanner,
      scanVariable(scanner, first, isLocal),
      close,
      isLocal,
      name === "var" ? place : undefined,
    );
  } else if (counterArgument !== undefined) {
    for (let [start, index] = [first, 0]; start < close; index++) {
      const end = tokens.find(start, close, COMMA);
      scanValue(scanner, start, end, isLocal, index === counterArgument ? COUNTER : COUNTER_STYLE);
      start = end + 1;
    }
  } else {
    if (name.startsWith("--") && isLocal && options.function)
      scanner.localize(token, tokens.value(token), "name", "", "(");
    scanValue(scanner, first, close, isLocal, name === "repeat" ? place : undefined);
  }
}

/** The name in a `var()`, with any `from` after it. Returns the token after these. */
function scanVariable(scanner: Scanner, token: number, isLocal: boolean): number {
  const { tokens } = scanner;
  const name = tokens.value(token);
  const keyword = tokens.skip(token + 1);
  if (!name.startsWith("--")) return token;
  if (tokens.is(keyword, IDENT, "from")) {
    const origin = tokens.skip(keyword + 1);
    if (tokens.kinds[origin] !== STRING) scanner.replace(token + 1, origin + 1);
    else {
      const request = scanner.request(
        { kind: "reference", request: tokens.value(origin), names: [name.slice(2)] },
        origin,
      );
      scanner.replace(token, origin + 1, "--", { request, name: name.slice(2), dashed: true });
    }
    return origin + 1;
  }
  // A property that this sheet never sets comes from a global one, and would be lost under a scoped name.
  if (isLocal)
    scanner.afterwards.push(
      () => scanner.customProperties.has(name) && scanner.localize(token, name, "name"),
    );
  return token + 1;
}

function scanAreas(scanner: Scanner, token: number): void {
  const pieces = scanner.tokens
    .slice(token)
    .split(/([^\s."'\\]+)/)
    .map((text, index): Piece => (index % 2 ? { local: text } : text));
  scanner.replace(token, token + 1, ...pieces);
  for (const piece of pieces) {
    if (typeof piece !== "string" && "local" in piece)
      scanner.export(piece.local, { kind: "name", pieces: [piece] }, token);
  }
}
