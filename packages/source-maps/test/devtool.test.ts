import { SourceMap } from "node:module";
import { build } from "@bundler/testing";
import { EvalSourceMapDevToolPlugin, SourceMapDevToolPlugin } from "@bundler/source-maps";

const FILES = {
  "index.js": `import { check } from "./check.js";
const limit = 1;
try { check(process.argv.length + limit); } catch (error) { console.log(error.stack); }
`,
  "check.js": `const limit = 0;

export function check(count) {
  if (count > limit) { throw new globalThis.RangeError("too many"); }
}
globalThis.keep = check;
`,
  // Puts two lines before the code, and says so in its map.
  "loader.js": `module.exports = function (code) {
    const mappings = ";;" + code.split("\\n").map((_, line) => (line ? "AACA" : "AAAA")).join(";");
    const map = { version: 3, sources: [this.resourcePath], sourcesContent: [code], names: [], mappings };
    this.callback(null, "//\\n//\\n" + code, this.sourceMap ? map : undefined);
  };`,
};
const WITH_LOADER = { module: { rules: [{ test: /check/, loader: "./loader.js" }] } };

async function firstFrame(config: object) {
  const result = await build(FILES, config);
  return result.run("main.js", ["--enable-source-maps"]).split("\n")[1];
}

async function mapOf(config: object, file = "main.js.map") {
  return JSON.parse((await build(FILES, config)).read(file));
}

function inlineMaps(code: string) {
  return [...code.matchAll(/base64,([\w+/=]+)/g)].map((match) => JSON.parse(atob(match[1])));
}

test.each([
  ["oxc", {}],
  ["terser", { target: ["node", "es5"] }],
])("an error in a hoisted bundle that %s minified shows its original place", async (_, config) => {
  const result = await build(FILES, { mode: "production", devtool: "source-map", ...config });
  expect(result.read().trim().split("\n")).toHaveLength(2);
  expect(result.read()).not.toContain("limit");
  const [, thrown, caller] = result.run("main.js", ["--enable-source-maps"]).split("\n");
  expect(thrown).toMatch(/check\.js:4:30\)?$/);
  expect(caller).toMatch(/index\.js:3:7\)?$/);
});

test.each([
  ["source-map", "4:30"],
  ["inline-source-map", "4:30"],
  ["nosources-source-map", "4:30"],
  ["cheap-source-map", "4:1"],
  ["inline-cheap-module-source-map", "4:1"],
])("%s leads a stack trace to check.js:%s", async (devtool, place) => {
  expect(await firstFrame({ devtool })).toContain(`check.js:${place}`);
});

test("a cheap map leads through loaders only with `module`", async () => {
  expect(await firstFrame({ devtool: "cheap-source-map", ...WITH_LOADER })).toContain("check.js:6:1");
  expect(await firstFrame({ devtool: "cheap-module-source-map", ...WITH_LOADER })).toContain("check.js:4:1");
  expect(await firstFrame({ devtool: "source-map", mode: "production", ...WITH_LOADER })).toContain(
    "check.js:4:1",
  );
});

test("eval names each module's script", async () => {
  expect(await firstFrame({ devtool: "eval", output: { devtoolNamespace: "shop" } })).toContain(
    "webpack://shop/./check.js",
  );
});

test("eval-source-map gives each script a map that fits it", async () => {
  const result = await build(FILES, { devtool: "eval-source-map" });
  const [, line, column] = /check\.js:(\d+):(\d+)/.exec(result.run())!.map(Number);
  const map = inlineMaps(result.read()).find(({ sources }) => sources[0].includes("check.js"));
  expect(new SourceMap(map).findEntry(line - 1, column - 1)).toMatchObject({
    originalLine: 3,
    originalColumn: 29,
  });
});

test("hidden writes the map and no comment; nosources leaves the text out", async () => {
  const result = await build(FILES, { devtool: "hidden-nosources-source-map" });
  const map = JSON.parse(result.read("main.js.map"));
  expect(result.read()).not.toContain("sourceMappingURL");
  expect(map.sources).toContain("webpack:///./check.js");
  expect(map.sourcesContent).toBeUndefined();
});

test("debugids puts one id in the file and its map, and the same one in every build", async () => {
  const result = await build(FILES, { devtool: "source-map-debugids" });
  const { debugId } = await mapOf({ devtool: "source-map-debugids" });
  expect(debugId).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(result.read()).toContain(`//# debugId=${debugId}\n`);
});

test("a minified map has the original names and text", async () => {
  const map = await mapOf({ mode: "production", devtool: "source-map" });
  expect(map.names).toContain("count");
  expect(map.sourcesContent[map.sources.indexOf("webpack:///./check.js")]).toBe(FILES["check.js"]);
});

test("the plugin places and names the map, and lists the sources to ignore", async () => {
  const plugin = new SourceMapDevToolPlugin({
    filename: "maps/[file].map",
    publicPath: "https://example.com/",
    moduleFilenameTemplate: "app:[resource-path]",
    ignoreList: /check/,
  });
  const result = await build(FILES, { plugins: [plugin] });
  const map = JSON.parse(result.read("maps/main.js.map"));
  expect(result.read()).toMatch(/sourceMappingURL=https:\/\/example\.com\/maps\/main\.js\.map$/);
  expect(map.ignoreList.map((index: number) => map.sources[index])).toEqual(["app:./check.js"]);
});

test("the eval plugin leaves out the modules that it is told to", async () => {
  const result = await build(FILES, { plugins: [new EvalSourceMapDevToolPlugin({ exclude: /check/ })] });
  expect(inlineMaps(result.read()).map(({ sourcesContent }) => sourcesContent[0])).toEqual([
    FILES["index.js"],
  ]);
});

test("an ES module library keeps its exports under eval", async () => {
  const result = await build(
    {
      "index.js": "export default 42;",
      "dist/use.mjs": 'import answer from "./main.mjs"; console.log(answer);',
    },
    {
      devtool: "eval",
      experiments: { outputModule: true },
      output: { module: true, library: { type: "module" } },
    },
  );
  expect(result.run("use.mjs")).toBe("42");
});

test("a source's name doesn't depend on the project's folder, whatever the module's type", async () => {
  const files = { "index.js": 'import "./strict.mjs";', "strict.mjs": "console.log(1);" };
  const config = { devtool: "eval-source-map" };
  expect((await build(files, config)).read()).toBe((await build(files, config)).read());
});
