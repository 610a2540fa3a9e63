import { scanAtRule } from "./at-rules";
import type { Problem, ScanOptions, SheetFacts } from "./facts";
import { scanComposes, scanExchange } from "./icss";
import { checkSelectors, checkUnnamed, checkValue, reportStray } from "./mistakes";
import { byStart, NOT_ASCII, Scanner } from "./scanner";
import { type RuleScope, scanSelectors } from "./selectors";
import { AT_KEYWORD, BLOCK, COLON, COMMENT, IDENT, SEMICOLON } from "@bundler/css-tokens";
import { scanDeclaration } from "./values";

const SOURCE_MAP_COMMENT = /^\/\*[#@] sourceMappingURL=/;

/** Finds a sheet's requests and exports, and the edits that bundling it takes. The rest stays as written. */
export function scanSheet(
  text: string,
  options: ScanOptions = {},
): { facts: SheetFacts; problems: Problem[] } {
  const scanner = new Scanner(text, options);
  const { tokens, facts, problems } = scanner;
  const isPure =
    !options.pure || !options.mode || scanner.followsComment(tokens.skip(0), /cssmodules-pure-no-check/);
  const scope = {
    isLocal: options.mode === "local",
    isPure,
    hasDeclarations: options.as === "block-contents",
  };
  const ending = scanBlock(scanner, 0, tokens.length, scope);
  for (const finish of scanner.afterwards) finish();
  finishText(scanner, ending);
  if (
    NOT_ASCII.test(text) &&
    tokens.kinds.some((kind, token) => kind > COMMENT && NOT_ASCII.test(tokens.slice(token)))
  )
    facts.needsCharset = true;
  facts.edits.sort(byStart);
  return { facts, problems };
}

/** Returns what the last rule of the block lacks at its end. */
function scanBlock(scanner: Scanner, from: number, to: number, scope: RuleScope): string {
  const { tokens } = scanner;
  let ending = "";
  for (let start = nextStart(scanner, from, from === 0); start < to;) {
    const colon = tokens.skip(start + 1);
    const isNamed = scope.hasDeclarations && tokens.kinds[start] === IDENT && tokens.kinds[colon] === COLON;
    // The value of a custom property may hold a block.
    const isCustom = isNamed && tokens.isCustomName(start);
    const stop = tokens.find(start, to, SEMICOLON, isCustom ? SEMICOLON : BLOCK);
    const hasBlock = stop < to && tokens.kinds[stop] === BLOCK;
    const end = hasBlock ? tokens.partners[stop] : stop;

    const isAtRule = tokens.kinds[start] === AT_KEYWORD;
    const isSound =
      isAtRule || scope.isUnknown || ending !== "" || check(scanner, start, stop, isNamed, scope);
    if (from === 0 && scanner.options.isWrapped && !isAtRule) disarmBraces(scanner, start, stop);
    if (hasBlock) ending = "";
    else if (!isAtRule && !scope.hasDeclarations) ending = "{}";
    else if (isAtRule && stop === to) ending ||= ";";

    let inner: RuleScope | undefined;
    if (isAtRule) inner = scanAtRule(scanner, start, stop, scope);
    else if (hasBlock)
      inner = scanExchange(scanner, start, stop) ? undefined : scanSelectors(scanner, start, stop, scope);
    else if (isNamed) {
      checkPurity(scanner, scope);
      if (!scanComposes(scanner, start, colon, stop, scope))
        scanDeclaration(scanner, start, colon, stop, scope);
    }
    if (inner && hasBlock) {
      scanner.allowsImports = false;
      scanBlock(scanner, stop + 1, end, isSound ? inner : { ...inner, isUnknown: true });
    }
    start = nextStart(scanner, end + 1, from === 0);
  }
  return ending;
}

/** The marks of an HTML comment are skipped only at the top of a sheet, where this one may not end up. */
function nextStart(scanner: Scanner, from: number, isTop: boolean): number {
  const first = scanner.tokens.skip(from);
  const start = isTop ? scanner.tokens.skipAtTop(first) : first;
  if (start > first) scanner.replace(first, start);
  return start;
}

/** Returns false for a rule that a browser drops whole. */
function check(scanner: Scanner, start: number, stop: number, isNamed: boolean, scope: RuleScope): boolean {
  const { tokens } = scanner;
  if (tokens.kinds[stop] === BLOCK)
    return scope.isKeyframes || checkSelectors(scanner, start, stop, scope.hasDeclarations);
  if (isNamed) checkValue(scanner, start, tokens.skip(start + 1), stop);
  else if (scope.hasDeclarations) checkUnnamed(scanner, start, stop);
  else reportStray(scanner, start);
  return true;
}

/** A brace too many would close the block around the sheet. A parenthesis is just as wrong, and closes nothing. */
function disarmBraces(scanner: Scanner, from: number, to: number): void {
  for (const token of scanner.tokens.list(from, to)) {
    if (scanner.tokens.slice(token) === "}") scanner.replace(token, token + 1, ")");
  }
}

/** A selector is at fault only once it styles something: the rules nested in it may still be local. */
function checkPurity(scanner: Scanner, { isPure, rule }: RuleScope): void {
  if (isPure || !rule || rule.isReported) return;
  rule.isReported = true;
  const message = `The selector "${scanner.tokens.slice(rule.from, rule.to)}" is not pure: it needs a local class or id.`;
  scanner.problems.push({
    severity: "error",
    code: "css-impure",
    message,
    range: scanner.range(rule.from, rule.to),
  });
}

/** What is left open would swallow the next sheet of the bundle, and a sheet's own source map no longer fits. */
function finishText(scanner: Scanner, ending: string): void {
  const { tokens } = scanner;
  const { unclosed, length } = tokens;
  if (unclosed) {
    scanner.warn(
      "css-unclosed",
      `This is never closed. "${unclosed.closers}" was added at the end.`,
      unclosed.token,
    );
  }
  const isReplaced = scanner.facts.edits.some(([, end]) => end === tokens.text.length);
  const missing =
    (isReplaced ? "" : (unclosed?.closers ?? "")) + (isReplaced && ending === ";" ? "" : ending);
  if (missing) scanner.replace(length, length, missing);
  if (unclosed) return;
  for (let token = tokens.trim(0, length); token < length; token++) {
    if (tokens.kinds[token] === COMMENT && SOURCE_MAP_COMMENT.test(tokens.slice(token)))
      scanner.replace(token, token + 1);
  }
}
