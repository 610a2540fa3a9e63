import type { Scanner } from "./scanner";
import { BRACKET, COLON, COMMA, DOT, FUNCTION, HASH, IDENT, SPACE } from "@bundler/css-tokens";

/** What holds inside a block. */
export interface RuleScope {
  isLocal: boolean;
  /** For the selectors of nested rules, where that differs: a bare `:global` ends with its own selector. */
  selectorsAreLocal?: boolean;
  /** It is inside a malformed rule, or an at-rule whose syntax we don't know, so nothing is checked. */
  isUnknown?: boolean;
  /** It is inside a selector that has a local name, or purity isn't asked for. */
  isPure: boolean;
  hasDeclarations: boolean;
  /** It is inside `@keyframes`, whose selectors hold no names. */
  isKeyframes?: boolean;
  /** The nearest style rule. `classes` is set if each of its selectors is one local class. */
  rule?: { from: number; to: number; classes: string[] | undefined; isReported?: boolean };
}

/** Scopes the names in a list of selectors, and returns what holds inside its block. */
export function scanSelectors(scanner: Scanner, from: number, block: number, outer: RuleScope): RuleScope {
  const { tokens, options } = scanner;
  scanner.awaitsFont = false;
  if (outer.isKeyframes) return { ...outer, hasDeclarations: true, isPure: true };
  const to = tokens.trim(from, block);
  if (options.mode && to === from + 2 && tokens.kinds[from + 1] === IDENT && switchAt(scanner, from)) {
    // `:global { … }` selects nothing, and only sets the mode of what it holds.
    scanner.replace(from, block + 1);
    scanner.replace(tokens.partners[block], tokens.partners[block] + 1);
    return { ...outer, isLocal: switchAt(scanner, from) === "local", selectorsAreLocal: undefined };
  }
  const startsLocal = outer.selectorsAreLocal ?? outer.isLocal;
  let [isLocal, isPure] = [startsLocal, true];
  let classes: string[] | undefined = outer.rule ? undefined : [];
  for (let start = from; start < to;) {
    const end = tokens.find(start, to, COMMA);
    const locals: string[] = [];
    isLocal = scanSelector(scanner, start, end, startsLocal, locals);
    isPure &&= locals.length > 0;
    if (locals.length === 1 && isOneClass(scanner, start, end)) classes?.push(locals[0]);
    else classes = undefined;
    start = end + 1;
  }
  const isReported = !outer.isPure && scanner.followsComment(from, /cssmodules-pure-ignore/);
  // In `.a :global { … }` the switch has nothing else to apply to.
  const endsInSwitch = tokens.kinds[to - 1] === IDENT && switchAt(scanner, to - 2) !== undefined;
  return {
    isLocal,
    selectorsAreLocal: endsInSwitch ? isLocal : startsLocal,
    isUnknown: outer.isUnknown,
    isPure: outer.isPure || isPure,
    hasDeclarations: true,
    rule: { from, to, classes, isReported },
  };
}

/** Returns whether names are local at the end of the range. */
export function scanSelector(
  scanner: Scanner,
  from: number,
  to: number,
  start: boolean,
  locals: string[] = [],
): boolean {
  const { tokens, options } = scanner;
  let isLocal = start;
  for (let token = from; token < to; token = tokens.partners[token] + 1) {
    const kind = tokens.kinds[token];
    if (kind === COLON) {
      const mode = options.mode && switchAt(scanner, token);
      if (mode && tokens.kinds[token + 1] === IDENT) isLocal = mode === "local";
      if (mode) token = dropSwitch(scanner, token, from, locals);
      else if (tokens.kinds[token + 1] === IDENT) useAlias(scanner, token++);
    } else if (kind === FUNCTION && isLocal && tokens.keyword(token).startsWith("view-transition-")) {
      for (const name of options.customIdents ? tokens.list(token + 1, tokens.partners[token]) : []) {
        if (tokens.kinds[name] === IDENT && tokens.value(name) !== "root")
          scanner.localize(name, tokens.value(name), "name");
      }
    } else if (kind !== BRACKET && tokens.partners[token] > token) {
      scanSelector(scanner, token + 1, tokens.partners[token], isLocal, locals);
    } else if (kind === COMMA) isLocal = start;
    else if (kind === HASH || (kind === DOT && tokens.kinds[token + 1] === IDENT)) {
      if (kind === DOT) token++;
      if (!isLocal) continue;
      const name = tokens.value(token);
      const value = kind === DOT ? scanner.values.get(name) : undefined;
      // A class that another sheet exports can be selected by the name that it was imported under.
      if (value?.length === 1 && typeof value[0] !== "string") scanner.replace(token, token + 1, ...value);
      else scanner.localize(token, name, "class", kind === HASH ? "#" : "");
      locals.push(name);
    } else if (kind === IDENT && scanner.values.size > 0) {
      const value = scanner.values.get(tokens.value(token));
      if (value) scanner.replace(token, token + 1, ...value);
    }
  }
  return isLocal;
}

/** The mode that a `:local` or `:global` at a token switches to. */
export function switchAt({ tokens }: Scanner, colon: number): string | undefined {
  const kind = tokens.kinds[colon + 1];
  if (tokens.kinds[colon] !== COLON || (kind !== IDENT && kind !== FUNCTION)) return undefined;
  const name = tokens.keyword(colon + 1);
  return name === "local" || name === "global" ? name : undefined;
}

/** Returns the last token that was dealt with. */
function dropSwitch(scanner: Scanner, colon: number, from: number, locals: string[]): number {
  const { tokens } = scanner;
  const name = colon + 1;
  if (tokens.kinds[name] === IDENT) {
    // In `.a:global .b` the space is a combinator. In `.a :global .b` there is one to spare.
    const isSpare = tokens.kinds[name + 1] === SPACE && (colon === from || tokens.kinds[colon - 1] === SPACE);
    scanner.replace(colon, name + (isSpare ? 2 : 1));
    return name;
  }
  const close = tokens.partners[name];
  const [first, last] = [tokens.skip(name + 1), tokens.trim(name + 1, close)];
  scanner.replace(colon, Math.min(first, last));
  scanSelector(scanner, first, last, tokens.keyword(name) === "local", locals);
  scanner.replace(last, close + 1);
  return close;
}

function useAlias(scanner: Scanner, colon: number): void {
  const { tokens } = scanner;
  if (!tokens.text.startsWith("--", tokens.offset(colon + 1))) return;
  scanner.afterwards.push(() => {
    const selectors = scanner.aliases.get(`:${tokens.value(colon + 1)}`);
    if (selectors) scanner.replace(colon, colon + 2, ":is(", ...selectors, ")");
  });
}

function isOneClass(scanner: Scanner, from: number, to: number): boolean {
  const { tokens } = scanner;
  const list = tokens.list(from, to);
  if (switchAt(scanner, list[0]) && tokens.kinds[list[1]] === FUNCTION) {
    return list.length === 2 && isOneClass(scanner, list[1] + 1, tokens.partners[list[1]]);
  }
  const rest = switchAt(scanner, list[0]) ? list.slice(2) : list;
  return rest.length === 2 && tokens.kinds[rest[0]] === DOT;
}
