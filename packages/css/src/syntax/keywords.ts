import type { ScanOptions } from "./facts";

/** A place in a value where an identifier is a name of the author's, unless it is one of the keywords. */
export interface NamePlace {
  option: keyof ScanOptions;
  keywords: ReadonlySet<string>;
}

function place(option: keyof ScanOptions, keywords = ""): NamePlace {
  const everywhere = "none inherit initial unset revert revert-layer revert-rule default important";
  return { option, keywords: new Set(`${everywhere} ${keywords}`.split(/\s+/)) };
}

export const ANIMATION_NAME = place("animation");
export const CONTAINER = place("container", "not and or normal size inline-size scroll-state");
export const GRID = place(
  "grid",
  "auto span dense auto-flow subgrid masonry min-content max-content auto-fill auto-fit",
);
export const COUNTER = place("customIdents", "list-item page pages");
export const COUNTER_STYLE = place(
  "customIdents",
  `inside outside extends cyclic numeric alphabetic symbolic additive fixed auto bullets numbers words spell-out
  disc circle square decimal decimal-leading-zero disclosure-open disclosure-closed lower-roman upper-roman lower-greek
  lower-alpha upper-alpha lower-latin upper-latin arabic-indic armenian lower-armenian upper-armenian bengali cambodian
  khmer cjk-decimal cjk-earthly-branch cjk-heavenly-stem cjk-ideographic devanagari ethiopic-numeric georgian gujarati
  gurmukhi hebrew hiragana hiragana-iroha japanese-formal japanese-informal kannada katakana katakana-iroha
  korean-hangul-formal korean-hanja-formal korean-hanja-informal lao malayalam mongolian myanmar oriya persian
  simp-chinese-formal simp-chinese-informal tamil telugu thai tibetan trad-chinese-formal trad-chinese-informal`,
);

const ANIMATION = place(
  "animation",
  `auto normal reverse alternate alternate-reverse forwards backwards both infinite running paused
  linear ease ease-in ease-out ease-in-out step-start step-end`,
);
const VIEW_TRANSITION = place("customIdents", "auto normal match-element contain nearest root");

/** By property, without a vendor's prefix. */
export const NAME_PLACES = new Map(
  (
    [
      [ANIMATION, "animation"],
      [ANIMATION_NAME, "animation-name"],
      [CONTAINER, "container container-name"],
      [COUNTER, "counter-reset counter-increment counter-set"],
      [COUNTER_STYLE, "list-style list-style-type system fallback speak-as"],
      [VIEW_TRANSITION, "view-transition-name view-transition-class view-transition-group"],
      [GRID, "grid grid-area grid-template grid-template-areas grid-template-columns grid-template-rows"],
      [GRID, "grid-row grid-row-start grid-row-end grid-column grid-column-start grid-column-end"],
    ] as const
  ).flatMap(([where, properties]) => properties.split(" ").map((property) => [property, where] as const)),
);

/** The functions that name a counter, with the index of that argument. A later one names a style. */
export const COUNTER_ARGUMENT = new Map([
  ["counter", 0],
  ["counters", 0],
  ["reversed", 0],
  ["target-counter", 1],
  ["target-counters", 1],
]);
