import * as path from "node:path";
import { build, run } from "@bundler/testing";

/** What the bundle prints in production, once that is known to be what Node prints without a bundler. */
async function bundled(files, config = {}) {
  const result = await build(files, { mode: "production", ...config });
  expect(result.run()).toBe(run(path.join(result.context, "index.js")));
  return result.read();
}

describe("unused exports", () => {
  test.each([
    'exports.used = () => "USED"; exports.other = () => "DROPPED";',
    'module.exports = { used() { return "USED"; }, other() { return "DROPPED" + require("./dropped"); } };',
    'exports.used = () => "USED"; Object.defineProperty(exports, "other", { get: () => "DROPPED" });',
    'exports.used = () => "USED"; exports.other = function () { return require("./dropped"); };',
    'module.exports = require("./inner");',
  ])("are dropped from: %s", async (lib) => {
    const code = await bundled({
      "index.js": 'const lib = require("./lib"); console.log(lib.used());',
      "lib.js": lib,
      "inner.js": 'exports.used = () => "USED"; exports.other = () => "DROPPED";',
      "dropped.js": 'console.log("DROPPED");',
    });
    expect(code).not.toContain("DROPPED");
  });

  test.each([
    ["through `this`", "exports.f = function () { return this.a; }; exports.a = 1;"],
    ["through `this` of an unknown function", 'exports.f = require("./this"); exports.a = 1;'],
    ["by a computed name", 'exports.a = 1; exports.f = () => exports["ab"[0]];'],
    ["through an alias", "const own = exports; own.a = 1; exports.f = () => own.a;"],
    ["by eval", 'exports.a = 1; exports.f = () => eval("exports.a");'],
    ["by the module itself", "exports.a = 1; exports.a++; exports.f = () => module.exports.a;"],
    ["through `module`", "exports.a = 1; exports.f = ((m) => () => m.exports.a)(module);"],
  ])("are kept where they are read %s", async (_, lib) => {
    const files = { "lib.js": lib, "this.js": "module.exports = function () { return this.a; };" };
    const index = 'console.log(require("./forward").f());';
    await bundled({ ...files, "forward.js": 'module.exports = require("./lib");', "index.js": index });
  });
});

test("the __esModule flag counts only once it is set", async () => {
  const result = await build({
    "index.js": 'import lib from "./lib.js"; console.log(lib.default);',
    "lib.js": 'exports.default = "own"; const flag = () => (exports.__esModule = true);',
  });
  expect(result.run()).toBe("own");
});

test("`require` works in every place that an expression can stand", async () => {
  await bundled({
    "index.js": `let name = "a"
      require("./a")
      ;[1].forEach(() => console.log((require)("./a"), new (require("./class"))().x, typeof require))
      const load = require
      console.log(load("./a"), require(name.length ? "./a" : "./class"), module.require("./a"), this === exports)
      try { require("./missing") } catch (error) { console.log(error.code) }
      if (typeof require !== "function") require("./never")`,
    "a.js": 'module.exports = "a"',
    "class.js": "module.exports = class { x = 1 }",
  });
});

test("a missing module is a warning inside `try`, and an error outside", async () => {
  const { errors, warnings } = await build({
    "index.js": 'try { require("./a"); } catch {} require("./b");',
  });
  const messages = (list) => list.map(({ message }) => message);
  expect([messages(warnings), messages(errors)]).toEqual([
    [expect.stringContaining("Can't resolve './a'")],
    [expect.stringContaining("Can't resolve './b'")],
  ]);
});

test("__dirname is the source's folder in a request, and nowhere else", async () => {
  const files = {
    "index.js": 'if (__dirname === "/") console.log(require(__dirname + "/a"));',
    "a.js": "module.exports = 1",
  };
  expect((await build(files, { node: { __dirname: "mock" } })).run()).toBe("1");
});

test("sloppy code is reported when the output is an ES module", async () => {
  const files = { "index.js": "with (Math) { 010; }\nfunction f() { return arguments.callee; }" };
  const { warnings } = await build(files, { output: { module: true }, experiments: { outputModule: true } });
  expect(
    warnings.map(({ message }) => message.replace(" is not allowed in strict mode.", "")).sort(),
  ).toEqual(["A `with` statement", "A number with a leading 0", "Reading arguments.callee"]);
});
