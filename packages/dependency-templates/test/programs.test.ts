import { mergeRuntime, RequestShortener } from "@bundler/module-graph";
import { DependencyTemplates, RuntimeTemplate } from "@bundler/dependency-templates";
import { HarmonyImportSpecifierDependency } from "@bundler/parser";
import { link, runBundle } from "./bundle";

const LIBRARY = {
  esm: "export let count = 0; export function add() { count++; return this; } export default { a: 1 }",
  script: "exports.a = 1; exports.unused = log; exports.self = function () { return this.a }",
  flagged:
    'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1; exports.b = 2',
  opaque: "module.exports = Object.assign(() => 1, { c: 3, default: 4 })",
  namespace: 'export * as inner from "./esm"',
  unbundled: "",
  unloaded: "",
};
const CATCH = ".catch((error) => log(error.code))";

// The first file is the entry.
const PROGRAMS: [name: string, files: string | Record<string, string>, logged: unknown[]][] = [
  [
    "a binding is live, and a call has no `this`",
    'import { count, add } from "./esm"; log(add(), { count })',
    [undefined, { count: 1 }],
  ],
  [
    "a call doesn't join the line before it",
    'import { add, count } from "./esm"; const a = 1\nadd()\nlog(count)',
    [1],
  ],
  [
    "members of a namespace",
    'import * as all from "./esm"; log(all.default.a, all["count"], all.none)',
    [1, 0, undefined],
  ],
  [
    "a namespace as a value",
    'import * as all from "./esm"; log(Object.keys(all), all.__esModule)',
    [["add", "count", "default"], true],
  ],
  [
    "a destructured namespace",
    'import * as all from "./esm"; const { count, default: d } = all; log(count, d)',
    [0, { a: 1 }],
  ],
  ["a namespace that is passed on", 'import { inner } from "./namespace"; log(inner.default.a)', [1]],
  [
    "tests for exports",
    'import * as a from "./esm"; import * as b from "./opaque"; log("add" in a, "x" in a, "c" in b)',
    [true, false, true],
  ],
  ["a script's default is its exports", 'import d, { a } from "./script"; log(d.a, a, d.self())', [1, 1, 1]],
  [
    "a script's namespace",
    'import * as all from "./script"; log(Object.keys(all), all.__esModule)',
    [["a", "unused", "self", "default"], true],
  ],
  ["a flagged script's default is its own", 'import d, { b } from "./flagged"; log(d, b)', [1, 2]],
  ["by Node's rules the flag is ignored", { "index.mjs": 'import d from "./flagged"; log(d.default)' }, [1]],
  ["a script of unknown kind", 'import d, { c } from "./opaque"; log(d(), d.default, c)', [1, 4, 3]],
  [
    "imports run first, in order",
    { index: 'log(3); import "./a"; import "./b"', a: "log(1)", b: "log(2)" },
    [1, 2, 3],
  ],
  ...["function () {}", "function* () {}", "class {}", "() => {}", "(function () {});"].map((code): any => [
    `export default ${code} is named`,
    { index: 'import d from "./a"; log(d.name)', a: `export default ${code}` },
    ["default"],
  ]),
  [
    "a named default keeps its binding",
    { index: 'import d from "./a"; log(d)', a: "export default function f() {}; f = 1" },
    [1],
  ],
  [
    "re-exports",
    {
      index: 'import { n, b, count } from "./a"; log(n, b, count)',
      a: 'export { a as n } from "./script"; export * from "./flagged"; export * from "./esm"',
    },
    [1, 2, 0],
  ],
  [
    "a name from a star of unknown names",
    { index: 'import { c, x } from "./a"; log(c, x)', a: 'export * from "./opaque"' },
    [3, undefined],
  ],
  [
    "all of a star of unknown names",
    {
      index: 'import * as all from "./a"; log({ ...all }.c, Object.keys(all))',
      a: 'export * from "./opaque"; export let own',
    },
    [3, ["own", "c"]],
  ],
  [
    "a star of unknown names in a cycle",
    {
      index: 'import { c } from "./a"; log(c)',
      a: 'import "./b"; export * from "./opaque"',
      b: 'import "./a"',
    },
    [3],
  ],
  [
    "a function is callable in a cycle before its module has run",
    {
      index:
        'import "./a"; import d from "./opaque"; import { b } from "./flagged"; export function f() { return d() + b }',
      a: 'import { f } from "./index"; log(f())',
    },
    [3],
  ],
  [
    "a namespace is sealed by Node's rules",
    {
      "index.mjs": 'import * as all from "./a.mjs"; log(Object.getPrototypeOf(all))',
      "a.mjs": "export let a",
    },
    [null],
  ],
  [
    "top-level await",
    { index: 'import { a } from "./a"; log(a)\nawait log(await 2)', a: "export const a = await 1" },
    [1, 2],
  ],
  [
    "import() of each kind",
    'for (const m of [await import("./esm"), await import("./script"), await import("./opaque")]) log(Object.keys(m).at(-1))',
    ["default", "default", "default"],
  ],
  [
    "import() loads its chunk first",
    'import(/* webpackChunkName: "n" */ "./esm").then(({ count }) => log(count))',
    ["load n", 0],
  ],
  [
    "import() of a missing module rejects",
    `import("./none")${CATCH}; import("./none/" + log)${CATCH}`,
    ["MODULE_NOT_FOUND", "MODULE_NOT_FOUND"],
  ],
  [
    "a weak import fails unless its module is there",
    `import(/* webpackMode: "weak" */ "./unbundled")${CATCH}; import(/* webpackMode: "weak" */ "./unloaded")${CATCH}`,
    ["MODULE_NOT_FOUND", "MODULE_NOT_FOUND"],
  ],
  [
    "require with members",
    'log(require("./script").a, require("./esm")["count"], require(log ? "./flagged" : "./esm").b)',
    [1, 0, 2],
  ],
  [
    "require of a missing module throws",
    'try { require("./none") } catch (error) { log(error.message) }',
    ["Cannot find module './none'"],
  ],
  [
    "require of a module that names its value",
    { index: 'log(require("./a"))', a: 'const a = 1; export { a as "module.exports" }' },
    [1],
  ],
  [
    "require.resolve gives an id",
    'log(require.resolve("./esm"), require.resolveWeak("./unbundled")); require("./esm")',
    ["esm", null],
  ],
  [
    "a context is called with the rest of its request",
    { index: 'const name = "a"; log(require("./pages/" + name))', pages: "module.exports = (key) => key" },
    ["./a"],
  ],
  [
    "require.ensure and AMD's require",
    'require.ensure([], (load) => log(load("./script").a), "n"); require(["./flagged"], (m) => log(m.b))',
    ["load n", 1, 2],
  ],
  [
    "a script reads its own exports",
    { index: 'log(require("./a").b)', a: "this.a = 1; exports.b = exports.a + 1; exports.c = log(0)" },
    [0, 2],
  ],
  [
    "unused exports of a script",
    {
      index: 'log(require("./a").a, require("./b").a)',
      a: "module.exports = { a: 1, b() {}, c: 3 }",
      b: 'exports.a = 2; Object.defineProperty(exports, "b", { value: 1 })',
    },
    [1, 2],
  ],
  [
    "a script's re-exports",
    {
      index: 'log(require("./a").a)',
      a: 'exports.a = require("./flagged").b; exports.b = require("./esm"); exports.c = require("./b").x',
      b: "log(0)",
    },
    [0, 2],
  ],
];

describe.each([
  ["as written", {}],
  ["with exports dropped and renamed", { optimized: true }],
  ["for an old engine", { environment: { generator: true } }],
])("%s", (_, options: any) => {
  // An old engine can neither rename a function nor seal a namespace.
  const programs = PROGRAMS.filter(([name]) => !options.environment || !/default function|sealed/.test(name));

  test.each(programs)("%s", async (_, files, logged) => {
    expect(
      await runBundle({ ...(typeof files === "string" ? { index: files } : files), ...LIBRARY }, options),
    ).toEqual(logged);
  });
});

test("a static import of a missing module throws before the module runs", async () => {
  await expect(runBundle({ index: 'import { a } from "./none"; log(a)' })).rejects.toThrow(
    "Cannot find module './none'",
  );
});

test("by Node's rules, a circle of re-exports is a syntax error", async () => {
  await expect(runBundle({ "a.mjs": 'export { a } from "./a.mjs"' })).rejects.toThrow(
    '"a" is ambiguous or circular',
  );
});

test("an inlined constant needs no module", async () => {
  const prepare = ({ modules: [index], moduleGraph }) =>
    index.dependencies
      .find((dependency) => dependency instanceof HarmonyImportSpecifierDependency)
      .setInlined(moduleGraph, { name: "*/", code: "5", memberCount: 1 });
  const files = { index: 'import { a } from "./a"; log(a.toFixed(1))', a: "export const a = 0" };
  expect(await runBundle(files, { prepare })).toEqual(["5.0"]);
});

describe("the snippets that plugins ask for", () => {
  const { modules, moduleGraph } = link({ index: 'import("./esm")', ...LIBRARY });
  const [index, esm, script, , opaque] = modules;
  const template = new RuntimeTemplate({ moduleGraph }, {} as any, new RequestShortener("/"));
  const chunkGraph = {
    getModuleId: ({ name }) => name,
    getBlockChunkGroup() {},
    getRuntimeId: (name) => name,
  };
  const common: any = {
    moduleGraph,
    chunkGraph,
    originModule: index,
    importVar: "m",
    runtimeRequirements: new Set(),
  };
  const require = Object.assign((id) => ({ id, default: "own" }), {
    n: (m) => () => m.id,
    t: (...args) => args,
    j: "b",
  });
  const run = (code) => new Function("__webpack_require__", "code", "return eval(code)")(require, code);

  test.each([
    [esm, "default", "own"],
    [script, ["default", "id"], "script"],
    [opaque, "default", "opaque"],
    [script, [], [{ id: "script", default: "own" }, 2]],
  ])("an export is read from the statement's variables (%#)", (module, exportName, expected) => {
    const options = { ...common, module, exportName, defaultInterop: true, initFragments: [] };
    const read = template.exportFromImport(options);
    const before = options.initFragments.map((fragment) => fragment.getContent());
    expect(run([...before, ...template.importStatement(options), read].join(""))).toEqual(expected);
  });

  test("a script is wrapped as a namespace, and an ES module isn't", () => {
    const [wrapped, plain] = [script, esm].map((module) =>
      run(template.moduleNamespace({ ...common, module })),
    );
    expect([wrapped, plain.id]).toEqual([["script", 3], "esm"]);
  });

  test("a factory loads its block, and runs the module only when it is called", async () => {
    const get = run(`(${template.asyncModuleFactory({ ...common, block: index.blocks[0] })})`);
    expect((await get())().id).toBe("esm");
  });

  test.each([
    ["a", false],
    ["b", true],
    [mergeRuntime("a", "b"), true],
    [false, false],
  ])("in the runtime b, the condition %j is %s", (runtimeCondition, expected) => {
    const runtime = mergeRuntime(mergeRuntime("a", "b"), "c");
    expect(run(template.runtimeConditionExpression({ ...common, runtime, runtimeCondition }))).toBe(expected);
  });
});

test("a copy of the templates has their hash until it is told of other settings", () => {
  const templates = new DependencyTemplates();
  templates.updateHash("a");
  const copy = templates.clone();
  expect(copy.getHash()).toBe(templates.getHash());
  copy.updateHash("b");
  expect(copy.getHash()).not.toBe(templates.getHash());
});
