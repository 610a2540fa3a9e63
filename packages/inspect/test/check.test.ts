import { check, formatCheck } from "@bundler/inspect";
import { build } from "@bundler/testing";
import { SHOP } from "./shop";

test("a package that is bundled twice is listed with its copies", async () => {
  const { duplicates, earlyReads } = check((await build(SHOP)).compilation);
  expect(duplicates).toMatchObject([
    {
      name: "left",
      copies: [{ version: "2.0.0" }, { version: "1.0.0", folder: "./node_modules/tool/node_modules/left" }],
    },
  ]);
  expect(earlyReads).toEqual([]);
});

const A = `import "./b.js";
export const value = 1;
export class Base {}
export function hoisted() {}
export function reads() { return value; }
export default 2;`;
const IMPORTS =
  'import fallback, { value, Base, hoisted, reads } from "./a.js"; import * as all from "./a.js";\n';

// Each is b.js, which runs before a.js does. Running the bundle tells whether the answer is right.
test.each([
  ["console.log(value)", "value"],
  ["class Derived extends Base {}", "Base"],
  ["class C { static field = value }", "value"],
  ["all.value.toFixed()", "value"],
  ["export const copy = { fallback }", "fallback"],
  ["(() => value)()", "value"],
  ["function f() { return g() } const g = () => value; f()", "value"],
  ["reads()", "value"],
  ["hoisted()", undefined],
  ["export const later = () => value", undefined],
  ["class C { field = value; method() { return new Base() } }", undefined],
  ["export { value }", undefined],
  ["function f(value) { return value } f(1)", undefined],
])("in a cycle, %s reads %s early", async (code, binding) => {
  const result = await build({ "index.js": 'import "./a.js"', "a.js": A, "b.js": IMPORTS + code });
  expect(check(result.compilation).earlyReads.map((read) => read.binding)).toEqual(binding ? [binding] : []);
  // In a bundle, a default export that is an expression may be undefined where the language throws.
  if (binding === "fallback") return;
  if (binding) expect(() => result.run()).toThrow("ReferenceError");
  else expect(result.run()).toBe("");
});

test("the same cycle is harmless when it is entered from the other side", async () => {
  const { compilation } = await build({
    "index.js": 'import "./b.js"',
    "a.js": A,
    "b.js": `${IMPORTS}console.log(value)`,
  });
  expect(formatCheck(check(compilation))).toMatch(/^No package is bundled twice/);
});

test("a cycle through a barrel, in a lazy chunk, is given with its chain", async () => {
  const { compilation } = await build({
    "index.js": 'import("./ui/index.js")',
    "ui/index.js": 'export * from "./button.js";\nexport * from "./theme.js";',
    "ui/button.js": 'import { colour } from "./index.js";\n\nexport const style = [colour];',
    "ui/theme.js": 'export var colour = "red";',
  });
  expect(check(compilation).earlyReads).toEqual([
    {
      module: "./ui/button.js",
      line: 3,
      binding: "colour",
      declaredIn: "./ui/theme.js",
      throws: false,
      chain: [
        { module: "./ui/index.js", line: 1 },
        { module: "./ui/button.js" },
        { module: "./ui/theme.js" },
      ],
    },
  ]);
});

// a.js requires b.js, which requires a.js. Running the bundle tells whether the answer is right.
const B = 'require("./b.js");';
test.each([
  [`${B} exports.f = () => {};`, 'const a = require("./a.js"); a.f();', "unset"],
  [`${B} exports.f = () => {};`, 'const { f } = require("./a.js"); setTimeout(() => f());', "unset"],
  [`exports.C = void 0; ${B} exports.C = class {};`, 'class D extends require("./a.js").C {}', "unset"],
  [`${B} exports.f = () => {};`, '(function () { require("./a.js").f(); })();', "unset"],
  [`${B} module.exports = () => {};`, 'const a = require("./a.js"); setTimeout(() => a());', "replaced"],
  [`${B} module.exports = { f() {} };`, 'const a = require("./a.js"); setTimeout(() => a.f());', "replaced"],
  [`exports.f = () => {}; ${B}`, 'const a = require("./a.js"); a.f();', undefined],
  [`module.exports = () => {}; ${B}`, 'require("./a.js")();', undefined],
  [`${B} exports.f = () => {};`, 'const a = require("./a.js"); setTimeout(() => a.f());', undefined],
  [`${B} module.exports = () => {};`, 'setTimeout(() => require("./a.js")());', undefined],
  [`setTimeout(() => { ${B} }); module.exports = () => {};`, 'require("./a.js")();', undefined],
  [
    `${B} module.exports = () => {};`,
    'const a = require("./a.js"); setTimeout((a) => a(), 0, () => {});',
    undefined,
  ],
  [
    `${B} module.exports = Object.assign(exports, { f() {} });`,
    'const a = require("./a.js"); setTimeout(() => a.f());',
    undefined,
  ],
])("with %s in a cycle of require, %s finds it %s", async (a, b, fault) => {
  const result = await build({ "index.js": 'require("./a.js")', "a.js": a, "b.js": b });
  expect(check(result.compilation).earlyReads.map((read) => read.required)).toEqual(fault ? [fault] : []);
  if (fault) expect(() => result.run()).toThrow("TypeError");
  else expect(result.run()).toBe("");
});

test("a cycle of require is given with the lines of the TypeScript that it was written in", async () => {
  const { compilation } = await build({
    "index.js": 'import "./a.ts"',
    "a.ts": 'type A = 1;\n\nconst b = require("./b.ts");\nmodule.exports = () => b;',
    "b.ts": 'interface B {}\nconst a = require("./a.ts");\n\nexports.call = () => a();',
  });
  expect(formatCheck(check(compilation))).toMatch(
    /b\.ts:4 uses "a", which was required before \.\/a\.ts replaced[^]*a\.ts:3\s+→ \.\/b\.ts:2\s+→ \.\/a\.ts\n/,
  );
});
