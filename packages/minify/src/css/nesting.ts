import {
  CLOSE,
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
const ENDS_A_NAME = new Set([SPACE, COMMENT, COMMA, CLOSE, DOT, HASH, COLON, BRACKET]);
/** Each level can double a selector. A rule whose selectors outgrow this keeps what is nested in it. */
const MAX_LENGTH = 20_000;

/** A style rule, with its selectors as they would be at the top of the sheet. */
interface Parent {
  readonly selectors: string[];
  /** Selectors that match nothing, and make the rule invalid where one around it is: `:is()` forgives, `&` doesn't. */
  readonly guards: string[];
  readonly offset: number;
  described?: Selector[];
}

/** A nested selector, with the tokens at which it has `&`. */
interface Template {
  readonly tokens: Tokens;
  readonly places: number[];
  /** The first of them that is not inside brackets. */
  readonly outermost: number;
}

interface Context {
  readonly browsers: Browsers;
  /** By the text of a nested rule's selectors, which repeats a lot. A malformed list has none. */
  readonly templates: Map<string, Template[]>;
}

/** Writes nested rules side by side, with the same matches, specificity and order. */
export function flattenRules(nodes: Node[], browsers: Browsers): Node[] {
  return flattenList(nodes, { browsers, templates: new Map() });
}

function flattenList(nodes: Node[], context: Context): Node[] {
  const flat: Node[] = [];
  for (const node of nodes) {
    // Inside `@scope`, `&` has a hidden part. A browser that knows `@scope` knows nesting.
    if (node.kind === "at-rule" && GROUPS.has(node.name))
      flat.push({ ...node, children: flattenList(node.children, context) });
    else if (node.kind !== "rule" || !node.children.some(isNested) || isMalformed(node.head, false))
      flat.push(node);
    else {
      const parent = { selectors: splitList(node.head), guards: [], offset: node.offset };
      flatten(node.children, parent, context, flat);
    }
  }
  return flat;
}

function isNested(node: Node): boolean {
  return node.kind === "rule" || (node.kind === "at-rule" && GROUPS.has(node.name));
}

function isMalformed(list: string, isRelative: boolean): boolean {
  const tokens = new Tokens(list);
  return selectorMistakeIn(tokens, 0, tokens.length, isRelative) !== undefined;
}

function flatten(children: Node[], parent: Parent, context: Context, flat: Node[]): Node[] {
  const head = parent.selectors.concat(parent.guards).join();
  let run: Node[] | undefined;
  for (const child of children) {
    const mayMove = head.length < MAX_LENGTH && isNested(child) && !needsParent(child, head);
    if (mayMove && child.kind === "at-rule")
      flat.push({ ...child, children: flatten(child.children, parent, context, []) });
    else if (mayMove && child.kind === "rule" && templatesOf(child.head, context).length > 0)
      flatten(child.children, resolve(child, parent, context), context, flat);
    else if (run) run.push(child);
    else flat.push({ kind: "rule", head, children: (run = [child]), offset: parent.offset });
    // Older browsers would take what follows a block for a part of it.
    if ("children" in child) run = undefined;
  }
  return flat;
}

/** A layer counts only if the browser knows the selector around it, and only `&` can bring `:has()` into `:has()`. */
function needsParent(child: Node, head: string): boolean {
  if (child.kind === "at-rule") return child.name === "layer" && head.includes(":-");
  return child.kind === "rule" && head.includes(":has(") && /:has\(.*&/.test(child.head);
}

function templatesOf(list: string, { templates }: Context): Template[] {
  let found = templates.get(list);
  if (found) return found;
  found = (isMalformed(list, true) ? [] : splitList(list)).map(withNestingSelector).map((tokens) => ({
    tokens,
    places: [...tokens.kinds.keys()].filter((token) => tokens.kinds[token] === NEST),
    outermost: tokens.find(0, tokens.length, NEST),
  }));
  templates.set(list, found);
  return found;
}

function resolve(rule: Rule, outer: Parent, context: Context): Parent {
  const parents = (outer.described ??= outer.selectors.map((text) =>
    describeSelector(withEscapeEnded(text)),
  ));
  const canMultiply = context.browsers.lack("is") && haveOneSpecificity(parents);
  const inlined = new Set<Selector>();
  const selectors: string[] = [];
  for (const template of templatesOf(rule.head, context)) {
    if (canMultiply && template.places.length === 1 && template.places[0] === template.outermost)
      selectors.push(...parents.map((parent) => fill(template, [parent], inlined)));
    else selectors.push(fill(template, parents, inlined));
  }
  const mayBeInvalid = parents.filter((parent) => parent.mayBeInvalid && !inlined.has(parent));
  const guards = outer.guards.concat(mayBeInvalid.map(({ text }) => `:not(*) ${text}`));
  return { selectors, guards, offset: rule.offset };
}

/** `&` has the highest specificity of its list, so only such a list can be multiplied out. */
function haveOneSpecificity(list: Selector[]): boolean {
  return list.every(
    ({ specificity, hasPseudoElement }) =>
      specificity !== undefined && specificity === list[0].specificity && !hasPseudoElement,
  );
}

/** Adds to `inlined` a parent that ends up where nothing forgives it. */
function fill({ tokens, places, outermost }: Template, parents: Selector[], inlined: Set<Selector>): string {
  let text = "";
  let from = 0;
  for (const place of places) {
    const isInline = parents.length === 1 && canInline(parents[0], tokens, place);
    if (isInline && place === outermost) inlined.add(parents[0]);
    text += tokens.slice(from, place);
    text += isInline ? parents[0].text : `:is(${parents.map((parent) => parent.text).join()})`;
    from = place + 1;
  }
  return text + tokens.slice(from, tokens.length);
}

/** A nested selector that doesn't say where its parent goes comes after it. */
function withNestingSelector(selector: string): Tokens {
  const tokens = new Tokens(selector);
  if (isCombinator(tokens.kinds[0])) return new Tokens(`&${selector}`);
  return tokens.kinds.includes(NEST) ? tokens : new Tokens(`& ${selector}`);
}

/** Whether the parent's own text means the same as `:is()` of it, in the place of one `&`. */
function canInline(parent: Selector, tokens: Tokens, place: number): boolean {
  const before = tokens.kinds[place - 1];
  const after = tokens.kinds[place + 1] ?? COMMA;
  // `&` never stands for a pseudo-element, and `:is(&-b)` has no longer name in it.
  if (parent.hasPseudoElement || !(ENDS_A_NAME.has(after) || isCombinator(after))) return false;
  if (place === 0) return true;
  // Some pseudo-classes may not be inside others, as `:has()` in `:has()`.
  if (parent.hasCombinator || parent.text.includes("(")) return false;
  const startsCompound = [SPACE, COMMA, FUNCTION, OPEN].includes(before) || isCombinator(before);
  return startsCompound || /^[.#[:]/.test(parent.text);
}
