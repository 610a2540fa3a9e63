import { attribute } from "./markup";
import { applyEdits, attributesOf, type Outline, outlineOf, rangeOf } from "./outline";

/** A tag, as the hooks `injectTags` and `transformTags` show it. */
export interface TagDescriptor {
  tag: string;
  attrs?: Record<string, string | boolean | undefined>;
  children?: string;
  voidTag?: boolean;
  injectTo?: "head" | "head-prepend" | "body" | "body-prepend";
  remove?: boolean;
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const SHOWN = new Set(["script", "link", "style", "meta"]);

export function injectTags(text: string, tags: TagDescriptor[]): string {
  const outline = outlineOf(text);
  // An empty head or body starts where it ends.
  const isFirst = ({ injectTo = "head" }: TagDescriptor): number => Number(injectTo.endsWith("-prepend"));
  return applyEdits(
    text,
    tags.toSorted((a, b) => isFirst(b) - isFirst(a)).map((tag) => insertion(outline, tag)),
  );
}

/** Lets `transform` change, move and remove the page's tags. One that it leaves alone stays as written. */
export async function transformTags(
  text: string,
  transform: (tags: TagDescriptor[]) => Promise<void>,
): Promise<string> {
  const outline = outlineOf(text);
  const elements = outline.elements.filter(({ tagName }) => SHOWN.has(tagName));
  const tags = elements.map((element): TagDescriptor => {
    const { startTag, endTag } = element.sourceCodeLocation ?? {};
    const attrs = Object.fromEntries(
      Array.from(attributesOf(element), ([name, value]) => [name, value || true]),
    );
    const injectTo = rangeOf(element)[0] < outline.head[1] ? "head" : "body";
    return {
      tag: element.tagName,
      attrs,
      injectTo,
      children: endTag && text.slice(startTag?.endOffset, endTag.startOffset),
    };
  });
  const before = tags.map((tag) => ({ markup: markupOf(tag), place: tag.injectTo }));
  await transform([...tags]);
  const edits = tags.flatMap((tag, index): Parameters<typeof applyEdits>[1] => {
    const range = rangeOf(elements[index]);
    if (tag.remove) return [[...range, ""]];
    if (tag.injectTo !== before[index].place) return [[...range, ""], insertion(outline, tag)];
    return markupOf(tag) === before[index].markup ? [] : [[...range, markupOf(tag)]];
  });
  return applyEdits(text, edits);
}

function insertion(outline: Outline, tag: TagDescriptor): [number, number, string] {
  const [region, prepend] = (tag.injectTo ?? "head").split("-") as ["head" | "body", string?];
  const at = outline[region][prepend ? 0 : 1];
  return [at, at, markupOf(tag)];
}

function markupOf({ tag, attrs = {}, children = "", voidTag = VOID.test(tag) }: TagDescriptor): string {
  const attributes = Object.entries(attrs).map(([name, value]) =>
    value === true ? ` ${name}` : attribute(name, value),
  );
  return `<${tag}${attributes.join("")}>${voidTag ? "" : `${children}</${tag}>`}`;
}
