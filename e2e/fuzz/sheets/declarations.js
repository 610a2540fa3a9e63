"use strict";

const list = (text) => text.split(/\s*\|\s*/);

/** What a `<name>` in a value can become. */
const PARTS = {
  length:
    list(String.raw`0 | 0px | 1px | 0.5em | .25rem | 16px | 1.50px | +3px | 1e1px | 10% | 2vw | 7.123456789px | 1PX
    | calc(1px + 2em) | calc( (100% - 10px) / 3 ) | calc(4px*2) | calc(2px - -1px) | calc(1px+2px) | min(1em , 20px)
    | clamp(1px, 2vw + 1px, 9px) | var(--length) | var(--none, 3px) | var( --none , var(--length,1px) ) | 5 | -2px
    | round(up, 7px, 5px) | env(safe-area-inset-top, 2px) | 1px/**/ | calc(1px /* c */ + /* d */ 2px) | calc(9px / /**/ 3)`),
  color:
    list(String.raw`red | #F00 | #ff0000 | #0008 | #11223344 | rgb(1,2,3) | rgba(0, 0, 0, 0.5) | rgb(1 2 3 / 40%)
    | rgb(10% 20% 30%) | hsl(120, 50%, 50%) | hsl(120deg 50% 50% / .3) | hwb(20 10% 10%) | lab(50% 20 20) | lch(50 30 200)
    | oklch(60% 0.15 250) | oklab(.5 .1 .1 / .5) | color(display-p3 1 0 0) | color-mix(in srgb, red 30%, blue) | transparent
    | currentColor | light-dark(red, blue) | rgb(from red r g 50 / .5) | var(--color) | rgb(var(--channels) / 50%) | Canvas
    | #12 | rgb(1 2, 3) | r\65 d | oklch(60% none 250)`),
  number: list("0 | 1 | 2 | 0.5 | .333333333 | 1.0 | calc(4 / 3) | calc(1/3) | var(--number) | 1e0"),
  integer: list("1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | -1 | 2147483647"),
  time: list("1s | 0s | 500ms | .25s | 0.10s"),
  style: list("solid | dashed | none | double"),
  image:
    list(`none | linear-gradient(<color>, <color>) | linear-gradient( to right , <color> 0 50% , <color> )
    | radial-gradient(circle at 0 0, <color>, <color> 80%) | -webkit-linear-gradient(top, red, blue)
    | url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E") | url( #a )
    | image-set(url(#a) 1x, url(#b) 2x) | conic-gradient(in oklch, <color>, <color>)`),
  align: list("center | start | flex-end | stretch | space-between | baseline | safe center"),
  text: list(String.raw`"a  b" | '\f101' | "\"" | "é→😀" | "/* no */" | "a;b}" | '\41 B' | "" | "a" "b" | attr(title)
    | counter(c , upper-roman) | "\a"`),
  tokens:
    list(String.raw`a  b | a , b | 0.50px | #FFFFFF | { a : b ; c } | [ 1 , 2 ] | a/* c */b | "x"  'y' | 1 / 2
    | calc( 1px + 2px ) | rgb( 0 , 0 , 0 ) | \31 0 | +.0 | A:B | var(--none,) | var(--none, ) | 1E3 | oklch(60% 0.15 250)`),
};

/** Properties that overlap stand together, so that a rule often has several that override each other. */
const FAMILIES = [
  `margin: <length> | margin: <length> <length> auto | margin-top: <length> | margin-left: <length> | margin-inline: <length> <length>
    | margin-inline-start: <length> | margin-block: <length> | margin-block-end: <length> | -webkit-margin-start: <length>`,
  `padding: <length> <length> | padding-right: <length> | padding-inline: <length> | padding-block: <length> <length>
    | padding-inline-end: <length> | padding-top: <length>`,
  `position: relative | position: sticky | position: -webkit-sticky | position: var(--none, absolute) | inset: <length>
    | inset: <length> auto <length> | top: <length> | left: <length> | right: 0 | bottom: 0 | inset-inline-start: <length>`,
  `border: <length> <style> <color> | border-top: <style> | border-color: <color> <color> | border-width: <length>
    | border-inline-start: 2px solid <color> | border-left-color: <color> | border-image: <image> 1 | border-style: <style>
    | border-radius: <length> / <length> | border-start-end-radius: <length> | -webkit-border-radius: <length>`,
  `font: italic 700 12px / <number> "A B" , serif | font: 1em a  b | font-variant-numeric: tabular-nums | font-weight: bold
    | line-height: <number> | font-size: <length> | font-family: "serif", 'inherit' | font-feature-settings: "liga" 0
    | font-kerning: none | font-stretch: 50% | font: menu`,
  `background: <color> | background: <image> 0 0 / 50% no-repeat , <color> | background-image: <image> | background-color: <color>
    | background-clip: text | -webkit-background-clip: text | background-position: left 1px top 2px | background-size: cover
    | background-position-x: <length> | background-blend-mode: multiply`,
  `color: <color> | color: <color> | color-scheme: dark | opacity: <number> | opacity: 50% | box-shadow: 0 0 <length> <color> , inset 1px 1px
    | outline: <length> <style> <color> | text-shadow: 1px 1px <color> | caret-color: <color> | fill: <color>`,
  `transform: translateY(<length>) | transform: scale(<number>) rotate(45deg) | transform: translate3d(0,0,0) | scale: <number>
    | rotate: 0.25turn | translate: <length> <length> | -webkit-transform: scale(2) | transform-origin: left top | perspective: <length>
    | transform: none | backface-visibility: hidden`,
  `transition: display <time> | transition: transform <time> ease , opacity <time> | transition-behavior: allow-discrete
    | transition-property: mask, backdrop-filter | transition-duration: <time> | -webkit-transition: all <time> | transition: none`,
  `animation: <name> 10s -5s linear paused | animation: 1s paused <name> , 2s paused none | animation-name: <name>
    | animation-timeline: auto | animation-duration: 4s | animation-delay: -1s | animation-fill-mode: both | animation-composition: add`,
  `display: flex | display: inline-flex | display: -webkit-box | display: grid | display: block flow | flex: <number> | flex: 1 1 0
    | flex: 0 0 <length> | flex-basis: 0% | flex-flow: column wrap | flex-direction: row-reverse | place-items: <align> <align>
    | place-content: <align> | align-items: <align> | justify-content: <align> | place-self: <align> | gap: <length> | -webkit-box-orient: vertical`,
  `grid-template-columns: repeat( 2 , minmax(0, 1fr) ) | grid-area: 1 / 2 / span 2 | grid-row: 2 | grid: auto-flow / 1fr 2fr
    | grid-auto-flow: column dense | aspect-ratio: 16 / 9 | columns: 2 <length> | column-gap: <length> | break-inside: avoid`,
  `backdrop-filter: blur(<length>) | -webkit-backdrop-filter: blur(4px) | filter: blur(1px) drop-shadow(0 0 <color>) | user-select: none
    | -webkit-user-select: text | user-select: all | appearance: none | -webkit-appearance: button | hyphens: auto | text-size-adjust: 100%
    | clip-path: inset(<length>) | print-color-adjust: exact | box-decoration-break: clone | tab-size: <integer> | cursor: grab`,
  `mask: <image> center / contain | mask-image: <image> | -webkit-mask-image: <image> | mask-composite: exclude | mask-size: <length>
    | -webkit-mask-composite: xor | mask-mode: alpha | mask-position: center | mask-clip: padding-box`,
  `text-decoration: underline dotted <color> | text-decoration: none | text-decoration-thickness: <length> | text-decoration-line: overline
    | text-emphasis: dot | text-align: start | white-space: pre | text-wrap: balance | overflow: hidden clip | overflow-x: auto
    | list-style: inside square | list-style-type: "- "`,
  `width: <length> | width: fit-content | width: stretch | width: -webkit-fill-available | inline-size: <length> | min-height: max-content
    | block-size: <length> | box-sizing: border-box | writing-mode: vertical-rl | direction: rtl | container-type: inline-size`,
  `--length: <length> | --color: <color> | --number: <number> | --channels: 1 2 3 | --tokens: <tokens> | --tokens:<tokens>  | --Tokens: <tokens>
    | --empty: | --empty:  /**/  | --flag: on | z-index: var(--empty) 3 | z-index: if(style(--tokens: a , b): 1 ; else: 2)`,
  `content: <text> | quotes: <text> <text> | all: unset | all: revert-layer | order: inherit | ORDER: <integer> | \\6f rder: <integer>`,
  `*zoom: 1 | _height: 1px | color: red\\9 | order: 3 !ie | *order: 4 | -moz-unknown: a | width: expression(1 > 2 ? "a" : 'b')
    | filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='#80000000', endColorstr='#80000000') | order/**/: 5`,
].map(list);

const MISTAKES =
  list(`order 1 | order: | order: 1 color: red | order: 1) | content: "a\n | order: 2 !importnat | $a: 1 | : 1
  | background: url(a b) | // order: 3 | order: [1) ] | order: / * 1 | --tokens: a ) b | order: {1}`).map(
    (text) => text.replace(/"a$/, '"a\n'),
  );

/** `nameOf` writes the name of an animation. */
function declarationsOf(random, { hasMistakes, nameOf }) {
  const fill = (text) =>
    text.replace(/<(\w+)>/g, (_, part) =>
      part === "name" ? nameOf(random.pick(["k", "l"])) : fill(random.pick(PARTS[part])),
    );
  const family = random.pick(FAMILIES);
  const declarations = Array.from({ length: random.between(0, 4) }, () => {
    if (hasMistakes && random.chance(0.1)) return random.pick(MISTAKES);
    const text = random.pick(random.chance(0.8) ? family : random.pick(FAMILIES));
    return (
      fill(text) + (random.chance(0.08) ? random.pick([" !important", "!important", " ! IMPORTANT"]) : "")
    );
  });
  // Most rules compete for one property, which shows any change of order, specificity or layer.
  if (random.chance(0.8))
    declarations.push(`order: ${random.between(10, 999)}${random.chance(0.1) ? " !important" : ""}`);
  return declarations;
}

module.exports = { declarationsOf, list };
