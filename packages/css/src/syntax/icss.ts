// The ways in which CSS Modules share names: `composes`, `@value`, `:import` and `:export`.

import type { Piece } from "./facts";
import type { Scanner } from "./scanner";
import type { RuleScope } from "./selectors";
import { COLON, COMMA, FUNCTION, IDENT, OPEN, SEMICOLON, STRING } from "@bundler/css-tokens";

/** Returns whether the declaration is a `composes`. */
export function scanComposes(
  scanner: Scanner,
  name: number,
  colon: number,
  stop: number,
  scope: RuleScope,
): boolean {
  const { tokens } = scanner;
  if (!scanner.options.mode || !/^compose(?:s|-with)$/.test(tokens.keyword(name))) return false;
  scanner.replace(name, tokens.kinds[stop] === SEMICOLON ? stop + 1 : stop);
  const classes = scope.rule?.classes;
  if (!classes) {
    scanner.warn(
      "css-composes",
      "composes works only in a rule whose selector is one local class.",
      name,
      stop,
    );
    return true;
  }
  for (let start = colon + 1; start < stop;) {
    const end = tokens.find(start, stop, COMMA);
    const pieces = composedBy(scanner, tokens.list(start, end));
    if (!pieces)
      scanner.warn("css-composes", 'Expected class names, and then from "file" or from global.', start, end);
    for (const composer of classes) {
      const entry = scanner.facts.exports.get(composer);
      if (entry && pieces) (entry.composes ??= []).push(...pieces);
    }
    start = end + 1;
  }
  return true;
}

function composedBy(scanner: Scanner, list: number[]): Piece[] | undefined {
  const { tokens } = scanner;
  const origin = tokens.is(list[list.length - 2], IDENT, "from") ? list.splice(-2)[1] : undefined;
  const isGlobal = (token: number): boolean => tokens.is(token, FUNCTION, "global");
  if (list.length === 0 || list.some((token) => tokens.kinds[token] !== IDENT && !isGlobal(token)))
    return undefined;
  const names = list.map((token) => tokens.value(isGlobal(token) ? tokens.skip(token + 1) : token));
  if (origin !== undefined) {
    if (tokens.is(origin, IDENT, "global")) return names;
    const request = requestAt(scanner, origin, names);
    return request === undefined ? undefined : names.map((name) => ({ request, name }));
  }
  return names.flatMap((name, index) => {
    if (isGlobal(list[index])) return name;
    const value = scanner.values.get(name);
    if (value) return value;
    scanner.afterwards.push(() => {
      if (!scanner.facts.exports.has(name))
        scanner.warn("css-composes", `This sheet has no class "${name}".`, list[index]);
    });
    return { local: name };
  });
}

/** The origin is a string, or a value that holds one. */
function requestAt(scanner: Scanner, origin: number, names: string[]): number | undefined {
  const text = scanner.tokens.value(origin);
  const [value] = scanner.values.get(text) ?? [];
  const aliased = typeof value === "string" ? /^(["'])(.*)\1$/.exec(value)?.[2] : undefined;
  const request = scanner.tokens.kinds[origin] === STRING ? text : aliased;
  return request === undefined ? undefined : scanner.request({ kind: "reference", request, names }, origin);
}

export function scanValueRule(scanner: Scanner, keyword: number, stop: number): void {
  const { tokens } = scanner;
  const list = tokens.list(keyword + 1, stop);
  const define = (token: number, pieces: Piece[]): void => {
    scanner.values.set(tokens.value(token), pieces);
    scanner.export(tokens.value(token), { kind: "value", pieces }, token);
  };
  const isImport = tokens.kinds[list[1]] !== COLON && tokens.is(list[list.length - 2], IDENT, "from");
  const pairs = isImport ? importedNames(scanner, list.slice(0, -2)) : [];
  const names = pairs.map(([name]) => tokens.value(name));
  const request = isImport ? requestAt(scanner, list[list.length - 1], names) : undefined;
  if (request !== undefined)
    pairs.forEach(([, local], index) => define(local, [{ request, name: names[index] }]));
  else if (!isImport && tokens.kinds[list[0]] === IDENT) {
    define(list[0], valueOf(scanner, tokens.kinds[list[1]] === COLON ? list[1] + 1 : list[0] + 1, stop));
  } else
    scanner.warn("css-value", 'Expected "@value name: value" or "@value name from file".', keyword, stop);
  scanner.replace(keyword, stop + 1);
}

function importedNames({ tokens }: Scanner, list: number[]): [name: number, local: number][] {
  if (tokens.kinds[list[0]] === OPEN) list = tokens.list(list[0] + 1, tokens.partners[list[0]]);
  const pairs: [number, number][] = [];
  for (let index = 0; index < list.length; index++) {
    if (tokens.kinds[list[index]] !== IDENT) continue;
    const isRenamed = tokens.is(list[index + 1], IDENT, "as") && index + 2 < list.length;
    pairs.push([list[index], list[(index += isRenamed ? 2 : 0)]]);
  }
  return pairs;
}

/** The text of a range, with the values that it mentions filled in. */
function valueOf(scanner: Scanner, start: number, stop: number): Piece[] {
  const { tokens } = scanner;
  const from = Math.min(tokens.skip(start), stop);
  const to = tokens.trim(from, stop);
  return scanner.capture(from, to, () => {
    for (let token = from; token < to; token++) {
      const value = tokens.kinds[token] === IDENT && scanner.values.get(tokens.value(token));
      if (value) scanner.replace(token, token + 1, ...value);
    }
  });
}

/** Returns whether the rule is an `:import` or an `:export`. */
export function scanExchange(scanner: Scanner, from: number, block: number): boolean {
  const { tokens } = scanner;
  if (!scanner.options.mode || tokens.kinds[from] !== COLON) return false;
  const isImport = tokens.is(from + 1, FUNCTION, "import");
  if (!isImport && !tokens.is(from + 1, IDENT, "export")) return false;
  const close = tokens.partners[block];
  const names: string[] = [];
  const path = isImport && tokens.slice(from + 2, tokens.partners[from + 1]).trim();
  const request =
    path &&
    scanner.request({ kind: "reference", request: path.replace(/^["']|["']$/g, ""), names }, from, block);
  for (let start = tokens.skip(block + 1); start < close;) {
    const end = tokens.find(start, close, SEMICOLON);
    const colon = tokens.find(start, end, COLON);
    const key = tokens.slice(start, tokens.trim(start, colon));
    if (colon < end && typeof request === "number") {
      const name = tokens.slice(colon + 1, end).trim();
      names.push(name);
      scanner.values.set(key, [{ request, name }]);
    } else if (colon < end)
      scanner.export(key, { kind: "value", pieces: valueOf(scanner, colon + 1, end) }, start);
    start = tokens.skip(end + 1);
  }
  scanner.replace(from, close + 1);
  return true;
}
