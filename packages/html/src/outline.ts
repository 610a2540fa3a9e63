import type { Range } from "@bundler/diagnostics";
import type { DefaultTreeAdapterMap } from "parse5";
import { parse5 } from "./parse5";

export type Element = DefaultTreeAdapterMap["element"];
export type Parent = DefaultTreeAdapterMap["parentNode"];

export const PARSE_SETTINGS = { sourceCodeLocationInfo: true, scriptingEnabled: false };

/** A finished page: its elements in order, and where the contents of its head and body lie. */
export interface Outline {
  elements: Element[];
  head: Range;
  body: Range;
}

export function outlineOf(text: string): Outline {
  const root = parse5().parse(text, PARSE_SETTINGS);
  const within = (parent: Parent): Element[] =>
    parent.childNodes.flatMap((node) => ("tagName" in node ? [node, ...within(node)] : []));
  const head = headRange(root);
  const body = childOf(childOf(root, "html"), "body");
  const { startTag, endTag } = body?.sourceCodeLocation ?? {};
  const start = startTag?.endOffset ?? body?.childNodes[0]?.sourceCodeLocation?.startOffset ?? head[1];
  const elements = within(root).filter(({ sourceCodeLocation }) => sourceCodeLocation);
  return { elements, head, body: [start, endTag?.startOffset ?? text.length] };
}

/** The content of the head. A page may leave out the tags, or the whole. */
export function headRange(root: Parent): Range {
  const page = childOf(root, "html");
  const head = childOf(page, "head");
  const opening = page?.sourceCodeLocation?.startTag ?? childOf(root, "#documentType")?.sourceCodeLocation;
  const { startTag, endTag } = head?.sourceCodeLocation ?? {};
  const start = startTag?.endOffset ?? opening?.endOffset ?? 0;
  return [start, endTag?.startOffset ?? head?.childNodes.at(-1)?.sourceCodeLocation?.endOffset ?? start];
}

function childOf(parent: Parent | undefined, name: string): Element | undefined {
  return parent?.childNodes.find(({ nodeName }) => nodeName === name) as Element | undefined;
}

export function rangeOf({ sourceCodeLocation: place }: Element): Range {
  return [place?.startOffset ?? 0, place?.endOffset ?? 0];
}

export function attributesOf({ attrs }: Element): Map<string, string> {
  return new Map(attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]));
}

/** Replacements at one place keep their order. */
export function applyEdits(text: string, edits: [start: number, end: number, text: string][]): string {
  let [result, at] = ["", 0];
  for (const [start, end, replacement] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(at, start) + replacement;
    at = Math.max(at, end);
  }
  return result + text.slice(at);
}
