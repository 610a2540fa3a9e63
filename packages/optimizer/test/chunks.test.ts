import * as fs from "node:fs";
import * as path from "node:path";
import { AggressiveMergingPlugin, LimitChunkCountPlugin, MinChunkSizePlugin } from "@bundler/optimizer";
import { build, project, write } from "@bundler/testing";

/** A module of about this many bytes, which prints nothing and can't be dropped. */
const filler = (bytes: number) => `globalThis.filler = "${"x".repeat(bytes)}";\n`;
const loading = (...names) =>
  `Promise.all([${names.map((name) => `import(/* webpackChunkName: "${name}" */ "./${name}.js")`)}])
    .then(() => console.log("loaded"));`;

const PAGES = {
  "index.js": loading("a", "b"),
  "a.js": `import "./shared.js"; import "lib"; ${filler(100)}`,
  "b.js": `import "./shared.js"; ${filler(100)}`,
  "shared.js": filler(1000),
  "node_modules/lib/index.js": filler(3000),
};

/** Each chunk as the sorted names of its modules, after checking that the output runs. */
async function chunksOf(files, optimization, config = {}) {
  const result = await build(files, { optimization, ...config });
  expect(result.run()).toBe("loaded");
  const { chunks, chunkGraph } = result.compilation;
  const nameOf = ({ resource }) =>
    resource.includes("node_modules") ? "lib" : path.basename(resource, ".js");
  return [...chunks]
    .map((chunk) =>
      chunkGraph
        .getChunkModules(chunk)
        .filter(({ resource }) => resource)
        .map(nameOf)
        .sort()
        .join(" "),
    )
    .sort();
}

describe("splitChunks", () => {
  test.each([
    ["nothing below minSize", { minSize: 5000 }, ["a lib shared", "b shared", "index"]],
    ["packages, and what two chunks share", { minSize: 0 }, ["a", "b", "index", "lib", "shared"]],
    ["only what is large enough", { minSize: 2000 }, ["a shared", "b shared", "index", "lib"]],
    [
      "within the limit on requests",
      { minSize: 0, maxAsyncRequests: 2 },
      ["a shared", "b shared", "index", "lib"],
    ],
    [
      "by a named group before the defaults",
      { cacheGroups: { all: { test: /shared|lib/, name: "all", enforce: true } } },
      ["a", "b", "index", "lib shared"],
    ],
    [
      "by the size of one type",
      { minSize: { javascript: 5000, css: 0 } },
      ["a lib shared", "b shared", "index"],
    ],
    [
      "a chunk above maxSize",
      { minSize: 0, maxSize: 2000, cacheGroups: { default: false, defaultVendors: false } },
      ["a shared", "b shared", "index", "lib"],
    ],
  ])("splits %s", async (_, splitChunks, expected) => {
    expect(await chunksOf(PAGES, { splitChunks })).toEqual(expected);
  });

  test("reuses a chunk that holds just the shared modules", async () => {
    const files = { ...PAGES, "index.js": loading("b", "shared") };
    const result = await build(files, { optimization: { splitChunks: { minSize: 0 } } });
    expect(result.files).toEqual(["b.js", "main.js", "shared.js"]);
    expect(result.read("b.js").length).toBeLessThan(1000);
  });

  test("can move an entry module out of its chunk", async () => {
    const cacheGroups = { all: { chunks: "initial", name: "all", enforce: true } };
    const files = { "index.js": "console.log(__resourceQuery);" };
    const entry = { one: "./index.js?1", two: "./index.js?2" };
    const result = await build(files, { entry, optimization: { splitChunks: { cacheGroups } } });
    expect([result.run("one.js"), result.run("two.js")]).toEqual(["?1", "?2"]);
  });
});

describe("merging", () => {
  const whole = { splitChunks: false };
  test.each([
    ["down to a count", new LimitChunkCountPlugin({ maxChunks: 2 }), ["a b lib shared", "index"]],
    ["down to one chunk", new LimitChunkCountPlugin({ maxChunks: 1 }), ["a b index lib shared"]],
    [
      "no chunk that is large enough",
      new MinChunkSizePlugin({ minChunkSize: 10 }),
      ["a lib shared", "b shared", "index"],
    ],
    ["chunks that overlap", new AggressiveMergingPlugin({ minSizeReduce: 1.1 }), ["a b lib shared", "index"]],
  ])("merges %s", async (_, plugin, expected) => {
    expect(await chunksOf(PAGES, whole, { plugins: [plugin] })).toEqual(expected);
  });

  test("two split points with the same modules share a chunk", async () => {
    const index =
      'Promise.all([import("./shared.js"), import("./shared.js")]).then(() => console.log("loaded"));';
    expect(await chunksOf({ ...PAGES, "index.js": index }, whole)).toEqual(["index", "shared"]);
  });
});

describe("ids", () => {
  test.each([
    ["natural", "natural"],
    ["named", "named"],
    ["deterministic", "deterministic"],
    ["size", "size"],
    ["hashed", "total-size"],
  ])("%s for modules and %s for chunks don't depend on the folder", async (moduleIds, chunkIds) => {
    const config = { optimization: { moduleIds, chunkIds, splitChunks: { minSize: 0 } } };
    const [first, second] = [await build(PAGES, config), await build(PAGES, config)];
    expect(first.run()).toBe("loaded");
    expect(first.files.map((file) => first.read(file))).toEqual(
      second.files.map((file) => second.read(file)),
    );
  });

  test("records in webpack's format are read, kept and added to", async () => {
    const records = {
      chunks: { byName: { main: 7 }, bySource: { "0 main": 7 }, usedIds: [7] },
      modules: { byIdentifier: { "./index.js": 5, "./gone.js": 0 }, usedIds: [0, 5] },
    };
    const folder = project({
      "index.js": 'console.log(module.id, require("./new.js"));',
      "new.js": "module.exports = module.id;",
      "records.json": JSON.stringify(records),
    });
    const recordsPath = path.join(folder, "records.json");
    const result = await build(folder, {
      recordsPath,
      optimization: { moduleIds: "natural", chunkIds: "natural" },
    });
    expect(result.run()).toBe("5 1");
    expect(JSON.parse(fs.readFileSync(recordsPath, "utf8"))).toEqual({
      chunks: records.chunks,
      modules: { byIdentifier: { "./index.js": 5, "./gone.js": 0, "./new.js": 1 }, usedIds: [1, 5] },
    });
  });
});

describe("content hashes", () => {
  const page = (text) => `import { show } from "./show.js"; export default show("${text}");`;
  const files = {
    "index.js": `import { show } from "./show.js"; show(); ${loading("a", "b")}`,
    "show.js": "export function show(text) { globalThis.shown = text; }",
    "a.js": page("a"),
    "b.js": page("b"),
  };
  async function renamedBy(edit, optimization = {}) {
    const folder = project(files);
    const config = {
      mode: "production",
      target: "web",
      optimization,
      output: { filename: "[name].[contenthash].js" },
    };
    const before = (await build(folder, config)).files;
    write(folder, edit);
    const after = (await build(folder, config)).files;
    expect(after).toHaveLength(before.length);
    return after.filter((file) => !before.includes(file)).map((file) => file.split(".")[0]);
  }

  test("editing a lazy module renames its file and the one that lists it", async () => {
    expect(await renamedBy({ "a.js": page("edited") })).toEqual(["a", "main"]);
  });

  test("with a runtime chunk, the entry keeps its name, even if the lazy module gains an import", async () => {
    const edit = { "a.js": `import "./new.js"; ${page("a")}`, "new.js": filler(5) };
    expect(await renamedBy(edit, { runtimeChunk: "single" })).toEqual(["a", "runtime"]);
  });

  test("an edit that minifying removes renames nothing", async () => {
    expect(await renamedBy({ "a.js": `// A comment.\n${page("a")}` })).toEqual([]);
  });
});

test("a file above the size limit is reported", async () => {
  const performance = { hints: "error", maxAssetSize: 8000 };
  const { errors } = await build(
    { ...PAGES, "a.js": filler(9000), "index.js": loading("a") },
    { performance },
  );
  expect(errors).toMatchObject([
    { code: "asset-size", message: expect.stringMatching(/limit of 7.81 KiB: a\.js \(/) },
  ]);
});
