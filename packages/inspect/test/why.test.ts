import * as path from "node:path";
import { findSubjects, formatWhy, Graph, keepMappings, why } from "@bundler/inspect";
import { project } from "@bundler/testing";
import { reportOf, SHOP } from "./shop";

let graph;
beforeAll(async () => (graph = new Graph((await reportOf(SHOP)).builds[0])));

const ask = (query, within = graph) => findSubjects(within, query).map((subject) => why(within, subject));
const places = ({ steps }) => steps.map(({ module, line }) => `${module}:${line}`);

test("a module's answer has its chains, exports, and the statement that keeps it", () => {
  const [answer] = ask("shop/money.js");
  expect(answer.chains.map(places)).toEqual([
    ["./index.js:1", "./shop/index.js:1"],
    ["./index.js:5", "./cart.js:1"],
  ]);
  expect(answer.usedExports).toEqual([{ name: "price", by: expect.arrayContaining(["./cart.js"]) }]);
  expect(answer.unusedExports).toEqual(["tax"]);
  expect(answer.chunks).toMatchObject([{ label: "main", initial: true, reason: 'the entry "main"' }]);
  expect(formatWhy(answer)).toContain("line 3 has a side effect: globalThis.loaded = true;");
  expect(formatWhy(answer)).toContain("It is not hoisted: ./cart.js imports it from another chunk.");
});

test("a hoisted module has its chunk, and its own bytes of the minified file", () => {
  const [answer] = ask("label");
  expect(answer.chunks).toMatchObject([{ initial: false, reason: "the split point at ./index.js:5" }]);
  expect(answer.decisions.map(({ text }) => text)).toEqual(["It is hoisted into the scope of ./cart.js."]);
  expect(answer.sizes.output).toBeGreaterThan(1000);
  expect(answer.sizes.gzip).toBeLessThan(100);
  expect(ask("cart.js")[0].sizes.output).toBeLessThan(100);
});

test("a module that was dropped says so", () => {
  expect(ask("unused.js")).toMatchObject([{ bundled: 0, chunks: [], sizes: { output: 0 } }]);
});

test("a package gets an answer for each copy", () => {
  expect(ask("left").map((answer) => [answer.package?.version, places(answer.chains[0])])).toEqual([
    ["2.0.0", ["./index.js:2"]],
    ["1.0.0", ["./index.js:3", "./node_modules/tool/index.js:1"]],
  ]);
});

test("a whole path wins, and an ending that fits several files is refused", () => {
  expect(ask("index.js").map(({ subject }) => subject)).toEqual(["./index.js"]);
  expect(() => ask("left/index.js")).toThrow("could be any of 2 modules");
  expect(ask("absent.js")).toEqual([]);
});

test("the cache group that moved a module is named", async () => {
  const splitChunks = {
    cacheGroups: { shared: { test: /tool/, chunks: "all", name: "shared", enforce: true } },
  };
  const { builds } = await reportOf(SHOP, { optimization: { splitChunks } });
  expect(formatWhy(ask("tool", new Graph(builds[0]))[0])).toContain(
    'The cache group "shared" of splitChunks moved it from 1 chunk to shared.',
  );
});

test("in development, the importer that uses an export is the one named", async () => {
  const { builds } = await reportOf(SHOP, { mode: "development", devtool: "eval" });
  const [answer] = ask("label.js", new Graph(builds[0]));
  expect(answer.usedExports).toEqual([{ name: "label", by: ["./cart.js"] }]);
  expect(answer.sizes.output).toBeGreaterThan(1000);
});

const graphOf = async (files, config = {}) => new Graph((await reportOf(files, config)).builds[0]);

test("all five importers are named", async () => {
  const names = ["a", "b", "c", "d", "e"];
  const within = await graphOf({
    "index.js": names.map((name) => `import "./${name}.js";`).join(""),
    "shared.js": "console.log(1);",
    ...Object.fromEntries(names.map((name) => [`${name}.js`, 'import "./shared.js";'])),
  });
  expect(formatWhy(ask("shared.js", within)[0])).toContain("2 more importers\n  ./d.js:1\n  ./e.js:1");
});

test.each([{}, { devtool: "source-map" }, { mode: "development" }, { mode: "development", devtool: "eval" }])(
  "JSON, a data URL and a text have their bytes, with %j",
  async (config) => {
    const text = "word".repeat(750);
    const rules = [
      { test: /svg$/, type: "asset/inline" },
      { test: /txt$/, type: "asset/source" },
    ];
    const index =
      'import a from "./a.json"; import b from "./b.svg"; import c from "./c.txt"; console.log(a, b, c);';
    const files = {
      "index.js": index,
      "a.json": JSON.stringify([text]),
      "b.svg": text,
      "c.txt": text.toUpperCase(),
    };
    const within = await graphOf(files, { module: { rules }, ...config });
    const kilobytes = Object.keys(files).map((name) => Math.floor(ask(name, within)[0].sizes.output / 1000));
    expect(kilobytes).toEqual([0, 3, 4, 3]);
  },
);

test("a file that a loader emits is its module's, and one that a plugin adds names the plugin", async () => {
  const adder = (compiler) =>
    compiler.hooks.thisCompilation.tap("Adder", (compilation) =>
      compilation.hooks.processAssets.tap("Adder", () =>
        compilation.emitAsset("added.txt", new compiler.webpack.sources.RawSource("added")),
      ),
    );
  const within = await graphOf(
    {
      "index.js": 'import "./emit.js!./a.txt";',
      "a.txt": "emitted",
      "emit.js":
        'module.exports = function (text) { this.emitFile("copy.txt", text); return "console.log(1)"; }',
    },
    { plugins: [keepMappings, adder] },
  );
  expect(ask("a.txt", within)[0].ownFiles).toEqual([{ name: "copy.txt", size: 7 }]);
  expect(within.build.files.find(({ name }) => name === "added.txt")?.remainders).toMatchObject([
    { name: "made by Adder", output: 5 },
  ]);
});

test("a class is used if a used one composes it", async () => {
  const within = await graphOf({
    "index.js": 'import styles from "./a.module.css"; console.log(styles.button);',
    "a.module.css":
      ".base { top: 0 } .button { composes: base } .spare { left: 0 } .idle { composes: spare }",
  });
  expect(ask("a.module.css", within)).toMatchObject([
    { usedExports: [{ name: "button" }, { name: "base" }], unusedExports: ["idle", "spare"] },
  ]);
});

test("a route doesn't fetch a chunk that is sure to be there", async () => {
  const files = {
    "index.js": 'import("./a.js"); import("./c.js");',
    "a.js": 'import "./big.js"; import("./b.js");',
    "b.js": 'import "./big.js";',
    "c.js": 'import "./big.js"; console.log(3);',
    "big.js": "console.log(1);",
  };
  const { build } = await graphOf(files, { optimization: { splitChunks: { minSize: 0 } } });
  const labels = build.routes!.map(({ label, chunks }) => [
    label,
    chunks.map((chunk) => build.chunks[chunk].label).sort(),
  ]);
  expect(Object.fromEntries(labels)).toEqual({
    main: ["main"],
    "./a.js": ["./a.js", "./big.js"],
    "./b.js": ["./b.js"],
    "./c.js": ["./big.js", "./c.js"],
  });
});

test("a disk cache that an ordinary build has filled changes no module's bytes", async () => {
  const root = project({
    "index.js": 'console.log(require("./a.json"))',
    "a.json": `["${"x".repeat(3000)}"]`,
  });
  const cache = { type: "filesystem", cacheDirectory: path.join(root, "cache") };
  await reportOf(root, { cache, devtool: "source-map", plugins: [] });
  const within = await graphOf(root, { cache, devtool: "source-map" });
  expect(ask("a.json", within)[0].sizes.output).toBeGreaterThan(3000);
});
