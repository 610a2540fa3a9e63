import { SourceMap } from "node:module";
import { minifyCss } from "@bundler/minify";

const NEW = { engines: { chrome: "140" } };
const OLD = { engines: { ie: "11", safari: "12" } };
const minified = (text, options = {}) => minifyCss(text, options).code;

test.each([
  [
    "a {\n  color : #FF0000 ;\n  margin: 0.50px  0px ! important;\n}",
    "a{color:#FF0000;margin:0.50px 0px!important}",
  ],
  ["a > b , c ~ d :hover , e /**/ + f { top: 0 }", "a>b,c~d :hover,e+f{top:0}"],
  ["u + a, a:nth-child( 2n + 1 ), [ a = b i ] { top: 0 }", "u +a,a:nth-child(2n + 1),[a = b i]{top:0}"],
  [".\\31  a, .\\31/**/ b { top: 0 }", ".\\31  a,.\\31/**/ b{top:0}"],
  [
    "a { top: calc( 1px + 2px / 3 ); grid-area: 1 / 2; b: 1/**/px; c: / * }",
    "a{top:calc(1px + 2px/3);grid-area:1/2;b:1/**/px;c:/ *}",
  ],
  [
    "a { --a:  b ,  0.50 /* c */ d ; --e: ; --f: { g : h; }; top: var(--i, ) }",
    "a{--a:b ,  0.50 /* c */ d;--e: ;--f:{ g : h; };top:var(--i, )}",
  ],
  ['a { b: url( c;d\\).png ) , url( "e" ) ; f: "g  ;}" }', 'a{b:url( c;d\\).png ),url("e");f:"g  ;}"}'],
  [
    "@media screen and ( min-width : 1px ) , print { a { top: 0 } }",
    "@media screen and (min-width:1px),print{a{top:0}}",
  ],
  ["@container style(--a: b , c) { a { top: 0 } }", "@container style(--a: b , c){a{top:0}}"],
  ["a {} @media print { b {} } @layer c {} @keyframes d {}", "@layer c{}@keyframes d{}"],
  ['a {} @import "b";', 'a{}@import "b";'],
  ["a { *zoom: 1; color: red\\9; } ; b { top: 0 }", "a{*zoom:1;color:red\\9}; b{top:0}"],
  ['a { content: "b\n; top: 0; content: "c', 'a{content:"b\n;top:0;content:"c"}'],
  ["a { top: 0 } /* b */ /*! c */ /* @license d */ /*!*/", "/*! c */\n/* @license d */\na{top:0}"],
  ['@charset "utf-8"; a { content: "é" }', '@charset "UTF-8";\na{content:"é"}'],
  ['@charset "utf-8"; a { content: "\\f101" }', 'a{content:"\\f101"}'],
])("%j loses only spaces and comments", (text, expected) => expect(minified(text, NEW)).toBe(expected));

test.each([
  "a{font:12px b;font-variant-numeric:tabular-nums}",
  "a{transform:translateY(4px);scale:0.5}",
  "a{animation:b both;animation-timeline:scroll(root block)}",
  "a{position:static;position:var(--b,relative)}",
  "a{backdrop-filter:blur(4px);-webkit-backdrop-filter:blur(4px)}",
  "a{line-height:calc(4/3);width:calc(100% - 2 (2 * var(--b)))}",
  "a{top:0;left:0;right:0;bottom:0;color:rgba(0,0,0,.5)}",
  "a:is(:read-only,b){perspective:5}",
  "a{margin-inline-start:1px;color:light-dark(red,blue)}",
  "a:dir(rtl),b:has(>c),d::before{top:0}",
  "@supports (-webkit-box-orient:vertical){a{-webkit-box-orient:vertical}}",
  "@media (min-width:1px){a{top:0}}b{top:0}@media (min-width:1px){a{top:0}}",
])("%s stays as it is for any browser", (text) => {
  expect([NEW, {}, OLD].map((options) => minified(text, options))).toEqual([text, text, text]);
});

describe("nesting", () => {
  test.each([
    [".a{top:0;.b{top:1px}top:2px}", ".a{top:0}.a .b{top:1px}.a{top:2px}"],
    [".a,#b{>.c{top:0}}", ":is(.a,#b)>.c{top:0}"],
    [".a .b{.c &{top:0}&.d{top:0}}", ".c :is(.a .b){top:0}.a .b.d{top:0}"],
    ["p{.a&{top:0}}", ".a:is(p){top:0}"],
    [".a::after,.b{@media print{top:0}}", "@media print{.a::after,.b{top:0}}"],
    [".a,.b:-moz-c{.d{top:0}}", ":is(.a,.b:-moz-c) .d,:not(*) .b:-moz-c{top:0}"],
    [".a:has(b){:has(>&){top:0}}", ".a:has(b){:has(>&){top:0}}"],
    [".a:-moz-b{@layer c{top:0}}", ".a:-moz-b{@layer c{top:0}}"],
    [".a{&-b{top:0}}", ".a{&-b{top:0}}"],
    ["@scope (.a){.b{.c &{top:0}}}", "@scope (.a){.b{.c &{top:0}}}"],
  ])("%s", (text, expected) => {
    expect([minified(text), minified(text, NEW)]).toEqual([expected, text]);
  });

  test("a list is multiplied out for browsers without :is(), if that keeps its specificity", () => {
    expect(minified(".a,.b{.c{top:0}}", OLD)).toBe(".a .c,.b .c{top:0}");
    expect(minified(".a,#b{.c{top:0}}", OLD)).toBe(":is(.a,#b) .c{top:0}");
  });

  test("selectors that double at each level come to an end", () => {
    expect(minified(`a{${"& &{".repeat(100)}top:0`).length).toBeLessThan(100_000);
  });
});

test.each([
  ["(width >= 1px)", "@media (min-width:1px){a{top:0}}"],
  ["(1px >= width), print", "@media (max-width:1px),print{a{top:0}}"],
  [
    "screen and (1px <= width < 2px)",
    "@media screen and (min-width:1px){@media not all and (min-width:2px){a{top:0}}}",
  ],
  ["not (width > 1px)", "@media not (width > 1px){a{top:0}}"],
  ["(min-resolution: 2dppx)", "@media (-webkit-min-device-pixel-ratio:2),(min-resolution:2dppx){a{top:0}}"],
])("the query %s is lowered where that is exact", (query, expected) => {
  expect(minified(`@media ${query} { a { top: 0 } }`, OLD)).toBe(expected);
});

test.each([
  ["inset:0 1px", "top:0;right:1px;bottom:0;left:1px;"],
  ["margin-inline:auto", "margin-inline-start:auto;margin-inline-end:auto;"],
  ["padding-inline:-1px", ""],
  ["border:1px solid rgb(0 0 0/50%)", "border:1px solid rgba(0,0,0,.5);"],
  ["color:oklch(.5 .1 20)", "color:#944a4b;"],
  ["color:red;color:oklch(.5 .1 20)", ""],
  ["border:var(--a) solid #0008", ""],
  ["user-select:none", "-webkit-user-select:none;-ms-user-select:none;"],
  ["position:sticky", "position:-webkit-sticky;"],
  ["backdrop-filter:blur(0.50px)", "-webkit-backdrop-filter:blur(0.50px);"],
  ["mask-composite:exclude", "-webkit-mask-composite:xor;"],
])("%s stays, after what older browsers need", (declaration, before) => {
  expect(minified(`a{${declaration}}`, OLD)).toBe(`a{${before}${declaration}}`);
  expect(minified(`a{${declaration}}`, { ...OLD, vendorPrefixes: false, lowerSyntax: false })).toBe(
    `a{${declaration}}`,
  );
});

test("a prefixed selector gets a rule of its own, and a condition takes either form", () => {
  expect(minified("a:fullscreen{top:0}")).toBe("a:-webkit-full-screen{top:0}a:fullscreen{top:0}");
  expect(minified("@supports (hyphens:auto){a{top:0}}")).toBe(
    "@supports ((-webkit-hyphens:auto) or (hyphens:auto)){a{top:0}}",
  );
});

test.each([
  [
    { convertLengthUnits: true },
    'a{top:16px;left:17px;content:"16px"}',
    'a{top:1pc;left:17px;content:"16px"}',
  ],
  [{ rewriteCustomProperties: true }, "a{--b:#ffffff , 0.5rem url(0.5)}", "a{--b:#fff,.5rem url(0.5)}"],
  [{ restructure: true }, "a{color:#ff0000}b{color:red}", "a,b{color:red}"],
  [{ restructure: true }, 'a{content:"\\f101"}', '@charset "UTF-8";\na{content:"\uf101"}'],
  [{ restructure: true }, "a { *zoom: 1 }", "a{*zoom:1}"],
])("%j rewrites %s", (options, text, expected) => expect(minified(text, options)).toBe(expected));

test.each([false, true])("the map counts characters (restructure: %s)", (restructure) => {
  const { code, map } = minifyCss(
    '/*! a */\n.b { content: "→→→😀" }\n  .c { top: 0 }\n.d { top: 1px }',
    { restructure },
    true,
  );
  const lines = code.split("\n");
  const entry = new SourceMap({ version: 3, sources: ["a"], ...map }).findEntry(
    lines.length - 1,
    lines.at(-1).indexOf(".c"),
  );
  expect([entry.originalLine, entry.originalColumn]).toEqual([2, 2]);
});

test("no text makes it throw, or spoils the rule before it", () => {
  const parts =
    `a .b #c : ; , { } { } ( ) [ ] " ' \\ /* */ url( & > @media @layer @supports --d: top:0 !important <!--`.split(
      " ",
    );
  let seed = 1;
  const pick = (count) => (seed = (seed * 48271) % 2147483647) % count;
  for (let round = 0; round < 3000; round++) {
    const text = Array.from(
      { length: pick(16) },
      () => parts[pick(parts.length)] + ["", "", " ", "\n"][pick(4)],
    ).join("");
    const once = minified(`z{top:0}${text}`, OLD);
    if (!minified(once, OLD).includes("z{top:0}")) expect([text, once]).toBe("whole");
  }
});

test("nesting has a stated limit", () => {
  expect(() => minified("a{".repeat(20_000))).toThrow("more than 500 deep");
});
