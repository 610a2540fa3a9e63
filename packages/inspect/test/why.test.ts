import { findSubjects, formatWhy, Graph, why } from "@bundler/inspect";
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
