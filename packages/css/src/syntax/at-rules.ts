import { scanValueRule } from "./icss";
import { ANIMATION_NAME, CONTAINER, COUNTER_STYLE } from "./keywords";
import type { Scanner } from "./scanner";
import { type RuleScope, scanSelector, switchAt } from "./selectors";
import { COLON, FUNCTION, IDENT, OPEN, SEMICOLON, STRING } from "@bundler/css-tokens";
import { scanImport } from "./urls";
import { declareCustomProperty, scanName, scanValue } from "./values";

/** The rules whose blocks hold what the block around them does. */
const GROUPS = new Set(["media", "supports", "container", "layer", "starting-style", "document"]);
const KNOWN = /^(?:keyframes|font-face|page|property|counter-style|position-try)$/;

/** Deals with an at-rule up to its block or its semicolon. Returns what holds inside the block. */
export function scanAtRule(scanner: Scanner, keyword: number, stop: number, scope: RuleScope): RuleScope {
  const { tokens, options } = scanner;
  const name = tokens.keyword(keyword).replace(/^-\w+-/, "");
  const first = tokens.skip(keyword + 1);
  if (name === "import") scanImport(scanner, keyword, stop);
  else if (name === "charset") {
    scanner.facts.charset ??= tokens.value(first).toUpperCase();
    scanner.replace(keyword, stop + 1);
  } else if (name === "namespace") {
    scanner.warn(
      "css-namespace",
      "A @namespace has no effect once sheets are joined into one file.",
      keyword,
      stop,
    );
  } else if (name === "custom-media" && options.customMedia) {
    defineAlias(scanner, keyword, first, stop, (from) => scanValue(scanner, from, stop, false));
  } else if (name === "custom-selector" && options.customSelectors && tokens.kinds[first] === COLON) {
    defineAlias(scanner, keyword, first + 1, stop, (from) =>
      scanSelector(scanner, from, stop, scope.isLocal),
    );
  } else if (name === "layer") {
    scanner.facts.hasLayers = true;
    const names = tokens.slice(first, tokens.trim(first, stop));
    if (scanner.allowsImports && tokens.kinds[stop] === SEMICOLON)
      scanner.layerStatements += `@layer ${names};`;
    if (options.mode) scanNames(scanner, name, first, stop, scope.isLocal);
  } else if (name === "media") scanMedia(scanner, first, stop);
  else if (name === "value" && options.mode) scanValueRule(scanner, keyword, stop);
  else if (options.mode) scanNames(scanner, name, first, stop, scope.isLocal);

  if (name === "keyframes" && !scope.isPure && switchAt(scanner, first) === "global")
    refuseGlobalKeyframes(scanner, keyword, stop);

  scanner.awaitsFont = name === "font-face";
  if (GROUPS.has(name)) return scope;
  if (name === "scope") return { ...scope, hasDeclarations: true };
  return {
    isLocal: scope.isLocal,
    isPure: true,
    hasDeclarations: true,
    isKeyframes: name === "keyframes",
    isUnknown: scope.isUnknown || !KNOWN.test(name),
  };
}

function refuseGlobalKeyframes(scanner: Scanner, keyword: number, stop: number): void {
  if (scanner.followsComment(keyword, /cssmodules-pure-ignore/)) return;
  const to = scanner.tokens.trim(keyword, stop);
  scanner.problems.push({
    severity: "error",
    code: "css-impure",
    message: `"${scanner.tokens.slice(keyword, to)}" is not pure: it needs a local name.`,
    range: scanner.range(keyword, to),
  });
}

function scanNames(scanner: Scanner, rule: string, first: number, stop: number, isLocal: boolean): void {
  const { tokens } = scanner;
  if (rule === "keyframes") scanKeyframesName(scanner, first, isLocal);
  else if (rule === "scope") scanSelector(scanner, first, stop, isLocal);
  else if (rule === "property" && tokens.kinds[first] === IDENT)
    declareCustomProperty(scanner, first, isLocal);
  else if (rule === "container") scanValue(scanner, first, stop, isLocal, CONTAINER);
  else if (rule === "counter-style") scanValue(scanner, first, stop, isLocal, COUNTER_STYLE);
  // A URL in a condition is a test of syntax, and names no file.
  else if (rule !== "supports" && rule !== "document") scanValue(scanner, first, stop, isLocal);
}

function scanKeyframesName(scanner: Scanner, first: number, isLocal: boolean): void {
  const { tokens } = scanner;
  const mode = switchAt(scanner, first);
  const name = mode ? tokens.skip(first + 2) : first;
  if (mode) scanner.replace(first, name);
  if (tokens.kinds[name] === IDENT || (tokens.kinds[name] === STRING && isLocal)) {
    scanName(scanner, name, mode ? mode === "local" : isLocal, ANIMATION_NAME);
  }
  if (mode && tokens.kinds[first + 1] === FUNCTION) scanner.replace(name + 1, tokens.partners[first + 1] + 1);
}

function defineAlias(
  scanner: Scanner,
  keyword: number,
  name: number,
  stop: number,
  scan: (from: number) => void,
): void {
  const { tokens } = scanner;
  const from = tokens.skip(name + 1);
  const sigil = tokens.kinds[name - 1] === COLON ? ":" : "";
  scanner.aliases.set(
    sigil + tokens.value(name),
    scanner.capture(from, tokens.trim(from, stop), () => scan(from)),
  );
  scanner.replace(keyword, stop + 1);
}

function scanMedia(scanner: Scanner, first: number, stop: number): void {
  const { tokens } = scanner;
  scanValue(scanner, first, stop, false);
  for (let token = first; token < stop; token++) {
    const name = tokens.skip(token + 1);
    if (tokens.kinds[token] !== OPEN || !tokens.slice(name).startsWith("--")) continue;
    scanner.afterwards.push(() => {
      const query = scanner.aliases.get(tokens.value(name));
      if (query) scanner.replace(token, tokens.partners[token] + 1, ...query);
    });
  }
}
