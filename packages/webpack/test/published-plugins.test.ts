// Behaviour that the test suites of much used plugins and loaders rely on.
import * as path from "node:path";
import { build, project } from "@bundler/testing";

const webpack = require("@bundler/webpack");

function compilerOf(config = {}, files: Record<string, string> = { "index.js": "console.log(1);" }) {
  const context = project(files);
  const output = { path: path.join(context, "dist") };
  return webpack({ mode: "development", context, entry: "./index.js", output, ...config });
}

const runOf = (compiler) =>
  new Promise<any>((resolve, reject) =>
    compiler.run((error, stats) => (error ? reject(error) : resolve(stats.compilation))),
  );

describe("an asset that is imported and not used", () => {
  const files = { "index.js": `import "./robots.txt";`, "robots.txt": "User-agent: *" };
  const rule = { test: /\.txt$/, type: "asset/resource", generator: { filename: "[base]" } };

  test.each(["none", "development", "production"])("gets its file in mode %s", async (mode) => {
    expect((await build(files, { mode, module: { rules: [rule] } })).read("robots.txt")).toBe(
      "User-agent: *",
    );
  });

  test.each([
    ["futureDefaults", { experiments: { futureDefaults: true }, module: { rules: [rule] } }],
    ["sideEffects: false", { module: { rules: [{ ...rule, sideEffects: false }] } }],
    ["a data URL", { module: { rules: [{ test: /\.txt$/, type: "asset" }] } }],
  ])("is dropped with %s", async (_, config) => {
    const result = await build(files, { mode: "production", ...config });
    expect([result.files, result.read()]).toEqual([["main.js"], ""]);
  });
});

test("a compiler and its children know when the build began to read", async () => {
  const before = Date.now();
  const { compiler } = await runOf(compilerOf());
  expect(compiler.fsStartTime).toBeGreaterThanOrEqual(before);
  expect(compiler.currentCompilation.createChildCompiler("child").fsStartTime).toBe(compiler.fsStartTime);
});

test("an entry with dependOn numbers its modules from the last, and runs them from the first", async () => {
  const files = { "a.js": "console.log('a');", "b.js": "console.log('b');", "base.js": "" };
  const entry = { app: { import: ["./a.js", "./b.js"], dependOn: "base" }, base: "./base.js" };
  const { compilation, run } = await build(files, { entry });
  const indexOf = (name) =>
    compilation.entrypoints
      .get("app")
      .getModulePostOrderIndex([...compilation.modules].find(({ resource }) => resource?.endsWith(name)));
  expect([indexOf("a.js"), indexOf("b.js"), run("app.js")]).toEqual([1, 0, "a\nb"]);
});

test("a module that sets its id to the empty string gets none", () => {
  const module = new webpack.Module("note");
  module.id = "";
  expect(module.needId).toBe(false);
});

test("a template that a loader turns into a script adds no steps for pages", async () => {
  const files = { "text.js": "module.exports = () => '1;';", "shell.html": "<p>" };
  const { compilation } = await build(files, { entry: "./text.js!./shell.html", target: "web" });
  expect(compilation.hooks.processAssets.taps.map(({ name }) => name)).not.toContain("HtmlModulesPlugin");
});

test.each(["memory", "filesystem"])(
  "a second run with a %s cache writes a plugin's renewed assets alone",
  async (type) => {
    const compiler = compilerOf({
      cache: type === "memory" ? { type } : { type, cacheDirectory: project() },
    });
    const { RawSource } = webpack.sources;
    const kept = new RawSource("same");
    compiler.hooks.thisCompilation.tap("Notes", (compilation) => {
      compilation.emitAsset("kept.txt", kept);
      compilation.emitAsset("new.txt", new RawSource("same"));
      compilation.emitAsset("immutable.txt", new RawSource("same"), { immutable: true });
    });
    await runOf(compiler);
    expect([...(await runOf(compiler)).emittedAssets]).toEqual(["new.txt"]);
    await new Promise((resolve) => compiler.close(resolve));
  },
);

test.each([
  ["done", ["closed", "free", "handler"]],
  ["make", ["running", "closed"]],
])("a watcher that is closed during %s", async (hook, expected) => {
  const compiler = compilerOf();
  const events: string[] = [];
  await new Promise<void>((resolve) => {
    const note = (event) => events.push(event) === expected.length && resolve();
    compiler.hooks[hook].tap("Close", () => {
      watching.close(() => note("closed"));
      note(compiler.running ? "running" : "free");
    });
    if (hook === "make") compiler.hooks.done.tap("Late", () => void note("done"));
    const watching = compiler.watch({}, () => note("handler"));
  });
  expect(events).toEqual(expected);
});

test("a sheet that is imported with the attribute css is left to the loaders that a rule gives it", async () => {
  const files = {
    "index.js": `import sheet from "./a.scss" with { type: "css" }; console.log(sheet);`,
    "a.scss": "",
    "loader.js": `module.exports = () => "export default 'loaded';";`,
  };
  const module = { rules: [{ test: /\.scss$/, loader: "./loader.js" }] };
  expect((await build(files, { module })).run()).toBe("loaded");
});

test("a plugin's source map is written where there is no structuredClone, as in Jest 27", async () => {
  const map = { version: 3, sources: ["first.js"], sourcesContent: ["1"], names: [], mappings: "AAAA" };
  const plugin = (compiler) =>
    compiler.hooks.thisCompilation.tap("Replace", (compilation) =>
      compilation.hooks.processAssets.tap("Replace", () =>
        compilation.updateAsset("main.js", new webpack.sources.SourceMapSource("1", "main.js", map)),
      ),
    );
  const { structuredClone } = globalThis;
  Object.assign(globalThis, { structuredClone: undefined });
  try {
    const { read } = await build({ "index.js": "" }, { devtool: "source-map", plugins: [plugin] });
    expect(JSON.parse(read("main.js.map")).mappings).toBe("AAAA");
  } finally {
    Object.assign(globalThis, { structuredClone });
  }
});

test("a script that a loader emits gets a source map only if the loader gives one", async () => {
  const loader = `module.exports = function (source) {
    this.emitFile("plain.js", "1");
    this.emitFile("mapped.js", "1", { version: 3, sources: ["a.js"], names: [], mappings: "AAAA" });
    return source;
  };`;
  const { files, read } = await build(
    { "index.js": "f()", "loader.js": loader },
    { entry: "./loader.js!./index.js", devtool: "source-map" },
  );
  expect([files.filter((file) => file.endsWith(".map")), read("plain.js")]).toEqual([
    ["main.js.map", "mapped.js.map"],
    "1",
  ]);
});
