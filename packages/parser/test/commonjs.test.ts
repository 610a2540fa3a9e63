import { UsageState } from "@bundler/module-graph";
import {
  AMDRequireItemDependency,
  CommonJsExportRequireDependency,
  CommonJsRequireDependency,
  CommonJsSelfReferenceDependency,
  ContextDependency,
  ContextElementDependency,
  describeUses,
  ImportDependency,
  PreludeDependency,
} from "@bundler/parser";
import {
  dependenciesOf,
  edited,
  link,
  messagesOf,
  parse,
  referencesOf,
  REQUESTS,
  requestsOf,
  run,
  textAt,
} from "./parse";

const RARE = {
  amd: REQUESTS,
  system: REQUESTS,
  glob: {},
  "require-js": {},
  "require-ensure": {},
  "require-include": { warns: true },
  "require-context": {},
  "webpack-context": {},
  "create-require": { ...REQUESTS, exportName: "createRequire", sources: ["module"] },
};

describe("requests", () => {
  test.each([
    ['require("./" + "a")', ["cjs require ./a"]],
    ["require(`a`).b.c()", ["cjs require a"]],
    ['module.require("a")', ["cjs require a"]],
    ['var made = new require("a")', ["cjs require a"]],
    ['try { require("a") } catch { require("b") }', ["cjs require a?", "cjs require b"]],
    ['require(x ? "a" : y ? "b" : "c")', ["cjs require a", "cjs require b", "cjs require c"]],
    ['var load = require; load("a")', ["cjs require a"]],
    ['(function (load) { load("a") }).call(null, require)', ["cjs require a"]],
    ['function f(require) { require("a") }', []],
    ['require(/* webpackIgnore: true */ "a")', []],
    [
      'require.resolve("a"); require.resolveWeak(x ? "b" : "c")',
      ["a", "b", "c"].map((r) => `require.resolve ${r}`),
    ],
    ['require.include("a")', ["require.include a"]],
    ['require.ensure(["a"], function (load) { load("b") })', ["require.ensure item a", "cjs require b"]],
    ['require.ensure([], function (load) { load("b") }.bind(this))', ["cjs require b"]],
    [
      'require.ensure([], (function (_this) { return function (load) { load("b") } })(this))',
      ["cjs require b"],
    ],
    [
      'define(["a", "require", "exports"], function (a, load) { load("b") })',
      ["amd require a", "cjs require b"],
    ],
    ['define("a,b".split(","), function () {})', ["amd require a", "amd require b"]],
    ['define("lib/a", 1); define("lib/b", ["./a"], f); require("lib/b")', []],
    ['require(["a"], function (a) { require("b") })', ["amd require a", "cjs require b"]],
    ['import("a"); System.import("b")', ["import() a", "import() b"]],
    [
      'import(/* webpackMode: "eager" */ "a"); import(/* webpackMode: "weak" */ "b")',
      ["import() eager a", "import() weak b"],
    ],
    ['import(/* webpackIgnore: true */ "a")', []],
  ])("%s asks for %j", (source, expected) => {
    expect(requestsOf(parse(source, RARE))).toEqual(expected);
  });

  test.each([
    ['const load = createRequire(import.meta.url); load("./a")', "/app/src"],
    ['const load = createRequire("/other/file.js"); load.resolve("./a")', "/other"],
    ['createRequire(new URL("../lib/", import.meta.url)).resolve("./a")', "/app/lib"],
    ['const load = createRequire(new URL("../lib/", import.meta.url)); load("./a")', "/app/lib"],
  ])("%s resolves from %s", (code, folder) => {
    const module = parse(`import { createRequire } from "module"; ${code}`, RARE);
    expect(
      dependenciesOf(module)
        .find(({ request }) => request === "./a")
        .getContext(),
    ).toBe(folder);
  });

  test.each([
    ['import(/* webpackChunkName: "n", webpackPrefetch: true */ "a")', { name: "n", prefetchOrder: 0 }],
    [
      'import(/* webpackPreload: 2, webpackFetchPriority: "low" */ "a")',
      { preloadOrder: 2, fetchPriority: "low" },
    ],
    ['require.ensure("a", function () {}, onError, "n")', { name: "n" }],
    ['require(["a"])', {}],
  ])("%s is a split point with %j", (source, options) => {
    expect(parse(source, RARE).blocks.map(({ groupOptions }) => groupOptions)).toEqual([options]);
  });

  test("options of import() that are computed are checked before the module loads", async () => {
    const module = parse('import("a", options())');
    const code = edited(module, [[dependenciesOf(module, ImportDependency)[0].range, '"loaded"']]);
    const checked = [];
    const __webpack_require__ = { io: async (options) => checked.push(options) };
    expect([await run(code, { __webpack_require__, options: () => 1 }), checked]).toEqual(["loaded", [1]]);
  });

  test("the list of a definition becomes the values of its items", () => {
    const module = parse('define(["a", "exports"], 1)', RARE);
    const code = edited(module, [[dependenciesOf(module, AMDRequireItemDependency)[0].range, '"A"']]);
    const definer = (hasList) => (list) => [hasList, list];
    expect(run(code, { __webpack_define__: Object.assign(definer, { exports: "own" }) })).toEqual([
      true,
      ["A", "own"],
    ]);
  });

  test.each([
    ["[typeof require, typeof require.resolve, typeof require.ensure]", ["function", "function", "function"]],
    [
      "[typeof module, typeof exports, typeof define, typeof define.amd]",
      ["object", "object", "function", "object"],
    ],
    ["[require.cache, require.main]", [{ 1: "entry" }, "entry"]],
    ["define.amd ? require.amd : 0", "options"],
    ["[require.config({}), require.version]", [undefined, "0.0.0"]],
    ["module.hot ? 1 : 0", 0],
    ["[typeof System, require.extensions]", ["object", undefined]],
  ])("%s gives %j", (source, expected) => {
    const __webpack_require__ = { c: { 1: "entry" }, s: 1, amdO: "options" };
    expect(run(edited(parse(source, RARE)), { __webpack_require__ })).toEqual(expected);
  });

  test.each([
    ["module.id", "module.id"],
    ["module.loaded", "module.loaded"],
    ["use(module)", "__webpack_require__.nmd"],
    ["export {}; use(module)", "__webpack_require__.hmd"],
  ])("%s needs %s of the runtime", (source, needed) => {
    const preludes = dependenciesOf(parse(source), PreludeDependency);
    expect(preludes.flatMap(({ runtimeRequirements }) => runtimeRequirements)).toContain(needed);
  });

  test.each([
    ['import(/* webpackMode: "soon" */ "a")', '`webpackMode` expected one of "lazy"'],
    ['import(/* webpackChunkName: name */ "a")', "name is not defined. If it is a string, put it in quotes"],
    ['import(/* webpackEntryOptions: {} */ "a")', "applies to workers"],
    ['import(/* webpackExports: "b" */ "a").then(({ b }) => b)', "`webpackExports` is not needed"],
    ["require.main.require('a')", "not supported in a bundle"],
    ['require.include("a")', "deprecated"],
    ["import.meta.webpackContext(folder)", "must be a constant string"],
    ['import.meta.webpackContext(".", options)', "must be an object literal"],
    ['import.meta.webpackContext(".", { deep: true })', 'has no option "deep"'],
    ['import.meta.webpackContext(".", { recursive: 1 })', "must be a boolean"],
    ['import.meta.webpackContext(".", { ...more })', "must have plain names"],
    ["import.meta.glob()", "takes its patterns"],
    ["import.meta.glob(pattern)", "must be a constant string"],
    ['import.meta.glob("@/*.js")', "Aliases don't apply"],
    ['import { createRequire as c } from "module"; const r = c(import.meta.url); use(r)', "is not bundled"],
  ])("%s is reported", (source, message) => {
    expect(messagesOf(parse(source, RARE))).toEqual([expect.stringContaining(message)]);
  });
});

describe("contexts", () => {
  const contextOf = (source) => dependenciesOf(parse(source, RARE), ContextDependency)[0];

  test.each([
    ['require("./pages/" + name + ".js")', "./pages", "./a.js"],
    ["require(`./pages/p-${name}.js?raw`)", "./pages?raw", "./p-a.js"],
    ['require("./pages/".concat(name, ".js"))', "./pages", "./a.js"],
    ["require(String.raw`./pages/${name}.js`)", "./pages", "./a.js"],
    ['require("./v" + 2 + "/" + name + ".js")', "./v2", "./a.js"],
    ['require((true ? "./pages/" : other) + name + ".js")', "./pages", "./a.js"],
    ["require.resolve(`../${name}/${name}.js`)", "..", "./a/a.js"],
  ])("%s bundles %s, and asks it for %s", (source, folder, key) => {
    const module = parse(source);
    const [{ options, range }] = dependenciesOf(module, ContextDependency);
    expect(run(edited(module, [[range, "String"]]), { name: "a" })).toBe(key);
    expect([options.request, options.regExp.test(key), options.regExp.test("./a.css")]).toEqual([
      folder,
      true,
      false,
    ]);
  });

  test.each([
    ['require.context("./a")', { request: "./a", recursive: true, mode: "sync" }],
    ['require.context("./a", false, /x/, "lazy")', { recursive: false, regExp: /x/, mode: "lazy" }],
    [
      'import(/* webpackInclude: /x/, webpackMode: "weak" */ "./a/" + b)',
      { include: /x/, mode: "async-weak" },
    ],
    [
      'import.meta.webpackContext("./a", { exclude: /x/, prefetch: 3 })',
      { exclude: /x/, groupOptions: { prefetchOrder: 3 } },
    ],
    [
      'import.meta.glob(["./*.js", "!./a.js"])',
      { mode: "lazy", glob: { patterns: ["./*.js", "!./a.js"], query: "" } },
    ],
    [
      'import.meta.glob("./*", { eager: true, import: "a", query: { "b c": 1 } })',
      { mode: "sync", glob: { importName: "a", query: "?b%20c=1" } },
    ],
    ['define(["./a/" + b], f)', { request: "./a", category: "amd" }],
  ])("%s has the options %j", (source, options) => {
    expect(contextOf(source).options).toMatchObject(options);
  });

  test.each([
    ["require(name)", "Critical dependency: the request of a dependency is an expression"],
    ["use({ require })", "Critical dependency: require function is used in a way"],
    ['require.context(".", true, /a/g)', "This context is empty"],
    ['require("./a/" + name)', undefined],
    ["var outer = typeof require == 'function' && require; use(require); require(name, true)", undefined],
  ])("%s warns with %s", (source, start) => {
    expect(contextOf(source).getWarnings()?.[0].message.slice(0, start.length)).toBe(start);
  });

  test("two contexts are one module only if they ask for the same", () => {
    const sources = ['require.context("a")', '(require.context("a"))', 'require.context("a", true, /b/)'];
    const [first, same, other] = sources.map((source) => contextOf(source).getResourceIdentifier());
    expect([first === same, first === other]).toEqual([true, false]);
  });

  test("an element needs the exports that its context's caller reads", () => {
    const { graph, modules } = link({ a: "export const b = 1, c = 2" });
    const element = new ContextElementDependency("./a", "./a", "import()", "esm");
    Object.assign(element, {
      uses: contextOf('import("./" + a).then((m) => m.b)').options.uses,
      namespaceObject: true,
    });
    graph.setResolvedModule(null, element, modules.a);
    expect([element.type, referencesOf(element, graph)]).toEqual(["import() context element", ["b"]]);
  });
});

describe("what is read of a requested module", () => {
  test.each([
    ['require("a")', "none"],
    ['use(require("a"))', ""],
    ['use(require("a").b.c)', "b.c"],
    ['require("a").b()', "b, b()"],
    ['const { b, c: { d } } = require("a")', "b, c.d"],
    ['const { b, ...rest } = require("a")', ""],
    ['const m = require("a"); m.b; m.c.d(); m.e`f`', "b, c, c.d, e, e()"],
    ['const m = require("a"); m.b.c = 1', "b, b.c"],
    ['const m = require("a"); m[key]', ""],
    ['const m = require("a"); m.b; eval("m")', ""],
    ['export const m = require("a")', ""],
    ['const m = await import("a"); const { b } = m', "b"],
    ['const { b } = await import("a")', "b"],
    ['const { then } = import("a")', ""],
    ['import("a").then((m) => m.b)', "b"],
    ['import("a").then(function () { use(arguments) })', ""],
    ['import(/* webpackExports: ["b", "c"] */ "a")', "b, c"],
  ])("%s reads %j, where nothing stands for any export", (source, expected) => {
    const dependency = dependenciesOf(parse(source)).find(({ request }) => request === "a");
    expect(describeUses(dependency.uses)).toBe(expected);
  });

  test.each([
    ['require("./a").f()', "exports.f = () => 1", ["f"]],
    ['require("./a").f()', "function f() {} exports.f = f", ["f"]],
    ['require("./a").f()', "exports.f = function () { return this.g }", ["*"]],
    ['require("./a").f()', 'module.exports = require("./b")', ["f"]],
    ['use(require("./a").toString)', "exports.f = 1", ["*"]],
    ['use(require("./a").f)', 'const b = 1; export { b as "module.exports" }', ["module.exports"]],
    ['require.resolve("./a")', "", ["*"]],
    ['require.resolveWeak("./a")', "", []],
    ['import("./a").then((m) => m.f)', "export let f, then", ["f", "then"]],
    ['import("./a").then((m) => m.default)', "exports.f = 1", ["*"]],
  ])("%s needs of `%s` %j", (index, a, expected) => {
    const { graph, modules } = link({ index, a, b: "exports.f = () => 1" });
    const dependency = dependenciesOf(modules.index).find(({ request }) => request === "./a");
    expect(referencesOf(dependency, graph)).toEqual(expected);
  });
});

describe("exports", () => {
  test.each([
    ["exports.a = 1; module.exports.b = 2; this.c = 3", ["a", "b", "c"], "default"],
    ["module.exports = { a, b() {}, get c() {} }", ["a", "b", "c"], "default"],
    ["exports.a = exports.b = 0; exports.c += 1", ["a", "b", "c"], "default"],
    ['Object.defineProperty(exports, "a", { enumerable: true, get: () => b })', ["a"], "default"],
    ['Object.defineProperty(module.exports, "a", descriptor)', ["a"], "default"],
    ['Object.defineProperty(exports, "__esModule", { value: true })', ["__esModule"], "flagged"],
    ['Object.defineProperty(exports, "__esModule", { get() { return true } })', ["__esModule"], "flagged"],
    ["if (x) exports.__esModule = true", ["__esModule"], "dynamic"],
    ['module.exports = require("./cjs")', ["x", "y"], "dynamic"],
    ['module.exports = require("./esm")', ["__esModule", "z"], "dynamic"],
    ['exports.a = require("./esm").z', ["a"], "default"],
    ['module.exports = require("./missing")', true, "dynamic"],
    ["exports.a = 1; use(exports)", true, undefined],
    ["exports.a = 1; module.exports = { b: 1 }", true, undefined],
    ["module.exports = make()", true, undefined],
    ["use(module.exports = { a: 1 })", true, undefined],
    ['exports.a = 1; eval("")', true, undefined],
    ["function F() { this.a = 1 }", true, undefined],
  ])("%s provides %j", (index, names, type) => {
    const { graph, modules } = link({ index, cjs: "exports.x = exports.y = 1", esm: "export let z" });
    expect([graph.getProvidedExports(modules.index), modules.index.buildMeta.exportsType]).toEqual([
      names,
      type,
    ]);
  });

  test.each([
    ["exports.a = 1; exports.b = exports.a", ["a"]],
    ["exports.a = () => 1; module.exports.a()", ["a"]],
    ["exports.a = function () { return this.b }", ["*"]],
    ["module.exports = { set a(value) {} }", ["a"]],
  ])("%s needs %j of itself", (index, expected) => {
    const { graph, modules } = link({ index });
    expect(referencesOf(dependenciesOf(modules.index, CommonJsSelfReferenceDependency)[0], graph)).toEqual(
      expected,
    );
  });

  function using(files, names) {
    const { graph, modules } = link(files, { "side-effects": {} });
    const exports = graph.getExportsInfo(modules.index);
    exports.setHasUseInfo();
    for (const name of names) exports.getExportInfo(name).setUsed(UsageState.Used, undefined);
    return { graph, module: modules.index };
  }

  test("a request is needed only with the export that holds it, or for its effects", () => {
    const index = `exports.a = () => require("./pure"); exports.b = () => require("./pure");
      exports.c = require("./pure"); exports.d = require("./loud"); require("./pure");`;
    const { graph, module } = using({ index, pure: "export let z", loud: "run()" }, ["a"]);
    const active = dependenciesOf(module, CommonJsRequireDependency).map((one) =>
      graph.getConnection(one).isActive(undefined),
    );
    expect(active).toEqual([true, false, false, true, false]);
  });

  test.each([
    ['module.exports = require("./a")', ["x"], ["x"]],
    ['exports.x = require("./a").y', ["x"], ["y"]],
    ['exports.x = require("./a").y', [], []],
  ])("%s, with %j used, needs %j", (index, used, expected) => {
    const { graph, module } = using({ index, a: "exports.x = exports.y = 1" }, used);
    const [reexport] = dependenciesOf(module, CommonJsExportRequireDependency);
    expect(referencesOf(reexport, graph)).toEqual(expected);
    expect(textAt(module, reexport.expressionRange)).toBe(index.split(" = ")[1]);
  });
});
