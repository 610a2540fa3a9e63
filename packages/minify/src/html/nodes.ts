import type { DefaultTreeAdapterMap } from "parse5";

export type Element = DefaultTreeAdapterMap["element"];
export type Node = DefaultTreeAdapterMap["childNode"];
export type Parent = DefaultTreeAdapterMap["parentNode"];
export interface Span {
  startOffset: number;
  endOffset: number;
}

export const namesIn = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Elements that start a line of their own, and that end an open paragraph. */
export const BLOCKS =
  namesIn(`address article aside blockquote details div dl fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre section ul`);

export const isElement = (node: Node | Parent): node is Element => "tagName" in node;

/** The name of an HTML element, as opposed to text, or an element of SVG or MathML. */
export const htmlName = (node: Node | Parent | null | undefined): string =>
  node && isElement(node) && node.namespaceURI.endsWith("xhtml") ? node.tagName : "";

export const childrenOf = (parent: Parent): Node[] =>
  ("content" in parent ? parent.content : parent).childNodes;

export function* elementsIn(parent: Parent): Iterable<Element> {
  const open = [parent];
  for (const node of open) {
    if (isElement(node)) yield node;
    for (const child of childrenOf(node)) if (isElement(child)) open.push(child);
  }
}
