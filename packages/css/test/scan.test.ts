import { scanSheet } from "@bundler/css";

const ALL = {
  animation: true,
  container: true,
  customIdents: true,
  dashedIdents: true,
  grid: true,
  function: true,
};
const ALIASES = { customMedia: true, customSelectors: true };

/** Shows a scoped name as `$name`, and a request as `<request>`. */
function edited(text, options = {}) {
  const { facts } = scanSheet(text, { mode: "local", ...ALL, ...ALIASES, ...options });
  const show = (piece) => {
    if (typeof piece === "string") return piece;
    return piece.local ? `$${piece.local}` : `<${facts.requests[piece.url ?? piece.request].request}>`;
  };
  return facts.edits.reduceRight(
    (result, [start, end, pieces]) => result.slice(0, start) + pieces.map(show).join("") + result.slice(end),
    text,
  );
}

const problems = (text, options = {}) => scanSheet(text, options).problems.map(({ code }) => code);

test.each([
  [".a #b > c[d='.e'] {}", ".$a #$b > c[d='.e'] {}"],
  [":global(.a) .b, :global .c .d, .e:not(.f) {}", ".a .$b, .c .d, .$e:not(.$f) {}"],
  [":global .a { .b {} } .c :global { .d {} }", ".a { .$b {} } .$c { .d {} }"],
  [":global { .a { color: #abc } }", " .a { color: #abc } "],
  [
    ".a { width: .5em; &:hover .b { top: 0 } c:focus { top: 0 } }",
    ".$a { width: .5em; &:hover .$b { top: 0 } c:focus { top: 0 } }",
  ],
  [
    "@keyframes a { 10.5% {} } b { animation: 1s ease a }",
    "@keyframes $a { 10.5% {} } b { animation: 1s ease $a }",
  ],
  ["@keyframes :global(a) {} b { animation: global(a) }", "@keyframes a {} b { animation: a }"],
  [
    "a { color: var(--own, var(--shared)); --own: red }",
    "a { color: var(--$own, var(--shared)); --$own: red }",
  ],
  [`a { grid-template: "x . y" auto / [z] 1fr }`, `a { grid-template: "$x . $y" auto / [$z] 1fr }`],
  [
    "@container a (width > 0) { b { container: a / size } }",
    "@container $a (width > 0) { b { container: $a / size } }",
  ],
  [
    "@container style(--own: 1) and style(--shared: on) { a { --own: 1 } }",
    "@container style(--$own: 1) and style(--shared: on) { a { --$own: 1 } }",
  ],
  ["a { content: counter(b, decimal) }", "a { content: counter($b, decimal) }"],
  ["@value a: 1px; @value b: a a; c { top: b }", "  c { top: 1px 1px }"],
  [
    "@media (--a) { :--b {} } @custom-media --a (color); @custom-selector :--b .c, d;",
    "@media (color) { :is(.$c, d) {} }  ",
  ],
  [".\\31 a\\:b {}", ".$1a:b {}"],
])("a module's %s", (text, expected) => expect(edited(text)).toBe(expected));

test.each(
  [
    [`a { b: url( x%20y.png ), URL("~p/z.png") }`, "a { b: url(<x y.png>), url(<p/z.png>) }"],
    [
      `a { b: image-set("x.png" 1x); content: "url(no.png)" /* url(no.png) */ }`,
      `a { b: image-set(url(<x.png>) 1x); content: "url(no.png)" /* url(no.png) */ }`,
    ],
    ["a { b: url(#c) url(//h/x) url(https://h/x) url() /* webpackIgnore: true */ url(x) }"],
    ["@supports (background: url(x.png)) { .a {} }"],
    ["a { b: c }\n/*# sourceMappingURL=a.map */", "a { b: c }\n"],
    ["a { b: url(x.png); c: rgb(0 /* d", "a { b: url(<x.png>); c: rgb(0 /* d*/)}"],
  ].map(([text, expected = text]) => [text, expected]),
)("a plain sheet's %s", (text, expected) => {
  expect(edited(text, { mode: undefined })).toBe(expected);
});

test("what a bundle can't honour gets a warning", () => {
  expect(problems(`a {} @import "b.css";`)).toEqual(["css-import-order"]);
  expect(problems(`@layer a; @import "b.css"; a { b: c`)).toEqual(["css-unclosed"]);
  expect(problems(".a .b { composes: c } .d { composes: e }", { mode: "local" })).toEqual([
    "css-composes",
    "css-composes",
  ]);
  expect(problems("a { b: c } .d e { f: g } h { .i { j: k } }", { mode: "local", pure: true })).toEqual([
    "css-impure",
  ]);
});

test.each([
  ["a { color red }", "color"],
  ["a { color: red top: 0 }", "top"],
  ["a { color: red\n .b {} }", "color"],
  ["a { color: ; }", "color"],
  ["a { top: calc(1px)) }", ")"],
  ["a { top: 0 !importnat }", "!"],
  ['a { content: "b\n}', '"b'],
  ["a { background: url(b c) }", "url(b c)"],
  ["a { $b: 1 }", "$"],
  ["a {} } b {}", "}"],
  ["a {}; b {}", ";"],
  ["// a\nb {}", "/"],
  ["a, , b {}", ","],
  ["a > {}", "{"],
  [".a { &__b {} }", "__b"],
])("the syntax error in %j is found", (text, found) => {
  const reported = scanSheet(text).problems.map(({ code, range }) => [code, text.slice(...range)]);
  expect(reported).toEqual([["css-syntax", found]]);
});

test.each([
  "a { *zoom: 1; _top: 0; color: red\\9; top: 0 !ie;; filter: progid:A.b(c='d') }",
  "a { --b: ; --c: d: { e }; > f {} g:hover {} &:new(1) {} top: if(h: 1; else: 2) }",
  "<!----> a { top: 0 !imp\\ortant } <!--svg|a, *|*, ::new {} --> @keyframes b { 1.5%, entry 0% {} }",
  "@tailwind base; @mixin a { $b: 1; &-c {} } @page :first { @top-left { content: none } }",
])("%s has no syntax error", (text) => expect(problems(text)).toEqual([]));

test("global keyframes are not pure, unless a comment allows them", () => {
  const found = (text) => problems(text, { mode: "local", pure: true });
  expect(found("@keyframes :global(a) {} @keyframes b {}")).toEqual(["css-impure"]);
  expect(found("/* cssmodules-pure-ignore */ @keyframes :global(a) {}")).toEqual([]);
});

test("nesting has a stated limit", () => {
  expect(() => scanSheet("a{".repeat(20_000))).toThrow("more than 500 deep");
});

test("any text is scanned into edits that are in order and apart", () => {
  const parts =
    `.a #b : :global :local( ( ) { } [ ] ; , " ' \\ /* */ url( url(x) @import @value @keyframes @media @custom-media
    --c var( from as composes: animation: grid: :export :import( "d" e`.split(/\s+/);
  let seed = 1;
  const pick = (count) => (seed = (seed * 48271) % 2147483647) % count;
  for (let round = 0; round < 5000; round++) {
    const text = Array.from(
      { length: pick(14) },
      () => parts[pick(parts.length)] + (pick(2) ? " " : ""),
    ).join("");
    const { edits } = scanSheet(text, { mode: "local", ...ALL, ...ALIASES }).facts;
    const offsets = [0, ...edits.flatMap(([start, end]) => [start, end]), text.length];
    if (offsets.some((offset, index) => offset < offsets[index - 1])) expect([text, edits]).toBe("in order");
  }
});
