import { build } from "@bundler/testing";
import { SideEffectsFlagPlugin } from "../src";

const production = (files, optimization = {}, config = {}) =>
  build(files, {
    mode: "production",
    optimization: { minimize: false, concatenateModules: false, ...optimization },
    ...config,
  });

const moduleNamed = ({ compilation }, name) =>
  [...compilation.modules].find(({ resource }) => resource?.endsWith(name));
function usedExports(result, name, runtime?) {
  const used = result.compilation.moduleGraph.getUsedExports(moduleNamed(result, name), runtime);
  return used instanceof Set ? [...used] : used;
}

const LETTERS = { "letters.js": 'export const a = ["a"], b = ["b"], c = ["c"];' };

describe("used exports", () => {
  test.each([
    ["a member", 'import * as all from "./letters.js"; console.log(all.a[0]);'],
    ["a pattern", 'import * as all from "./letters.js"; const { a } = all; console.log(a[0]);'],
    ["a nested namespace", 'import { all } from "./nested.js"; console.log(all.a[0]);'],
    ["a default-exported namespace", 'import all from "./nested.js"; console.log(all.a[0]);'],
    ["import()", 'import("./letters.js").then(({ a }) => console.log(a[0]));'],
  ])("are followed through %s", async (_, index) => {
    const nested = 'import * as all from "./letters.js"; export { all }; export default all;';
    const result = await production({ ...LETTERS, "nested.js": nested, "index.js": index });
    expect([result.run(), usedExports(result, "letters.js")]).toEqual(["a", ["a"]]);
  });

  test("differ by runtime", async () => {
    const entry = (name) => `import { ${name} } from "./letters.js"; console.log(${name}[0]);`;
    const files = { ...LETTERS, "a.js": entry("a"), "b.js": entry("b") };
    const result = await production(files, {}, { entry: { a: "./a.js", b: "./b.js" } });
    expect(
      ["a", "b"].map((name) => [result.run(`${name}.js`), usedExports(result, "letters.js", name)]),
    ).toEqual([
      ["a", ["a"]],
      ["b", ["b"]],
    ]);
  });

  test("get short names, unless their namespace escapes", async () => {
    const result = await production({
      "short.js": "export const longName = [1];",
      "kept.js": "export const longName = [2];",
      "index.js": `import { longName } from "./short.js"; import * as kept from "./kept.js";
        console.log(longName + Object.keys(kept));`,
    });
    const outputName = (name) =>
      result.compilation.moduleGraph.getExportsInfo(moduleNamed(result, name)).getUsedName("longName");
    expect(result.run()).toBe("1longName");
    expect(outputName("short.js").length).toBeLessThan(3);
  });
});

describe("the inner graph", () => {
  test.each([
    ["a function", "export function unused() { return b; }", []],
    ["a pure call", "export const unused = /*#__PURE__*/ String(b);", []],
    ["a class with static parts", "export class Unused extends Array { static own = b; }", ["b"]],
    ["a class with methods", "export class Unused { own = b; static get() { return c; } }", []],
    ["a function in a block", "if (Date.now()) { const inner = () => b; var unused = () => inner(); }", []],
    ["a function that is only overwritten", "let later = () => b; later = null;", []],
    ["a call", "export const unused = String(b);", ["b"]],
    ["a function that eval may reach", "const hidden = () => b; eval('1');", ["b"]],
    ["an annotated import", 'import { pure } from "./calls.js"; const unused = pure(b);', []],
    ["another import", 'import { impure } from "./calls.js"; const unused = impure(b);', ["b"]],
  ])("judges %s", async (_, code, kept) => {
    const result = await production({
      ...LETTERS,
      "calls.js": "/*#__NO_SIDE_EFFECTS__*/ export function pure() {} export function impure() {}",
      "index.js": `import { a, b, c } from "./letters.js"; ${code}; console.log(a[0]);`,
    });
    expect([result.run(), usedExports(result, "letters.js")]).toEqual(["a", ["a", ...kept]]);
  });
});

describe("side effects", () => {
  test("an unused module stays only if it does something, and the statement is recorded", async () => {
    const result = await production({
      "index.js": 'import "./quiet.js"; import "./loud.js";',
      "quiet.js": 'export const text = ["QUIET"]; export class Unused {}',
      "loud.js": "export {}; console.log(1);",
    });
    expect(result.run()).toBe("1");
    expect(result.read()).not.toContain("QUIET");
    expect(result.compilation.moduleGraph.getReasons(moduleNamed(result, "loud.js"))).toEqual([
      { code: "side-effect", type: "ExpressionStatement", range: [11, 26] },
    ]);
  });

  test("a style sheet that the flag drops gets a warning", async () => {
    const files = {
      "package.json": '{ "sideEffects": false }',
      "index.js": 'import "./look.css";',
      "look.css": "",
    };
    const module = { rules: [{ test: /\.css$/, type: "javascript/auto" }] };
    const { warnings } = await production(files, {}, { module });
    expect(warnings).toMatchObject([
      { code: "dropped-style-import", hint: expect.stringContaining('Add "*.css"') },
    ]);
  });

  test.each([
    ["./src/a.css", "*.css", true],
    ["./src/a.js", ["./src/*.{js,mjs}"], true],
    ["./src/deep/a.js", ["./src/*.js"], false],
    ["./src/deep/a.js", ["src/**/[a-c].js"], true],
    ["./a.js", "{", true],
  ])("%s under the flag %j: %s", (file, flag, expected) => {
    expect(SideEffectsFlagPlugin.moduleHasSideEffects(file, flag)).toBe(expected);
  });
});

test("short constants are written where they are used, and their module goes", async () => {
  const result = await production({
    "flags.js": "const ONE = 1; export const BOTH = ONE | (ONE << 1); export default -5;",
    "index.js": 'import five, { BOTH } from "./flags.js"; console.log(BOTH.toFixed(1), 1-five, five ** 2);',
  });
  expect(result.run()).toBe("3.0 6 25");
  expect(result.read()).not.toContain("ONE");
});

test.each(["{ value }", "*"])("an import skips a long chain of export %s", async (clause) => {
  const files = {
    "index.js": 'import { value } from "./0.js"; console.log(value[0]);',
    "500.js": "export const value = [1];",
  };
  for (let link = 0; link < 500; link++) files[`${link}.js`] = `export ${clause} from "./${link + 1}.js";`;
  const result = await production(files);
  expect(result.run()).toBe("1");
  expect(result.read().length).toBeLessThan(2500);
});
