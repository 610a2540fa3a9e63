/** An attribute that refers to a file. */
export interface SourceRule {
  tag?: string;
  attribute: string;
  type: string | false;
  filter?: (attributes: Map<string, string>, value: string) => boolean;
}

export type SourcesOption = boolean | ("..." | SourceRule)[];

export const SOURCE_TYPES = new Set(["src", "srcset", "srcdoc", "script", "script-module", "stylesheet"]);

const SVG_REFERRERS =
  "image use feimage textpath mpath pattern filter lineargradient radialgradient color-profile";
const LINKED_FILE =
  /(?:^|\s)(?:(?:mask-|apple-touch-)?icon|apple-touch-[\w-]+|image_src|manifest|preload|prefetch)(?:\s|$)/i;
const META_FILE =
  /^(?:thumbnail|msapplication-(?:\w+logo|tileimage|config)|twitter:(?:image|player:stream)|og:(?:image|audio|video)(?::\w*url)?)$/i;
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma|type)script)$/i;

export function hasRel(attributes: Map<string, string>, word: string): boolean {
  return attributes.get("rel")?.toLowerCase().split(/\s+/).includes(word) ?? false;
}

function isWord(value: string | undefined, word: string): boolean {
  return value?.trim().toLowerCase() === word;
}

function rules(type: string, table: Record<string, string>): SourceRule[] {
  return Object.entries(table).flatMap(([attribute, tags]) =>
    tags.split(" ").map((tag) => ({ tag, attribute, type })),
  );
}

const BUILT_IN: SourceRule[] = [
  ...rules("src", {
    src: "img source video audio track embed input mglyph",
    poster: "video",
    data: "object",
    classid: "object",
    code: "applet",
    object: "applet",
    background: "body table td th",
    href: SVG_REFERRERS,
    "xlink:href": SVG_REFERRERS,
  }),
  ...rules("srcset", { srcset: "img source", imagesrcset: "link" }),
  ...rules("srcdoc", { srcdoc: "iframe" }),
  { tag: "link", attribute: "href", type: "src", filter: (all) => LINKED_FILE.test(all.get("rel") ?? "") },
  { tag: "link", attribute: "href", type: "stylesheet", filter: (all) => hasRel(all, "stylesheet") },
  {
    tag: "script",
    attribute: "src",
    type: "script",
    filter: (all) => SCRIPT_TYPE.test(all.get("type")?.trim() ?? ""),
  },
  {
    tag: "script",
    attribute: "src",
    type: "src",
    filter: (all) => isWord(all.get("type"), "application/wasm"),
  },
  { tag: "param", attribute: "value", type: "src", filter: (all) => isWord(all.get("valuetype"), "ref") },
  {
    tag: "meta",
    attribute: "content",
    type: "src",
    filter: (all) => META_FILE.test(all.get("name") ?? all.get("property") ?? ""),
  },
];

/** Returns the function that says what an attribute refers to. The config's rules win over the built-in ones. */
export function sourceMatcher(option: SourcesOption = true) {
  const given = Array.isArray(option) ? option : option ? (["..."] as const) : [];
  const all = [...(given.includes("...") ? BUILT_IN : []), ...given.filter((rule) => rule !== "...")];
  return (tag: string, attribute: string, attributes: Map<string, string>): string | false | undefined =>
    all.findLast(
      (rule) =>
        rule.attribute.toLowerCase() === attribute &&
        (rule.tag?.toLowerCase() ?? tag) === tag &&
        (rule.filter?.(attributes, attributes.get(attribute) ?? "") ?? true),
    )?.type;
}

/** Where each URL of a `srcset` is. A URL may hold commas, and ends at a space. */
export function srcsetRanges(value: string): [start: number, end: number][] {
  return Array.from(
    value.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,+|\s(?:\([^)]*\)|[^,])*|$)/g),
    ({ 1: url, index }) => [index, index + url.length],
  );
}
