import * as path from "node:path";
import { build, run } from "@bundler/testing";

// Every way to export is met with every way to use, in a module of its own. Node is the judge.

const THIS = "function () { return this.other; }";
const EXPORTERS = [
  "exports.value = 1; exports.other = 2; exports.f = () => 3;",
  `this.value = 1; this.other = 2; this.f = ${THIS};`,
  `module.exports = { value: 1, other: 2, f: ${THIS} };`,
  "module.exports = { get value() { return this.other; }, other: 2, f() { return 3; } };",
  "const value = 1, other = 2; function f() { return this.other; } module.exports = { value, other, f };",
  `let f = () => 0; f = ${THIS}; module.exports = { value: 1, other: 2, f };`,
  `function f() {} f = ${THIS}; exports.f = f; exports.value = 1; exports.other = 2;`,
  `var f = function () {}; f = ${THIS}; exports.f = f; exports.value = 1; exports.other = 2;`,
  `const f = () => 0; { const f = ${THIS}; exports.f = f; } exports.value = 1; exports.other = 2;`,
  'exports.f = function () { return eval("this.other"); }; exports.value = 1; exports.other = 2;',
  "exports.other = exports.value = void 0; exports.other = 2; exports.value = exports.other + 1; exports.f = () => 3;",
  "exports.value = 0; exports.value ||= 1; [exports.other] = [2]; exports.f = () => exports.other++;",
  "exports.value = 1; exports.other = 2; delete exports.other; exports.f = () => 'other' in exports;",
  'Object.defineProperty(exports, "other", { set(v) { exports.value = v; } }); exports.other = 5; exports.f = () => 3;',
  "module.exports = { set other(v) { this.value = v; }, f: () => 3 }; module.exports.other = 5;",
  "module.exports = { value: 1, other: 2 }; module.exports.f = () => module.exports.other;",
  "exports.value = 1; module.exports = { other: 2, f: () => exports.value };",
  "exports = module.exports = () => 0; exports.value = 1; exports.f = () => 3;",
  "exports.value = 1; exports.f = () => 3; exports = {}; exports.other = 2;",
  "module.exports = { __proto__: { value: 1 }, other: 2, f() { return super.value; } };",
  "module.exports = { ...{ value: 1 }, ['oth' + 'er']: 2, f: () => 3 };",
  "if (process.pid) module.exports = { value: 1, f: () => 3 }; else module.exports = require('../plain');",
  "if (process.pid) module.exports = { value: 1, other: 2, f() { return this.other; } }; else module.exports = require('../plain');",
  "module.exports = require('../plain');",
  "module.exports = require('../plain').inner;",
  "exports.value = require('../plain').value; exports.f = require('../plain').inner.f; exports.other = 7;",
  "module.exports = class { static value = 1; static other = 2; static f() { return this.other; } };",
  "exports.value = 1; exports.other = 2; exports.f = () => 3; exports.toJSON = () => 'json';",
  "exports.value = 1; exports.other = 2; exports.f = () => require('./lib').other;",
  "exports.other = function () { return 2; }; exports.value = new exports.other() && exports.other`a`; exports.f = () => 3;",
  "exports.value = 1; exports.other = 2; exports.f = () => { const { other } = exports; return other; };",
];

const USERS = [
  'return require("./lib").value;',
  'return require("./lib").f();',
  'return require("./lib")["f"]`tag`;',
  'return require("./lib")?.f?.();',
  'const lib = require("./lib"); return [lib.value, lib.f(), (lib.f)(), lib?.f()];',
  'const lib = require("./lib"); return (lib?.f)();',
  'const { value, missing = 4 } = require("./lib"); return [value, missing];',
  'const lib = require("./lib"); lib.other = 9; return [lib.value, lib.f()];',
  'require("./lib").other = 9; return [require("./lib").value, require("./lib").other];',
  'let lib = require("./lib"); return [lib.hasOwnProperty("other"), "value" in lib];',
  'return Object.keys(require("./lib"));',
  'function early() { return lib.other; } var lib = require("./lib"); return early();',
  'var lib = require("./lib"); with (lib) { return value; }',
  'const lib = require("./lib"); return { lib }.lib.value;',
];

test("each way to export gives each way to use what Node gives", async () => {
  const files = {
    "plain.js": `exports.value = 1; exports.other = 2; exports.f = () => 3; exports.inner = { value: 4, other: 5, f: ${THIS} };`,
  };
  const lines = EXPORTERS.flatMap((exporter, row) =>
    USERS.map((user, column) => {
      const folder = `${row}-${column}`;
      files[`${folder}/lib.js`] = exporter.replaceAll("../plain", "./plain");
      files[`${folder}/plain.js`] = files["plain.js"];
      files[`${folder}/user.js`] = `module.exports = () => { ${user} };`;
      return `show("${folder}", () => require("./${folder}/user")());`;
    }),
  );
  files["index.js"] = `function show(name, use) {
    try { console.log(name, JSON.stringify(use())); } catch (error) { console.log(name, error.name); }
  }\n${lines.join("\n")}`;
  const result = await build(files, { mode: "production" });
  expect(result.run().split("\n")).toEqual(run(path.join(result.context, "index.js")).split("\n"));
}, 60_000);
