import { outline } from "@bundler/parser";

const without = (list) => list.map(({ range: _range, loc: _loc, ...rest }) => rest);

test("lists the imports, exports and split points of an ES module", () => {
  const { imports, exports, splitPoints } = outline(`import a, { b as c } from "./a.js";
export * from "./b.js";
export { d as e } from "./d.js";
export const { f, g: [h] } = a;
export default () => import(/* webpackChunkName: "page" */ "./page" + ".js");
import(/* webpackMode: "eager" */ "./now.js"), import(c), import(/* webpackIgnore: true */ "./no.js");`);
  expect(without(imports)).toEqual([
    { kind: "import", request: "./a.js", names: ["default", "b"] },
    { kind: "export-from", request: "./b.js", names: ["*"] },
    { kind: "export-from", request: "./d.js", names: ["d"] },
    { kind: "import()", request: "./now.js", names: ["*"] },
  ]);
  expect(without(exports)).toEqual([
    { name: "*", from: "./b.js" },
    { name: "e", from: "./d.js" },
    { name: "f" },
    { name: "h" },
    { name: "default" },
  ]);
  expect(without(splitPoints)).toEqual([
    { kind: "import", requests: ["./page.js"], chunkName: "page" },
    { kind: "import", requests: [] },
  ]);
});

test("lists those of a script, but not what a local variable does", () => {
  const { imports, exports, splitPoints } =
    outline(`exports.a = require("a"); module.exports.b = require(name);
    Object.defineProperty(exports, "c", {});
    module.exports = { d, e() {} };
    require.ensure(["f"], () => {}, "later");
    function inner(require, exports) { exports.no = require("no"); }
    return;`);
  expect(imports.map(({ request }) => request)).toEqual(["a", null]);
  expect(exports.map(({ name }) => name)).toEqual(["a", "b", "c", "d", "e"]);
  expect(without(splitPoints)).toEqual([{ kind: "require.ensure", requests: ["f"], chunkName: "later" }]);
});

test("gives offsets, lines and columns", () => {
  expect(outline('\n  import "a";').imports[0]).toMatchObject({
    range: [3, 14],
    loc: { start: { line: 2, column: 2 }, end: { line: 2, column: 13 } },
  });
});

test("throws a syntax error with its place", () => {
  expect(() => outline("let a;\nlet b = (;")).toThrow(
    expect.objectContaining({ code: "syntax-error", range: [16, 17] }),
  );
});
