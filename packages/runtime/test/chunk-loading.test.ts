import * as fs from "node:fs";
import { build } from "@bundler/testing";
import { createRequire } from "node:module";

const acorn = createRequire(require.resolve("../../parser/package.json"))("acorn");

const FILES = {
  "index.js": `import { shared } from "./shared.js"; import("./lazy.js").then(function (lazy) { console.log(shared + lazy.word); });`,
  "lazy.js": `import { shared } from "./shared.js"; export var word = shared + "!";`,
  "shared.js": `export var shared = String("a");`,
};
const SPLIT = {
  runtimeChunk: "single",
  splitChunks: { cacheGroups: { shared: { test: /shared/, name: "shared", chunks: "all", enforce: true } } },
};

describe.each([
  ["require", { target: "node" }, "js"],
  ["async-node", { target: "async-node" }, "js"],
  ["import", { output: { module: true } }, "mjs"],
])("%s chunk loading", (_type, config, extension) => {
  test.each([
    ["one file", {}],
    ["a runtime and a part of its own", SPLIT],
  ])("starts an entry with %s, and loads across folders", async (_layout, optimization) => {
    const output = {
      ...config.output,
      filename: `a/b/[name].${extension}`,
      chunkFilename: `c/[id].[contenthash].${extension}`,
    };
    expect((await build(FILES, { ...config, optimization, output })).run(`a/b/main.${extension}`)).toBe(
      "aa!",
    );
  });
});

test("an entry can load chunks in its own way", async () => {
  const entry = { main: "./index.js", later: { import: "./index.js", chunkLoading: "async-node" } };
  const result = await build(FILES, { entry });
  expect([result.run(), result.run("later.js")]).toEqual(["aa!", "aa!"]);
  expect([result.read().includes("readFile"), result.read("later.js").includes("readFile")]).toEqual([
    false,
    true,
  ]);
});

test("a build gets only the pieces that it uses", async () => {
  const result = await build({ "index.js": `console.log(1);` }, { target: "web", mode: "production" });
  expect(result.read()).toBe("console.log(1);");
});

test.each([
  ["web", "umd"],
  ["webworker", "system"],
  ["async-node", "commonjs2"],
])("all that is generated for an ES5 %s parses as ES5", async (platform, type) => {
  const files = {
    ...FILES,
    "index.js": `${FILES["index.js"]} import * as all from "./script.js"; export * from "dep"; export var kept = all;
      import(/* webpackPrefetch: true */ "./other.js"); new Worker(new URL("./other.js", import.meta.url), kept);
      new URL(/* webpackPreload: true */ "./a.png", import.meta.url); import("remote/a"); import("pkg");`,
    "script.js": `module.exports = module.id;`,
    "other.js": `import("./lazy.js");`,
    "a.png": "png",
    "node_modules/pkg/index.js": "",
  };
  const { ModuleFederationPlugin } = require("@bundler/webpack").container;
  const shared = { pkg: { version: "1.0.0", requiredVersion: "^1.0.0" } };
  const result = await build(files, {
    target: [platform, "es5"],
    externals: ["dep"],
    optimization: SPLIT,
    output: { library: { type }, trustedTypes: true, chunkLoadRetries: 1 },
    plugins: [
      new ModuleFederationPlugin({
        name: "app",
        exposes: ["./lazy.js"],
        remotes: { remote: "remote@/r.js" },
        shared,
      }),
    ],
  });
  expect(result.errors).toEqual([]);
  for (const file of result.files.filter((name) => name.endsWith(".js"))) {
    expect(() => acorn.parse(result.read(file), { ecmaVersion: 5 })).not.toThrow();
  }
});

test("a module's path and a chunk's name stay text", async () => {
  const files = {
    "index.js": `import(/* webpackChunkName: "x#?'\\"+process.exit(1)+\\"" */ "./a*/process.exit(1)/*b.js").then((m) => console.log(m.word));`,
    "a*/process.exit(1)/*b.js": `export const word = "text";`,
  };
  expect((await build(files, { output: { pathinfo: "verbose" } })).run()).toBe("text");
});

test("two different chunks with one file name are an error", async () => {
  const { errors } = await build(FILES, {
    entry: { a: "./lazy.js", b: "./shared.js" },
    output: { filename: "same.js" },
  });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/differ and are both named same\.js/),
  ]);
});

test("the manifest of hints names files that exist", async () => {
  const files = { "index.js": `console.log(new URL("./a.woff2", import.meta.url));`, "a.woff2": "font" };
  const resourceHints = {
    initial: true,
    preconnect: true,
    manifest: "hints.json",
    urlHints: [{ test: /woff2$/, preload: true }],
  };
  const output = { publicPath: "https://cdn.example/", filename: "[name].[contenthash].js", resourceHints };
  const result = await build(files, {
    mode: "production",
    target: "web",
    output,
    optimization: { runtimeChunk: true },
  });
  const [origin, ...hints] = JSON.parse(result.read("hints.json")).main;
  expect(origin).toEqual({ rel: "preconnect", href: "https://cdn.example" });
  const exists = (href) => fs.existsSync(href.replace("https://cdn.example", result.outputPath));
  expect(hints.map(({ as, href }) => [as, exists(href)])).toEqual([
    ["script", true],
    ["font", true],
  ]);
});
