import { Tokens } from "@bundler/css-tokens";
import type { Browsers } from "./browsers";
import { splitList } from "./selectors";
import type { AtRule } from "./sheet";

const FEATURE = String.raw`((?:device-)?(?:width|height|aspect-ratio)|resolution)`;
const VALUE = String.raw`(\.?\d[\w.]*(?: ?/ ?[\d.]+)?)`;
const OPERATOR = " ?([<>]=?|=) ?";
const RANGE = new RegExp(String.raw`^\((?:${VALUE}${OPERATOR})?${FEATURE}(?:${OPERATOR}${VALUE})?\)$`, "i");
const RESOLUTION = /\((min|max)-resolution:([\d.]+)(?:dppx|x)\)/gi;

/** What a comparison says, as the features that must hold and those that must not. */
interface Bounds {
  holds: string[];
  fails: string[];
}

/** Writes `(width >= 1px)` as `(min-width:1px)`. A strict bound is the negation of a loose one, in a rule of its own. */
export function lowerRanges(rule: AtRule): AtRule {
  if (!/[<>=]/.test(rule.head)) return rule;
  const queries = queriesOf(rule).map(partsOf);
  const [only] = queries;
  // Only a plain conjunction can be split over several rules.
  if (queries.length > 1 || only.some((part) => /^(?:not|or)\b/i.test(part)))
    return { ...rule, head: `@media ${queries.map(lowerQuery).join()}` };
  const terms = only.join(" ").split(/ and (?=\()/i);
  if (terms.length !== only.filter((part) => /^and$/i.test(part)).length + 1) return rule;
  const bounds = terms.map((term) => boundsOf(term) ?? { holds: [term], fails: [] });
  const conditions = [
    bounds.flatMap(({ holds }) => holds).join(" and "),
    ...bounds.flatMap(({ fails }) => fails.map((feature) => `not all and ${feature}`)),
  ].filter(Boolean);
  const [outermost] = conditions.reduceRight(
    (children, condition) => [{ ...rule, head: `@media ${condition}`, children }],
    rule.children,
  );
  return outermost as AtRule;
}

function lowerQuery(parts: string[]): string {
  const isConjunction = !parts.some((part) => /^or$/i.test(part)) && !/^not \(/i.test(parts.join(" "));
  const lowered = parts.map((part) => {
    const { holds = [], fails = [] } = boundsOf(part) ?? {};
    if (fails.length === 1 && holds.length === 0 && parts.length === 1) return `not all and ${fails[0]}`;
    const isExact = fails.length === 0 && (holds.length === 1 || (holds.length > 1 && isConjunction));
    return isExact ? holds.join(" and ") : part;
  });
  return lowered.join(" ");
}

function boundsOf(term: string): Bounds | undefined {
  const [, low, before, feature, after, high] = RANGE.exec(term) ?? [];
  if (!(before || after) || (before && after && (before[0] !== after[0] || before === "="))) return undefined;
  const bounds: Bounds = { holds: [], fails: [] };
  const add = (operator: string, value: string, greater: string): void => {
    const isLower = operator[0] === greater;
    if (operator === "=") bounds.holds.push(`(${feature}:${value})`);
    else if (operator.length === 2) bounds.holds.push(`(${isLower ? "min" : "max"}-${feature}:${value})`);
    else bounds.fails.push(`(${isLower ? "max" : "min"}-${feature}:${value})`);
  };
  if (before) add(before, low, "<");
  if (after) add(after, high, ">");
  return bounds;
}

/** Adds, for each query of the resolution, the one that older Safari knows. */
export function prefixResolution(rule: AtRule, browsers: Browsers): AtRule {
  if (
    !browsers.lack("resolution") ||
    !/resolution/i.test(rule.head) ||
    /pixel-ratio|\bnot\b/i.test(rule.head)
  )
    return rule;
  const queries = queriesOf(rule).flatMap((query) => [
    query.replace(RESOLUTION, "(-webkit-$1-device-pixel-ratio:$2)"),
    query,
  ]);
  return { ...rule, head: `@media ${[...new Set(queries)].join()}` };
}

function queriesOf({ head }: AtRule): string[] {
  return splitList(head.slice(head.indexOf(" ") + 1));
}

/** The words of a query, and what it has in parentheses. */
function partsOf(query: string): string[] {
  const tokens = new Tokens(query);
  const parts = tokens.list(0, tokens.length).map((token) => tokens.slice(token, tokens.partners[token] + 1));
  return parts.join(" ") === query ? parts : [query];
}
