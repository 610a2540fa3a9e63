import {
  COMMA,
  COMMENT,
  DOT,
  FUNCTION,
  HASH,
  COLON,
  BRACKET,
  OPEN,
  SPACE,
  selectorMistakeIn,
  Tokens,
} from "@bundler/css-tokens";
import type { Browsers } from "./browsers";
import { describeSelector, type Selector, splitList } from "./selectors";
import { GROUPS, type Node, type Rule } from "./sheet";
import { isCombinator, withEscapeEnded } from "./spaces";

const NEST = "&".charCodeAt(0);
/** Each level can double a selector. A rule whose selectors outgrow this keeps what is nested in it. */
const MAX_LENGTH = 20_000;

/** A style rule, with its selectors as they would be at the top of the sheet. */
interface Parent {
  readonly selectors: string[];
  /** Selectors that match nothing, and make the rule invalid where one around it is: `:is()` forgives, `&` doesn't. */
  readonly guards: string[];
  readonly offset: number;
}

/** Writes nested rules side by side, with the same matches, specificity and order. */
export function flattenRules(nodes: Node[], browsers: Browsers): Node[] {
  const flat: Node[] = [];
  for (const node of nodes) {
    // Inside `@scope`, `&` has a hidden part. A browser that knows `@scope` knows nesting.
    if (node.kind === "at-rule" && GROUPS.has(node.name))
      flat.push({ ...node, children: flattenRules(node.children, browsers) });
    else if (node.kind !== "rule" || !node.children.some(isNested) || isMalformed(node, false))
      flat.push(node);
    else {
      const parent = { selectors: splitList(node.head), guards: [], offset: node.offset };
      flatten(node.children, parent, browsers, flat);
    }
  }
  return flat;
}

function isNested(node: Node): boolean {
  return node.kind === "rule" || (node.kind === "at-rule" && GROUPS.has(node.name));
}

function isMalformed({ head }: Rule, isRelative: boolean): boolean {
  const tokens = new Tokens(head);
  return selectorMistakeIn(tokens, 0, tokens.length, isRelative) !== undefined;
}

function flatten(children: Node[], parent: Parent, browsers: Browsers, flat: Node[]): Node[] {
  const head = [...parent.selectors, ...parent.guards].join();
  let run: Node[] | undefined;
  for (const child of children) {
    const isMovable =
      head.length < MAX_LENGTH && (child.kind === "rule" ? !isMalformed(child, true) : isNested(child));
    if (isMovable && child.kind === "rule")
      flatten(child.children, resolve(child, parent, browsers), browsers, flat);
    else if (isMovable && child.kind === "at-rule")
      flat.push({ ...child, children: flatten(child.children, parent, browsers, []) });
    else if (run) run.push(child);
    else flat.push({ kind: "rule", head, children: (run = [child]), offset: parent.offset });
    // Older browsers would take what follows a block for a part of it.
    if ("children" in child) run = undefined;
  }
  return flat;
}

function resolve(rule: Rule, outer: Parent, browsers: Browsers): Parent {
  const parents = outer.selectors.map((text) => describeSelector(withEscapeEnded(text)));
  // `&` has the highest specificity of its list, so the list can be multiplied out only if all are equal.
  const canMultiply =
    browsers.lack("is") &&
    parents.every(
      ({ specificity, hasPseudoElement }) =>
        specificity !== undefined && specificity === parents[0].specificity && !hasPseudoElement,
    );
  const inlined = new Set<Selector>();
  const selectors = splitList(rule.head).flatMap((selector) => {
    const tokens = withNestingSelector(selector);
    const places = tokens.kinds.flatMap((kind, token) => (kind === NEST ? token : []));
    const isOutermost = (place: number): boolean => tokens.find(0, tokens.length, NEST) === place;
    const lists =
      canMultiply && places.length === 1 && isOutermost(places[0]) ? parents.map((one) => [one]) : [parents];
    return lists.map((list) => {
      const replacement = (place: number): string => {
        if (list.length > 1 || !canInline(list[0], tokens, place))
          return `:is(${list.map(({ text }) => text).join()})`;
        if (isOutermost(place)) inlined.add(list[0]);
        return list[0].text;
      };
      const parts = places.map(
        (place, index) => tokens.slice(index ? places[index - 1] + 1 : 0, place) + replacement(place),
      );
      return parts.join("") + tokens.slice(places[places.length - 1] + 1, tokens.length);
    });
  });
  const doubtful = parents.filter((parent) => parent.mayBeInvalid && !inlined.has(parent));
  const guards = [...outer.guards, ...doubtful.map(({ text }) => `:not(*) ${text}`)];
  return { selectors, guards, offset: rule.offset };
}

/** A nested selector that doesn't say where its parent goes comes after it. */
function withNestingSelector(selector: string): Tokens {
  const tokens = new Tokens(selector);
  if (isCombinator(tokens.kinds[0])) return new Tokens(`&${selector}`);
  return tokens.kinds.includes(NEST) ? tokens : new Tokens(`& ${selector}`);
}

/** Whether the parent's own text means the same as `:is()` of it, in the place of one `&`. */
function canInline(parent: Selector, tokens: Tokens, place: number): boolean {
  const [before, after] = [tokens.kinds[place - 1], tokens.kinds[place + 1]];
  const endsHere = after === undefined || after === SPACE || isCombinator(after);
  // `&` never stands for a pseudo-element, and `&-b` is not a longer name.
  if (
    parent.hasPseudoElement ||
    !(
      endsHere ||
      [DOT, HASH, COLON, BRACKET, COMMENT].includes(after) ||
      /[,)]/.test(tokens.slice(place + 1))
    )
  )
    return false;
  if (place === 0) return true;
  // Some pseudo-classes may not be inside others, as `:has()` in `:has()`.
  if (parent.hasCombinator || parent.text.includes("(")) return false;
  const startsCompound = [SPACE, COMMA, FUNCTION, OPEN].includes(before) || isCombinator(before);
  return startsCompound || /^[.#[:]/.test(parent.text);
}
