"use strict";

const { createRandom } = require("../random");
const { declarationsOf, list } = require("./declarations");

/** What the sheets are applied to. A class that begins with `local-` is one of a CSS Module. */
const PAGE = `<div class="a local-b" id="x" title="t u"><p class="b c local-a" lang="en"><span class="a local-c sm:w-1/2">t</span></p>
  <p class="c local-b 1" dir="rtl" id="y"><u class="b local-a é">t</u><a class="a-b c" href="#">t</a></p></div>
  <section class="c local-c" style="container: box / inline-size; --flag: on; --tokens: a , b"><input class="a local-a" placeholder="p" readonly><p class="a b local-b"></p></section>`;

const TYPES = list("p | div | span | * | u | a | input | section | P");
const PSEUDO_CLASSES =
  list(String.raw`:first-child | :last-child | :hover | :empty | :nth-child( 2n + 1 ) | :nth-child(-n+ 1) | :dir(rtl)
  | :lang(en) | :any-link | :read-only | :placeholder-shown | :not(:fullscreen) | :not(:focus-visible) | :root | [title] | [title="t u"]
  | [ title ~= t ] | [lang='EN' i] | :nth-child(+ 1) | :-moz-focusring | :unknown | :not(:autofill)`);
const PSEUDO_ELEMENTS = list(
  "::before | :before | ::after | ::placeholder | ::marker | ::selection | ::-moz-selection | ::-webkit-scrollbar",
);
const COMBINATORS = [" ", " ", "  ", " > ", ">", " + ", " ~ ", "\n", " /* c */ ", "/**/>/**/"];
const QUERIES =
  list(`screen | print | (min-width: 500px) | (max-width:499.98px) | (width >= 800px) | (width > 800px) | (width<800px)
  | (800px <= width) | (400px < width <= 800px) | (900px > width > 100px) | (width = 800px) | (100px <= width <= 50em) | not all and (width > 900px)
  | screen and (width > 799px) and (height < 601px) | only screen and (width <= 800px) | print , (width < 801px) | not (width >= 801px)
  | not (100px <= width <= 200px) | (width < 100px) or (1px <= height <= 600px) | (width > 800px), (height > 599px) | (aspect-ratio > 4 / 3)
  | (aspect-ratio >= 4/3) | (min-resolution: 1dppx) | (min-resolution: 2x) | (width > calc(700px + 1em)) | (width > 5) | (unknown > 1px)
  | (hover) and (not (width < 1px)) | screen and (min-width:0\\0) | \\0screen | all and (-ms-high-contrast: none) | screen and(color)
  | (width > 1px) (height > 1px) | (width < = 900px) | (width > -1px) | not screen and (100px <= width <= 200px) | (WIDTH >= 1PX) AND (color)`);
const TESTS =
  list(`(display: grid) | not (display: grid) | (unknown: 1) | (backdrop-filter: blur(1px)) | not (user-select: none)
  | ((position: sticky) or (position: -webkit-sticky)) | selector(a > b) | selector(a :hover) | (--a: ) | (color: oklch(0 0 0)) and (mask: none)
  | (width: stretch) | (hyphens: nonsense) | selector(a: hover)`);
const CONTAINERS = list(
  "(width > 100px) | (min-width: 9000px) | style(--flag: on) | style(--tokens: a , b) | style(--tokens: a,b)",
);
const LAYERS = list("one | two | three | one.inner");
const BAD_SELECTORS = list("..a | .a > | .1 | #1 | a: hover | .a, | .a > > .b | &-b | &p | > p | // p");
const STRAYS = list("; | } | order: 1; | ) | @unknown | .a");

/** Writes sheets. With `isSource` off it writes, from the same seed, what CSS Modules should come to. */
class SheetGenerator {
  files = {};

  constructor(seed, isSource) {
    this.random = createRandom(seed);
    this.isSource = isSource;
    this.isModule = this.random.chance(0.2);
    this.hasMistakes = !this.isModule && this.random.chance(0.2);
  }

  nameOf = (name) => (this.isModule && !this.isSource ? `local-${name}` : name);

  some(low, high, make) {
    return Array.from({ length: this.random.between(low, high) }, make);
  }

  /** Returns the file's name. `family` collects the sheets under one root, which may be imported again. */
  sheet(depth, family) {
    const { random } = this;
    const name = `${Object.keys(this.files).length}${this.isModule ? ".module" : ""}.css`;
    this.files[name] = "";
    const parts = [random.pick(["", "", '@charset "UTF-8";', "/*! Licence */", "\uFEFF", "<!-- -->"])];
    if (random.chance(0.3)) parts.push(this.layerStatement());
    if (depth < 2 && random.chance(0.4)) parts.push(...this.some(1, 3, () => this.import(depth, family)));
    parts.push(...this.some(1, depth ? 4 : 7, () => this.rule(0, false)));
    if (this.hasMistakes && random.chance(0.4))
      parts.push(random.pick([...STRAYS, "p { order: 7", 'p { content: "a', "/* a", "@layer two"]));
    this.files[name] = parts.join(random.pick(["\n", "\r\n", " ", ""]));
    family.push(name);
    return name;
  }

  import(depth, family) {
    const { random } = this;
    const name =
      family.length > 0 && random.chance(0.25) ? random.pick(family) : this.sheet(depth + 1, family);
    const conditions = [
      random.chance(0.4) && random.pick(["layer", ...LAYERS.map((layer) => `layer(${layer})`)]),
      random.chance(0.15) &&
        random.pick([
          "supports(display: grid)",
          "supports(not (display: grid))",
          "supports((a: b) or (top: 0))",
        ]),
      random.chance(0.2) && random.pick(QUERIES),
    ];
    return `@import ${[random.pick([`"${name}"`, `url(./${name})`]), ...conditions].filter(Boolean).join(" ")};`;
  }

  layerStatement() {
    return `@layer ${this.random.shuffle(LAYERS).slice(this.random.between(0, 3)).join(" , ")};`;
  }

  rule(depth, isNested) {
    const { random } = this;
    if (this.hasMistakes && random.chance(0.05))
      return random.pick(
        isNested ? [";", "{ order: 8 }"] : STRAYS.filter((stray) => depth === 0 || stray !== "}"),
      );
    if (depth < 3 && random.chance(0.25)) return `${this.group()} {${this.block(depth + 1, isNested)}}`;
    if (!isNested && random.chance(0.12)) return this.definition();
    const selectors = this.some(1, random.chance(0.35) ? 3 : 1, () => this.selector(isNested));
    return `${selectors.join(random.pick([",", " ,\n"]))} {${this.block(depth + 1, true)}}`;
  }

  group() {
    const { random } = this;
    return random.pick([
      () => `@media ${random.pick(QUERIES)}`,
      () => `@media ${random.pick(QUERIES)}`,
      () => `@supports ${random.pick(TESTS)}`,
      () => `@container ${random.pick(CONTAINERS)}`,
      () => `@layer ${random.pick(["", ...LAYERS])}`,
      () => `@layer ${random.pick(LAYERS)}`,
      () => `@scope (${this.className()})${random.pick(["", " to (u)"])}`,
    ])();
  }

  definition() {
    const { random } = this;
    const frame = (key) => `${key} { ${declarationsOf(random, this).join("; ")} }`;
    return random.pick([
      () =>
        `@keyframes ${this.nameOf(random.pick(["k", "l"]))} { ${random.pick(["from , 50.0%", "0%"].map(frame))} ${frame("to")} }`,
      () => `@keyframes ${this.nameOf("k")} {}`,
      () => '@property --length { syntax: "<length>"; inherits: false; initial-value: 4px }',
      () => '@property --Tokens { syntax: "*"; inherits: true; initial-value: a , 0.50 }',
      () => "@font-face { font-family: f; src: local( a ) , local(b); unicode-range: U+26 , u+0-7F }",
      () => "@unknown a , b { c : d }",
      () => `@layer ${random.pick(LAYERS)} {}`,
    ])();
  }

  block(depth, hasDeclarations) {
    const { random } = this;
    if (!hasDeclarations) return this.some(0, 3, () => this.rule(depth, false)).join("\n");
    const declarations = () =>
      declarationsOf(random, this).map(
        (text) => `${text}${random.pick([";", ";", " ;", ";;", "; /* c */"])}`,
      );
    const parts = declarations();
    if (depth < 4 && random.chance(0.4)) {
      parts.push(...this.some(1, 2, () => this.rule(depth, true)));
      if (random.chance(0.4)) parts.push(...declarations());
    }
    const text = parts.join(random.pick([" ", "\n  ", ""]));
    return random.chance(0.5) ? text.replace(/;$/, "") : text;
  }

  selector(isNested) {
    const { random } = this;
    if (this.hasMistakes && random.chance(0.08)) return random.pick(BAD_SELECTORS);
    const compounds = this.some(1, random.chance(0.3) ? 2 : 1, () => this.compound(0));
    let text = compounds.reduce((left, right) => left + random.pick(COMBINATORS) + right);
    if (this.isModule && random.chance(0.1)) return this.isSource ? ":global .a :local .b" : ".a .local-b";
    if (isNested) {
      const part = this.className();
      text = random.pick([
        ...[
          text,
          text,
          `& ${text}`,
          `> ${text}`,
          `& + ${text}`,
          `${text} &`,
          `${text}&`,
          `&${part}`,
          "&",
          "&&",
          "& &",
          "p&",
        ],
        ...[
          `:not(&)${part}`,
          `:is(&, ${part})`,
          `:where(&) ${text}`,
          `:has(> &)`,
          `~ ${part} &`,
          `&:first-child`,
          `:nth-child(1 of &)`,
        ],
      ]);
    }
    return text + (random.chance(0.12) ? random.pick(PSEUDO_ELEMENTS) : "");
  }

  compound(depth) {
    const { random } = this;
    const type = random.chance(0.35) ? random.pick(TYPES) : "";
    const parts = this.some(type ? 0 : 1, 1, () => {
      if (random.chance(0.7)) return this.className();
      if (depth > 0 || random.chance(0.5)) return random.pick(PSEUDO_CLASSES);
      const inner = this.some(1, 2, () => this.compound(depth + 1)).join(" , ");
      return `:${random.pick(["is", "where", "not", "has"])}( ${inner} )`;
    });
    return type + parts.join("");
  }

  className() {
    const { random } = this;
    const name = random.pick(["a", "b", "c"]);
    if (random.chance(0.7)) return `.${this.nameOf(name)}`;
    const global = random.pick([
      `.${name}`,
      "#x",
      "#y",
      String.raw`.sm\:w-1\/2`,
      String.raw`.\31 `,
      String.raw`.\e9 `,
      ".é",
    ]);
    return this.isModule && this.isSource ? `:global(${global})` : global;
  }
}

/** `roots` are the sheets that a page links, and `plain` is what a browser gets in the place of `files`. */
function generateProject(seed) {
  const [source, plain] = [true, false].map((isSource) => {
    const generator = new SheetGenerator(seed, isSource);
    const roots = generator.some(1, 2, () => generator.sheet(0, []));
    return { roots, files: generator.files, hasMistakes: generator.hasMistakes };
  });
  return { ...source, plain: plain.files };
}

module.exports = { generateProject, PAGE };
