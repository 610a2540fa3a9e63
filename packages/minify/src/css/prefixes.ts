import { OPEN, COLON, FUNCTION, IDENT, Tokens } from "@bundler/css-tokens";
import type { Browsers } from "./browsers";
import { askAboutDeclaration, askAboutRule } from "./lightningcss";
import type { AtRule, Declaration, Rule } from "./sheet";

const PREFIX = /^-(?:webkit|moz|ms|o)-/;
/** The properties that some browser has had a prefix for, in their name or in a keyword. */
const PREFIXED_PROPERTIES = new RegExp(
  `^(?:${`align-|animation|appearance|backdrop-filter|backface-|background-(?:clip|origin|size)|border-.*radius
  box-(?:decoration|shadow|sizing)|break-|clip-path|column|cursor|display|filter|flex|font-(?:feature|kerning|language|variant-lig)
  hyphens|image-rendering|justify-content|mask|order|perspective|position|print-color|tab-size|text-(?:align-last|decoration)
  text-(?:emphasis|orientation|overflow|size-adjust)|transform|transition|user-select|writing-mode`.replace(
    /\n */g,
    "|",
  )})`,
);
const SIZES = /^(?:stretch|(?:min|max|fit)-content)$/;
const KEYWORDS = /^[a-z][a-z ,-]*$|^\d+$/;
/** The flexible boxes of 2009 lay out otherwise, and today's browsers still give their properties a meaning. */
const OLD_FLEXBOX =
  /-(?:webkit|moz)-(?:inline-)?box(?:$|-(?:align|direction|flex|lines|ordinal|orient|pack))/;
const PREFIXED_PSEUDOS =
  /^(?:placeholder|placeholder-shown|selection|backdrop|file-selector-button|fullscreen|autofill|any-link|read-only|read-write)$/;
const MAY_HAVE_PREFIXED_PSEUDO =
  /:(?:placeholder|selection|backdrop|file-sel|fullscreen|autofill|any-link|read-)/;

type Twin = Pick<Declaration, "property" | "value">;

/** The prefixed forms of a declaration that the browsers need. They go before it, so it wins wherever it is known. */
export function prefixedTwins({ property, value }: Twin, browsers: Browsers): Twin[] {
  const twins =
    PREFIXED_PROPERTIES.test(property) || SIZES.test(value) ? twinsOf(property, value, browsers) : [];
  if (!value.includes("image-set(") || value.includes("-image-set(") || value.includes("var(")) return twins;
  if (!askAboutDeclaration("background:image-set(url(a) 1x)", browsers).includes("-webkit-")) return twins;
  return [...twins, { property, value: value.replaceAll("image-set(", "-webkit-image-set(") }];
}

function twinsOf(property: string, value: string, browsers: Browsers): Twin[] {
  // The prefixed form takes a number without a unit, which would bring an invalid declaration to life.
  if (property === "perspective" && Number(value)) return [];
  // Only keywords are put to Lightning CSS. Any other value is copied, so that no number or colour is rewritten.
  const keywords = KEYWORDS.test(value) && !property.startsWith("transition") ? value : "";
  const key = `${property}:${keywords}`;
  let twins = browsers.twins.get(key);
  if (!twins) browsers.twins.set(key, (twins = askForTwins(property, keywords, browsers)));
  return twins.map((twin) => ({ value, ...twin }));
}

/** A twin without a value has that of the declaration. */
function askForTwins(
  property: string,
  keywords: string,
  browsers: Browsers,
): { property: string; value?: string }[] {
  const samples = keywords ? [keywords] : ["var(--a)", "none", "0"];
  const twins = new Map<string, { property: string; value?: string }>();
  for (const sample of samples) {
    const answer = askAboutDeclaration(`${property}:${sample}`, browsers);
    if (!answer.includes(";")) continue;
    const declarations = answer.split(";").map((declaration) => declaration.split(":"));
    const standard = declarations.findLast(([name]) => name === property)?.[1];
    for (const [name, value] of declarations) {
      if (OLD_FLEXBOX.test(name) || OLD_FLEXBOX.test(value)) continue;
      const isRenamed = PREFIX.test(name) && (keywords !== "" || name.replace(PREFIX, "") === property);
      if (isRenamed && value === standard) twins.set(name, { property: name });
      else if (keywords && (isRenamed || PREFIX.test(value)))
        twins.set(name + value, { property: name, value });
    }
  }
  return [...twins.values()];
}

/** The heads of the copies that a rule needs. A selector that a browser doesn't know drops its rule, so each has its own. */
export function prefixedHeads(rule: Rule | AtRule, browsers: Browsers): string[] {
  if (rule.kind === "at-rule") {
    const keywords =
      rule.name === "keyframes" ? askAboutRule("@keyframes a{to{top:0}}", browsers).match(/@-[\w-]+/g) : null;
    return keywords?.map((keyword) => rule.head.replace(/^\S+/, keyword)) ?? [];
  }
  if (!MAY_HAVE_PREFIXED_PSEUDO.test(rule.head)) return [];
  const tokens = new Tokens(rule.head);
  const heads = new Map<string, string[]>();
  // Not inside `:is()`, which would forgive the prefix and match something else.
  tokens.list(0, tokens.length).forEach((token) => {
    const kind = tokens.kinds[token];
    if (kind !== IDENT || tokens.kinds[token - 1] !== COLON || !PREFIXED_PSEUDOS.test(tokens.slice(token)))
      return;
    const from = tokens.kinds[token - 2] === COLON ? token - 2 : token - 1;
    const answer = askAboutRule(`a${tokens.slice(from, token + 1)}{top:0}`, browsers);
    for (const [pseudo, vendor] of answer.matchAll(/::?-(\w+)-[\w-]+/g)) {
      const parts = heads.get(vendor) ?? tokens.kinds.map((_, index) => tokens.slice(index));
      parts.fill("", from, token)[token] = pseudo;
      heads.set(vendor, parts);
    }
  });
  return [...heads.values()].map((parts) => parts.join(""));
}

/** Lets `@supports` pass where only the prefixed form of a declaration is known, as the rules inside it will have that. */
export function prefixSupports(rule: AtRule, browsers: Browsers): AtRule {
  // A condition that names a prefix was written to tell the forms apart.
  if (/[(:]-\w/.test(rule.head)) return rule;
  const tokens = new Tokens(rule.head);
  let head = "";
  for (let token = 0; token < tokens.length; token++) {
    const isTest =
      tokens.kinds[token] === OPEN && tokens.kinds[token + 1] === IDENT && tokens.kinds[token + 2] === COLON;
    const last = isTest || tokens.kinds[token] === FUNCTION ? tokens.partners[token] : token;
    const text = tokens.slice(token, last + 1);
    const twins = isTest
      ? prefixedTwins({ property: tokens.slice(token + 1), value: tokens.slice(token + 3, last) }, browsers)
      : [];
    const tests = twins.map(({ property, value }) => `(${property}:${value})`);
    head += tests.length > 0 ? `(${[...tests, text].join(" or ")})` : text;
    token = last;
  }
  return { ...rule, head };
}
