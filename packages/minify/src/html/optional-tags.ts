// The tags that a parser puts back by itself.
import { BLOCKS, type Element, htmlName, isElement, namesIn, type Node } from "./nodes";
import type { HtmlMinifyOptions } from "./options";

/** The siblings that end an element. The end of its parent does so too. */
const ENDED_BY: Record<string, ReadonlySet<string> | undefined> = {
  p: BLOCKS,
  li: namesIn("li"),
  dt: namesIn("dt dd"),
  dd: namesIn("dt dd"),
  rt: namesIn("rt rp"),
  rp: namesIn("rt rp"),
  option: namesIn("option optgroup"),
  optgroup: namesIn("optgroup"),
  thead: namesIn("tbody tfoot"),
  tbody: namesIn("tbody tfoot"),
  tfoot: new Set(),
  tr: namesIn("tr"),
  td: namesIn("td th"),
  th: namesIn("td th"),
};
const CLOSING_PARENTS = namesIn("li dd td th tr thead tbody tfoot table select optgroup ruby");
const TAKEN_BY_HEAD = namesIn("base link meta noscript script style template title");

const dropsShell = ({ removeImpliedTags: level }: HtmlMinifyOptions): boolean =>
  level === true || level === "all";

/** `first` is the first child that is written. */
export function mayOmitStartTag(
  element: Element,
  first: Node | undefined,
  options: HtmlMinifyOptions,
): boolean {
  if (element.attrs.length > 0 || first?.nodeName === "#comment") return false;
  const name = htmlName(element);
  if (name === "html") return options.removeImpliedTags !== false;
  if (!dropsShell(options)) return false;
  if (name !== "body" || !first) return name === "head" || name === "body";
  return isElement(first)
    ? !TAKEN_BY_HEAD.has(first.tagName)
    : !("value" in first && /^\s/.test(first.value));
}

/** `next` is the next sibling that is written. */
export function mayOmitEndTag(element: Element, next: Node | undefined, options: HtmlMinifyOptions): boolean {
  const name = htmlName(element);
  if (name === "html" || name === "head" || name === "body")
    return dropsShell(options) && next?.nodeName !== "#comment";
  const enders = Object.hasOwn(ENDED_BY, name) && ENDED_BY[name];
  if (!enders) return false;
  if (next) return enders.has(htmlName(next)) && Boolean((next as Element).sourceCodeLocation?.startTag);
  const parent = htmlName(element.parentNode);
  // A partial's last element may be followed by anything.
  const isClosed = parent === "tbody" || Boolean((element.parentNode as Element).sourceCodeLocation?.endTag);
  return isClosed && (BLOCKS.has(parent) || CLOSING_PARENTS.has(parent));
}
