import { build } from "@bundler/testing";

const manifest = (version: string) => JSON.stringify({ name: "lib", version });
const FILES = {
  "index.js": `import { used } from "lib"; import "user"; import "./a.js"; import odd from "./odd.js";
    console.log(used, odd.x); import("./a.js"); import("./one.js");
    import(/* webpackChunkName: "two", webpackPrefetch: true, webpackPreload: true */ "./two.js");`,
  "a.js": 'import "./b.js"; console.log();',
  "b.js": 'import "./a.js"; console.log();',
  "odd.js": "exports[String(1)] = 1;",
  "one.js": 'import "./shared.js"; import "./once.js!=!./loader.js!";',
  "two.js": 'import "./shared.js";',
  "shared.js": "export {}; console.log();",
  "loader.js": 'module.exports = function () { this.cacheable(false); return "export {}; console.log()"; };',
  "node_modules/lib/package.json": manifest("2.0.0"),
  "node_modules/lib/index.js": 'export const used = []; export * from "./unused.js";',
  "node_modules/lib/unused.js": "export const unused = String(globalThis);",
  "node_modules/user/index.js": 'import { old } from "lib"; console.log(old);',
  "node_modules/user/node_modules/lib/package.json": manifest("1.0.0"),
  "node_modules/user/node_modules/lib/index.js": "export const old = [];",
};

const check = (performance, optimization = {}) =>
  build(FILES, {
    mode: "production",
    optimization: { minimize: false, ...optimization },
    module: { rules: [{ test: /\.js$/, exclude: /vendor\/old/ }, { exclude: /vendor[\\/]new/ }] },
    performance,
  });
const findings = (diagnostics) =>
  Object.fromEntries(diagnostics.map(({ code, message }) => [code, message.split("\n  ").slice(1)]));

test("each check names what it finds", async () => {
  const { compilation, warnings } = await check({ hints: "stats", all: true });
  expect(warnings).toEqual([]);
  expect(findings(compilation.hints)).toEqual({
    "cache-effectiveness": [expect.stringContaining("loader.js")],
    "circular-dependencies": ["./a.js, ./b.js"],
    "conflicting-resource-hints": ["two, by main"],
    "duplicate-modules": ["./shared.js (2 × 25 bytes)"],
    "duplicate-packages": ["lib: 1.0.0 in ./node_modules/user/node_modules/lib, 2.0.0 in ./node_modules/lib"],
    "dynamic-exports": ["./odd.js (23 bytes)"],
    "missing-side-effects": ["lib (41 bytes)"],
    "os-dependent-rules": [String.raw`module.rules[0].exclude: /vendor\/old/`],
    "redundant-dynamic-imports": [expect.stringMatching(/^\.\/index\.js:2:\S+ imports \.\/a\.js$/)],
    "scope-hoisting-bailouts": ["./odd.js: Module is not an ECMAScript module"],
    "unsplit-vendors": [expect.stringMatching(/^main \(\d+ bytes from packages\)$/)],
  });
});

test("without hints, only mistakes are reported", async () => {
  const { warnings } = await check({ hints: false, all: true, osDependentRules: false });
  expect(Object.keys(findings(warnings))).toEqual(["conflicting-resource-hints"]);
});

test("a split that a limit prevents is reported with its cache group", async () => {
  const splitChunks = { chunks: "initial", minSize: 0, maxInitialRequests: 1 };
  const { errors } = await check({ hints: "error", splitChunksCapped: true }, { splitChunks });
  expect(findings(errors)).toEqual({ "split-chunks-capped": ["defaultVendors, from main"] });
});
