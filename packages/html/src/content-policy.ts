import { createHash } from "node:crypto";
import { attribute } from "./markup";
import { applyEdits, attributesOf, type Element, outlineOf, rangeOf } from "./outline";

export interface PolicyOptions {
  policy?: Record<string, string | string[]>;
  nonce?: string;
  hashFunction?: string;
}

const BASELINE = {
  "script-src": "'self'",
  "style-src": "'self'",
  "object-src": "'none'",
  "base-uri": "'self'",
};

/** Gives a page a Content Security Policy that allows its own inline scripts and styles, unless it has one. */
export function addContentPolicy(
  text: string,
  { policy, nonce, hashFunction = "sha256" }: PolicyOptions,
): string {
  const { elements, head } = outlineOf(text);
  const isPolicy = (element: Element): boolean =>
    /^content-security-policy$/i.test(attributesOf(element).get("http-equiv") ?? "");
  if (elements.some(isPolicy)) return text;

  const directives = new Map(
    Object.entries({ ...BASELINE, ...policy }).map(([name, sources]) => [name, new Set([sources].flat())]),
  );
  const edits: Parameters<typeof applyEdits>[1] = [];
  for (const element of elements) {
    const sources = directives.get(`${element.tagName}-src`);
    if (!sources || (element.tagName !== "script" && element.tagName !== "style")) continue;
    // A browser hashes the text as it has parsed it, with its line breaks made alike.
    const [content] = element.childNodes;
    if (content && "value" in content)
      sources.add(`'${hashFunction}-${createHash(hashFunction).update(content.value).digest("base64")}'`);
    if (!nonce || attributesOf(element).has("nonce")) continue;
    const at = rangeOf(element)[0] + `<${element.tagName}`.length;
    sources.add(`'nonce-${nonce}'`);
    edits.push([at, at, attribute("nonce", nonce)]);
  }
  const content = Array.from(directives, ([name, sources]) => [name, ...sources].join(" ")).join("; ");
  // The charset has to be within the first kilobyte.
  const charset = elements.find(
    (element) => element.tagName === "meta" && attributesOf(element).has("charset"),
  );
  const isFirst =
    charset &&
    !elements
      .slice(0, elements.indexOf(charset))
      .some(({ tagName }) => /^(?:script|style|link)$/.test(tagName));
  const at = isFirst ? rangeOf(charset)[1] : head[0];
  return applyEdits(text, [
    [at, at, `<meta http-equiv="Content-Security-Policy"${attribute("content", content)}>`],
    ...edits,
  ]);
}
