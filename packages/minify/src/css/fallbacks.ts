import { FUNCTION, HASH, Tokens } from "@bundler/css-tokens";
import type { Browsers, Feature } from "./browsers";
import { askAboutDeclaration } from "./lightningcss";
import type { Declaration } from "./sheet";

type Fallback = Pick<Declaration, "property" | "value">;

const LENGTH = String.raw`(?:0|\d*\.?\d+(?:px|r?em|ch|ex|%|v[wh]|vmin|vmax|pt))`;
const OFFSET = new RegExp(`^(?:auto|-?${LENGTH})$`);
const ALIGNMENT = /^(?:normal|stretch|center|start|end|flex-start|flex-end)$/;
const sides = (name: string): string[] => [`${name}-start`, `${name}-end`];

/**
 * The shorthands that are newer than their longhands, each with the values that are sure to be valid. A fallback for
 * an invalid declaration would take effect. No logical side becomes a physical one, which depends on the writing mode.
 */
const SHORTHANDS = new Map<string, [feature: Feature, longhands: string[], part: RegExp]>([
  ["inset", ["inset", ["top", "right", "bottom", "left"], OFFSET]],
  ["margin-inline", ["logicalShorthands", sides("margin-inline"), OFFSET]],
  ["margin-block", ["logicalShorthands", sides("margin-block"), OFFSET]],
  ["padding-inline", ["logicalShorthands", sides("padding-inline"), new RegExp(`^${LENGTH}$`)]],
  ["padding-block", ["logicalShorthands", sides("padding-block"), new RegExp(`^${LENGTH}$`)]],
  ["place-items", ["placeShorthands", ["align-items", "justify-items"], ALIGNMENT]],
  ["place-self", ["placeShorthands", ["align-self", "justify-self"], ALIGNMENT]],
  ["place-content", ["placeShorthands", ["align-content", "justify-content"], ALIGNMENT]],
]);

const CHANNEL = String.raw`-?\d*\.?\d+%?`;
const ANGLE = String.raw`-?\d*\.?\d+(?:deg)?`;
const ALPHA = String.raw`(?:/${CHANNEL})?\)`;
/** Colours that depend on nothing else, by the feature that they need. */
const COLORS: [Feature, RegExp][] = [
  [
    "shortColors",
    new RegExp(
      String.raw`^(?:#(?:[\da-f]{4}){1,2}|(?:rgba?\(${CHANNEL}|hsla?\(${ANGLE}) ${CHANNEL} ${CHANNEL}${ALPHA})$`,
      "i",
    ),
  ],
  [
    "colorSpaces",
    new RegExp(
      String.raw`^(?:(?:(?:ok)?lab\(|color\((?:srgb|display-p3|rec2020) )${CHANNEL} ${CHANNEL} ${CHANNEL}|(?:ok)?lch\(${CHANNEL} ${CHANNEL} ${ANGLE}|hwb\(${ANGLE} ${CHANNEL} ${CHANNEL})${ALPHA}$`,
      "i",
    ),
  ],
];
const MAY_HAVE_COLOR = /#(?:[\da-f]{4}){1,2}\b|(?:rgb|hsl)a?\([^,)]* |(?:hwb|lab|lch|color)\(/i;
/** With one of these a browser accepts any value, and never turns to the one before it. */
const SUBSTITUTION = /(?:var|env|attr|if|--[\w-]+)\(|progid:/i;
const ONLY_SRGB = { targets: { ie: 11 << 16 } };

/** What goes before a declaration for the browsers that don't know it. It stays, so nothing changes in those that do. */
export function fallbacksOf({ property, value }: Declaration, browsers: Browsers): Fallback[] {
  const shorthand = SHORTHANDS.get(property);
  if (!shorthand) {
    const older =
      MAY_HAVE_COLOR.test(value) && !SUBSTITUTION.test(value) ? withOldColors(value, browsers) : value;
    return older === value ? [] : [{ property, value: older }];
  }
  const [feature, longhands, valid] = shorthand;
  const parts = value.split(" ");
  if (!browsers.lack(feature) || parts.length > longhands.length || !parts.every((part) => valid.test(part)))
    return [];
  return longhands.map((longhand, index) => ({
    property: longhand,
    value: parts[index] ?? parts[index - 2] ?? parts[0],
  }));
}

function withOldColors(value: string, browsers: Browsers): string {
  if (!browsers.lack("colorSpaces")) return value;
  const tokens = new Tokens(value);
  let text = "";
  for (let token = 0; token < tokens.length; token++) {
    const kind = tokens.kinds[token];
    const last = tokens.partners[token];
    const color = kind === HASH || kind === FUNCTION ? tokens.slice(token, last + 1) : "";
    const isNew = color && COLORS.some(([feature, pattern]) => browsers.lack(feature) && pattern.test(color));
    const old =
      isNew &&
      /^color:(#\w+|\w+|rgba\(.*?\))(?:;|$)/.exec(askAboutDeclaration(`color:${color}`, ONLY_SRGB))?.[1];
    if (old) token = last;
    // A name or a hash would run into a word that touches the parenthesis.
    text += old ? old + (/^[\w-]/.test(tokens.slice(last + 1)) ? " " : "") : tokens.slice(token);
  }
  return text;
}
