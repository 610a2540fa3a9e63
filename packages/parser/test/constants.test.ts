import {
  definedVersions,
  ExportsInfoDependency,
  HarmonyCompatibilityDependency,
  ProvidedDependency,
  SetupCodeDependency,
  WebpackIsIncludedDependency,
} from "@bundler/parser";
import { dependenciesOf, edited, messagesOf, parse, requestsOf, run, textAt } from "./parse";

describe("dead branches", () => {
  test.each([
    'if (false) require("dead"); else "live"',
    'if (1 + 1 === 2) "live"; else require("dead")',
    '"a" === "b" ? require("dead") : "live"',
    'false && require("dead")',
    '"live" || require("dead")',
    '0 ?? require("dead")',
    'null ?? "live"',
    'true && "live"',
    'null?.[require("dead")]',
    '(function () { return "live"; require("dead"); })()',
    '(function () { return early(); require("dead"); function early() { return 1; } })()',
    '(function () { try { throw 1; } catch { return 2; } require("dead"); })()',
    '(function (a) { if (a) return 1; else throw 2; require("dead"); })(1)',
    'if (false) { var kept = require("dead"), { also } = 1; } [kept, also]',
    'if (false) { for (var i;;) switch (1) { case 1: try { var k = require("dead"); } finally {} } } [i, k]',
    'var n = 0; if (n++ && false) require("dead"); n',
    'var n = 0; (n++, 0) || "live"; (n++ || true) || require("dead"); n',
  ])("%s means the same without its request", (source) => {
    const module = parse(source);
    expect(requestsOf(module)).toEqual([]);
    expect(edited(module)).not.toContain("dead");
    expect(run(edited(module))).toEqual(run(source));
  });

  test.each([
    'if (unknown) require("a")',
    'var undefined = 1; if (undefined) require("a")',
    'throw 1; require("a")',
    'function f() { if (x) return; require("a"); }',
    'function f() { try { return g(); } catch {} require("a"); }',
    'function f() { "use asm"; if (0) require("a"); }',
  ])("%s keeps its request", (source) => {
    expect(requestsOf(parse(source))).toEqual(["cjs require a"]);
  });
});

describe("definitions", () => {
  const define = Object.entries({
    "process.env.MODE": '"test"',
    COUNT: "5",
    SUM: "1 + 2",
    ALIAS: "COUNT",
    LOOP: "LOOP",
    CONFIG: { name: '"shop"', list: ["1", "2"], deep: { on: "true" } },
    "typeof window": '"object"',
    FILE: (module) => JSON.stringify(module.name),
  });

  test.each([
    ["process.env.MODE", "test"],
    ['process["env"].MODE.length', 4],
    ["COUNT.toFixed(1)", "5.0"],
    ["SUM * 2", 6],
    ["({ COUNT })", { COUNT: 5 }],
    ["CONFIG", { name: "shop", list: [1, 2], deep: { on: true } }],
    ["CONFIG.list[1]", 2],
    ["CONFIG.missing", undefined],
    ["CONFIG.list.length", 2],
    ["[typeof CONFIG, typeof COUNT, typeof window]", ["object", "number", "object"]],
    ["var { MODE } = process.env; MODE", "test"],
    ["var { deep: { on } } = CONFIG; on", true],
    ["var env = process.env; env.MODE", "test"],
    ['var env = process.env; env = { MODE: "own" }; env.MODE', "own"],
    ["(function (COUNT) { return COUNT; })(1)", 1],
    ["var a = 1\nSUM", 3],
    ["ALIAS === 5 ? 1 : 2", 1],
    ["LOOP ? 1 : 2", 2],
    ["FILE", "index.js"],
  ])("%s gives %j", (source, expected) => {
    expect(run(edited(parse(source, { define })), { process: { env: {} }, LOOP: 0 })).toEqual(expected);
  });

  test("a condition on one drops the other branch", () => {
    const source = 'if (process.env.MODE !== "test" || !CONFIG) require("a"); else require("b")';
    expect(requestsOf(parse(source, { define }))).toEqual(["cjs require b"]);
  });

  test("only the properties that are taken reach the code", () => {
    expect(edited(parse("const { list } = CONFIG", { define }))).not.toContain("shop");
  });

  test("one applies through an import of the same name", () => {
    const module = parse('import process from "node:process"; use(process.env.MODE)', { define });
    expect(edited(module)).toContain('use("test")');
  });

  test("a module records the versions of those that it reads", () => {
    const [[key, version], ...others] = parse("COUNT", { define }).buildInfo.valueDependencies;
    expect([definedVersions(define).get(key), others]).toEqual([version, []]);
    expect(definedVersions([["COUNT", "6"]]).get(key)).not.toBe(version);
  });
});

test("a provided name is requested once, for all its free uses", () => {
  const provide = { $: ["jquery"], "lib.map": ["lodash", "map"] };
  const module = parse("$(1); ({ $ }); lib.map(); function f($) { $ }", { provide });
  const found = dependenciesOf(module, ProvidedDependency).map(({ request, ids, uses }) => [
    request,
    ids,
    uses.map((use) => use[2] + textAt(module, use)),
  ]);
  expect(found).toEqual([
    ["jquery", [], ["$", "$: $"]],
    ["lodash", ["map"], ["lib.map"]],
  ]);
});

describe("the runtime's variables", () => {
  const settings = { builtinPrefix: "node:", mayRunInNode: true };
  const syntax = { "runtime-variables": settings, "reserved-names": {} };
  const globals = () => ({
    __webpack_require__: { p: "/cdn/", h: () => "hash" },
    module: { id: 7 },
    require: "host",
  });

  test.each([
    ["__webpack_public_path__", "/cdn/"],
    ['__webpack_public_path__ = "/new/"; __webpack_public_path__', "/new/"],
    ["__webpack_hash__", "hash"],
    ["[__resourceQuery, __resourceFragment, __webpack_layer__]", ["?a=1", "#top", null]],
    ["__webpack_module__.id", 7],
    ["__webpack_module__", { id: 7 }],
    ["__non_webpack_require__", "host"],
    ["typeof __webpack_is_included__", "function"],
    ["function __webpack_require__() { return 1; } [__webpack_require__(), __webpack_hash__]", [1, "hash"]],
    ["(function (__webpack_require__) { return __webpack_require__ + __webpack_hash__; })(1)", "1hash"],
  ])("%s gives %j", (source, expected) => {
    expect(run(edited(parse(source, syntax, "a.js?a=1#top")), globals())).toEqual(expected);
  });

  test("one that is read-only can't be assigned", () => {
    expect(() => parse("__webpack_hash__ = 1", syntax)).toThrow("__webpack_hash__ must not be assigned");
  });

  test("an ES module makes its host's require in Node, and warns elsewhere", () => {
    const inModule = (mayRunInNode) =>
      parse("__non_webpack_require__", {
        "runtime-variables": { ...settings, mayRunInNode, importMeta: "import.meta" },
      });
    const [{ statements }] = dependenciesOf(inModule(true), SetupCodeDependency);
    expect(statements[1]).toContain(`const ${edited(inModule(true))} =`);
    expect(messagesOf(inModule(false))).toEqual([expect.stringContaining("needs a global `require`")]);
  });

  test("questions about the build are left for the graph to answer", () => {
    const module = parse('__webpack_is_included__("./a"); __webpack_exports_info__.a.b.used', syntax);
    expect(dependenciesOf(module, WebpackIsIncludedDependency)).toMatchObject([
      { request: "./a", weak: true },
    ]);
    expect(dependenciesOf(module, ExportsInfoDependency)).toMatchObject([
      { exportName: ["a", "b"], property: "used" },
    ]);
  });
});

describe("Node's globals", () => {
  const read = (source, options) => parse(source, { "node-globals": { context: "/app", ...options } });

  test.each([
    [{ __dirname: true, __filename: true }, ["src", "src/index.js"], 0],
    [{ __dirname: "mock", __filename: "mock" }, ["/", "/index.js"], 0],
    [{ __dirname: "warn-mock", __filename: "eval-only" }, ["/", "real"], 1],
  ])("with %j the paths are %j", (options, expected, warnings) => {
    const module = read("[__dirname, __filename]", options);
    expect(run(edited(module), { __filename: "real" })).toEqual(expected);
    expect(messagesOf(module)).toHaveLength(warnings);
  });

  test("in a request, __dirname is the source's folder", () => {
    expect(requestsOf(read('require(__dirname + "/a")', { __dirname: "mock" }))).toEqual([
      "cjs require /app/src/a",
    ]);
  });

  test("an ES module finds its folder from its URL", () => {
    const module = read("__dirname", { __dirname: "node-module", importMeta: "meta", pathSource: "any" });
    const [{ statements }] = dependenciesOf(module, SetupCodeDependency);
    expect(run(statements.join("") + edited(module), { meta: { url: "file:///o%20ut/main.js" } })).toBe(
      "/o ut",
    );
  });

  test.each([
    [true, "global", globalThis],
    [true, "var globalThis; global", "runtime's"],
    [false, "global", "runtime's"],
  ])("where hasGlobalThis is %s, %s finds the global object", (hasGlobalThis, source, expected) => {
    const code = edited(read(source, { global: true, hasGlobalThis }));
    expect(run(code, { __webpack_require__: { g: "runtime's" } })).toBe(expected);
  });
});

describe("import.meta", () => {
  const settings = {
    name: "meta",
    kept: [],
    keepsUnknown: false,
    context: "/app",
    dirname: "source",
    filename: "mock",
  };

  function valueOf(code, options = {}) {
    const module = parse(
      code,
      { "import-meta": { ...settings, ...options }, define: [["import.meta.env.A", "1"]] },
      "a.mjs",
    );
    const __webpack_require__ = { c: { 0: "entry" }, s: 0 };
    const globals = {
      meta: { url: "real", own: 2 },
      __webpack_require__,
      __webpack_module__: "entry",
      __dirname: "out",
    };
    return run(dependenciesOf(module, HarmonyCompatibilityDependency)[0].prelude + edited(module), globals);
  }

  test.each([
    ["import.meta.url", "file:///app/src/a.mjs", {}],
    ["import.meta.webpack", 5, {}],
    ["import.meta.main", true, {}],
    ["[import.meta.dirname, import.meta.filename]", ["src", "/index.js"], {}],
    ["import.meta.dirname", "out", { dirname: "runtime" }],
    ["[typeof import.meta, typeof import.meta.url]", ["object", "string"], {}],
    ["import.meta.own?.a", undefined, {}],
    ["import.meta.own ? 1 : 0", 0, {}],
    ["import.meta.own", 2, { keepsUnknown: true }],
    ["import.meta.url", "real", { kept: ["url"] }],
    ["import.meta.url", "real", { kept: true }],
    ["const { webpack, env, own } = import.meta; [webpack, env, own]", [5, { A: 1 }, undefined], {}],
    ["import.meta.own = 3; [import.meta.own, import.meta === import.meta]", [3, true], {}],
    ["Object.keys(import.meta)", ["url", "webpack", "main", "dirname", "filename", "env"], {}],
  ])("%s gives %j with %j", (code, expected, options) => {
    expect(valueOf(code, options)).toEqual(expected);
  });
});

test("the prologue leaves code that is valid inside a function, and notes strict mode", () => {
  const module = parse('#!/usr/bin/env node\n"other"\n"use strict"\n;[1]', { prologue: {} });
  expect([run(`0;${edited(module)}`), module.buildInfo.strict]).toEqual([[1], true]);
  expect(parse('"use strict"', { prologue: { overrideStrict: "non-strict" } }).buildInfo.strict).toBe(false);
});

test.each([
  ["with (a) {}", "A `with` statement"],
  ["delete a", "Deleting a variable"],
  ["010", "A number with a leading 0"],
  ['"\\1"', "An octal escape"],
  ["eval = 1", "Assigning to eval"],
  ["arguments++", "Assigning to arguments"],
  ["var { a: package } = b", 'The variable name "package"'],
  ["try {} catch (yield) {}", 'The variable name "yield"'],
  ["function f(a, a) {}", 'A second parameter named "a"'],
  ["function f() { arguments.callee }", "Reading arguments.callee"],
  ["undefined = 1", "Assigning to undefined"],
])("%s is reported when the output is strict", (source, problem) => {
  const module = parse(source, { "strict-violations": { severity: "error" } });
  expect(messagesOf(module)).toEqual([`${problem} is not allowed in strict mode.`]);
});
