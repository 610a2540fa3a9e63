import * as fs from "node:fs";
import { build } from "@bundler/testing";

const rule = (type, more = {}) => ({ module: { rules: [{ test: /\.(txt|svg)$/, type, ...more }] } });
const showing = (content, code = "value") => ({
  "index.js": `import value from "./docs/a.txt"; console.log(${code});`,
  "docs/a.txt": content,
});

describe.each(["development", "production"])("in %s", (mode) => {
  test.each([
    ["asset/source", {}, "é\u2028x"],
    ["asset/inline", {}, "data:text/plain;base64,w6nigKh4"],
    ["asset/inline", { generator: { dataUrl: { encoding: false } } }, "data:text/plain,%C3%A9%E2%80%A8x"],
    ["asset/bytes", {}, "195,169,226,128,168,120"],
    ["asset", {}, "data:text/plain;base64,w6nigKh4"],
    [
      "asset",
      { parser: { dataUrlCondition: { maxSize: 5 } }, generator: { filename: "[path][base]" } },
      "docs/a.txt",
    ],
  ])("%s with %j gives its value", async (type, options, printed) => {
    expect((await build(showing("é\u2028x", "String(value)"), { mode, ...rule(type, options) })).run()).toBe(
      printed,
    );
  });
});

test("a file goes to outputPath, and is reached through publicPath", async () => {
  const generator = {
    filename: "[name].[contenthash:4][ext]",
    outputPath: "static/",
    publicPath: "https://cdn.example/",
  };
  const result = await build(showing("text"), rule("asset/resource", { generator }));
  const [, name] = /^https:\/\/cdn\.example\/(a\.\w{4}\.txt)$/.exec(result.run());
  expect(result.read(`static/${name}`)).toBe("text");
});

test("emit: false gives the URL and no file", async () => {
  const result = await build(
    showing("text"),
    rule("asset/resource", { generator: { emit: false, filename: "[base]" } }),
  );
  expect([result.run(), result.files]).toEqual(["a.txt", ["main.js"]]);
});

test("data: and file: requests are modules", async () => {
  const files = {
    "index.js": `import a from "data:text/javascript,export default 1"; console.log(a);`,
    "b.js": "console.log(2)",
  };
  const first = await build(files);
  expect(first.run()).toBe("1");
  expect(
    (
      await build(first.context, { entry: require("node:url").pathToFileURL(`${first.context}/b.js`).href })
    ).run(),
  ).toBe("2");
});

describe.each([
  ["a script", {}, "js"],
  ["an ES module", { module: true }, "mjs"],
])("new URL() in %s", (_format, format, extension) => {
  const read = `import { readFileSync } from "fs"; const show = (url) => console.log(readFileSync(new URL(url), "utf8"));`;
  const run = async (code, config = {}) => {
    const files = {
      "index.js": read + code,
      "docs/a.txt": "A",
      "docs/b.txt": "B",
      "lazy.js": `export default new URL("./docs/b.txt", import.meta.url);`,
    };
    const output = { ...format, filename: `deep/[name].${extension}`, chunkFilename: `[id].${extension}` };
    const result = await build(files, { mode: "production", output, ...config });
    return { ...result, printed: result.run(`deep/main.${extension}`) };
  };

  test("finds its file from chunks at any depth", async () => {
    const code = `show(new URL("./docs/a.txt", import.meta.url)); import("./lazy.js").then((m) => show(m.default));`;
    expect((await run(code)).printed).toBe("A\nB");
  });

  test("reaches a file whose path has characters that mean something in a URL", async () => {
    const files = {
      "index.js": `${read} show(new URL("./F#/100% a.txt", import.meta.url));`,
      "F#/100% a.txt": "A",
    };
    const result = await build(files, { output: { ...format, assetModuleFilename: "[path][base]" } });
    expect([result.run(`main.${extension}`), result.read("F_/100% a.txt")]).toEqual(["A", "A"]);
  });

  test("may be computed, or be import.meta.resolve", async () => {
    const code =
      "for (const n of ['b']) show(new URL(`./docs/${n}.txt`, import.meta.url)); show(import.meta.resolve('./docs/a.txt'));";
    expect((await run(code)).printed).toBe("B\nA");
  });

  test("emits nothing if it is unused, and follows a public path set at run time", async () => {
    const code = `export const unused = new URL("./docs/b.txt", import.meta.url);
      __webpack_public_path__ = "https://cdn.example/"; console.log(new URL("./docs/a.txt", import.meta.url).origin);`;
    const { printed, files } = await run(code);
    expect([printed, files.filter((name) => name.endsWith(".txt")).length]).toEqual([
      "https://cdn.example",
      1,
    ]);
  });
});

test("an ES module library keeps its URLs for the next bundler", async () => {
  const files = { "index.js": `export const url = new URL("./a.svg", import.meta.url);`, "a.svg": "<svg/>" };
  const output = { library: { type: "module" }, assetModuleFilename: "[base]" };
  const code = (await build(files, { target: "web", output })).read("main.mjs");
  expect(code).toMatch(/new URL\(.*"\.\/a\.svg", import\.meta\.url\)/);
  expect(code).not.toContain("__webpack_require__");
});

test("under a relative public path, an ES module's entry and its lazy chunks agree on a file's URL", async () => {
  const files = {
    "index.js": `const own = new URL("./a.txt", import.meta.url);
      import("./lazy.js").then((lazy) => console.log(lazy.default.href === own.href, own.href.endsWith("/dist/media/a.txt")));`,
    "lazy.js": `export default new URL("./a.txt", import.meta.url);`,
    "a.txt": "A",
  };
  const names = {
    filename: "main.mjs",
    chunkFilename: "chunks/[id].mjs",
    assetModuleFilename: "[name][ext]",
  };
  const result = await build(files, { output: { ...names, module: true, publicPath: "./media/" } });
  fs.cpSync(`${result.outputPath}/chunks`, `${result.outputPath}/media/chunks`, { recursive: true });
  expect(result.run("main.mjs")).toBe("true true");
});
