import * as fs from "node:fs";
import * as path from "node:path";
import { build, project } from "@bundler/testing";

const webpack = require("@bundler/webpack");

const LAZY = { "index.js": 'import("./lazy.js");', "lazy.js": 'console.log("lazy");' };
const LOCALES = {
  "index.js": 'console.log(require.context("./locale", true, /\\.js$/).keys().join());',
  "locale/de.js": "",
  "locale/en.js": "",
  "locale/old/la.js": "",
};

describe("BannerPlugin", () => {
  test("fills in placeholders, and keeps the banner a comment", async () => {
    const result = await build(LAZY, {
      plugins: [new webpack.BannerPlugin({ banner: "[name] */ x", entryOnly: true })],
    });
    expect(result.read()).toMatch(/^\/\*! main \* \/ x \*\/\n/);
    expect(result.read("lazy_js.js")).not.toContain("* / x");
    expect(result.run()).toBe("lazy");
  });

  test("adds raw code as a footer to the files that match", async () => {
    const plugin = new webpack.BannerPlugin({
      banner: ({ filename }) => `console.log("${filename}");`,
      raw: true,
      footer: true,
      test: /lazy/,
    });
    expect((await build(LAZY, { plugins: [plugin] })).run()).toBe("lazy_js.js\nlazy");
  });

  test("names a mistyped option", () => {
    expect(() => new webpack.BannerPlugin({ banner: "", fotter: true })).toThrow('Did you mean "footer"?');
    expect(() => new webpack.BannerPlugin({})).toThrow('"banner" must be of type string or function');
  });
});

test.each([
  ["ContextExclusionPlugin leaves out files", new webpack.ContextExclusionPlugin(/de\.js|old/), "./en.js"],
  [
    "ContextReplacementPlugin changes the pattern",
    new webpack.ContextReplacementPlugin(/locale$/, /de\.js/),
    "./de.js",
  ],
  [
    "ContextReplacementPlugin changes the depth",
    new webpack.ContextReplacementPlugin(/locale$/, false),
    "./de.js,./en.js",
  ],
  [
    "ContextReplacementPlugin changes the folder",
    new webpack.ContextReplacementPlugin(/locale$/, "./locale/old"),
    "./la.js",
  ],
])("%s", async (_, plugin, keys) => {
  expect((await build(LOCALES, { plugins: [plugin] })).run()).toBe(keys);
});

test("ContextReplacementPlugin lists a context's modules outright", async () => {
  const context = project(LOCALES);
  const plugin = new webpack.ContextReplacementPlugin(/locale$/, path.join(context, "locale"), {
    german: "./de.js",
  });
  expect((await build(context, { plugins: [plugin] })).run()).toBe("german");
});

test("IgnorePlugin makes a request fail at run time", async () => {
  const files = {
    "index.js": 'try { require("./big.js"); } catch (error) { console.log(error.code); }',
    "big.js": "BIG",
  };
  const result = await build(files, { plugins: [new webpack.IgnorePlugin({ resourceRegExp: /big/ })] });
  expect(result.run()).toBe("MODULE_NOT_FOUND");
  expect(result.read()).not.toContain("BIG");
});

test("NormalModuleReplacementPlugin swaps a request, or the file that it resolves to", async () => {
  const files = {
    "index.js": 'require("./a"); require("./c");',
    "b.js": 'console.log("b");',
    "c.js": "",
    "d.js": 'console.log("d");',
  };
  const plugins = [
    new webpack.NormalModuleReplacementPlugin(/^\.\/a$/, "./b"),
    new webpack.NormalModuleReplacementPlugin(/c\.js$/, "./d.js"),
  ];
  expect((await build(files, { plugins })).run()).toBe("b\nd");
});

test("EnvironmentPlugin uses defaults, and reports a variable that has none", async () => {
  const files = { "index.js": "console.log(process.env.BUNDLER_TEST_UNSET);" };
  expect(
    (await build(files, { plugins: [new webpack.EnvironmentPlugin({ BUNDLER_TEST_UNSET: "x" })] })).run(),
  ).toBe("x");
  const { errors } = await build(files, { plugins: [new webpack.EnvironmentPlugin("BUNDLER_TEST_UNSET")] });
  expect(errors).toMatchObject([{ code: "missing-env-variable" }]);
});

test("LoaderOptionsPlugin sets properties for the modules that match", async () => {
  const files = {
    "index.js": 'require("./loader!./a"); require("./loader!./b");',
    "a.js": "",
    "b.js": "",
    "loader.js": "module.exports = function () { return `console.log(${this.debug})`; };",
  };
  expect(
    (
      await build(files, { plugins: [new webpack.LoaderOptionsPlugin({ test: /a\.js$/, debug: true })] })
    ).run(),
  ).toBe("true\nundefined");
});

test("NoEmitOnErrorsPlugin writes nothing for a build with errors", async () => {
  const { outputPath } = await build(
    { "index.js": 'require("./absent");' },
    { plugins: [new webpack.NoEmitOnErrorsPlugin()] },
  );
  expect(fs.existsSync(path.join(outputPath, "main.js"))).toBe(false);
});

test("ignoreWarnings drops the warnings that match", async () => {
  const plugin = ({ hooks }) =>
    hooks.make.tap("Test", ({ warnings }) => void warnings.push(new Error("noise"), new Error("news")));
  expect(
    (await build({ "index.js": "" }, { plugins: [plugin], ignoreWarnings: [/noise/] })).warnings,
  ).toEqual([new Error("news")]);
});

test("PrefetchPlugin builds a module without bundling it", async () => {
  const result = await build(
    { "index.js": "", "early.js": "EARLY" },
    { plugins: [new webpack.PrefetchPlugin("./early.js")] },
  );
  expect([...result.compilation.modules].map((module) => module.rawRequest)).toContain("./early.js");
  expect(result.read()).not.toContain("EARLY");
});

test("ManifestPlugin maps stable names to hashed files", async () => {
  const output = { filename: "[name].[contenthash].js", publicPath: "/app/" };
  const { read, files } = await build(
    { "index.js": "" },
    { output, plugins: [new webpack.ManifestPlugin()] },
  );
  expect(JSON.parse(read("manifest.json"))).toEqual({
    entrypoints: { main: { imports: ["main.js"] } },
    assets: { "main.js": { file: `/app/${files[0]}` } },
  });
});

test("ProgressPlugin rises from 0 to 1, with what plugins report", async () => {
  const reports: [number, ...string[]][] = [];
  const reporting = (compiler) =>
    compiler.hooks.emit.tap("Uploader", () => webpack.ProgressPlugin.getReporter(compiler)(0.5, "half"));
  await build(LAZY, {
    plugins: [new webpack.ProgressPlugin((...report) => reports.push(report)), reporting],
  });
  const percentages = reports.map(([percentage]) => percentage);
  expect(percentages).toEqual(percentages.toSorted((a, b) => a - b));
  expect([percentages[0], percentages.at(-1)]).toEqual([0, 1]);
  expect(reports).toContainEqual([0.95, "emitting", "emit", "Uploader", "half"]);
});

test("VirtualUrlPlugin serves modules from functions, and suggests a near name", async () => {
  const plugins = [
    new webpack.experiments.schemes.VirtualUrlPlugin({
      routes: async () => "export default 7;",
      data: { type: ".json", source: () => "[8]" },
    }),
  ];
  const files = {
    "index.js": 'import a from "virtual:routes"; import b from "virtual:data"; console.log(a, b[0]);',
  };
  expect((await build(files, { plugins })).run()).toBe("7 8");
  expect((await build({ "index.js": 'import "virtual:route";' }, { plugins })).errors).toMatchObject([
    { hint: 'Did you mean "virtual:routes"?' },
  ]);
});

test("ProfilingPlugin writes a trace with a CPU profile", async () => {
  const outputPath = path.join(project(), "trace/events.json");
  await build(LAZY, { plugins: [new webpack.debug.ProfilingPlugin({ outputPath })] });
  const events = JSON.parse(fs.readFileSync(outputPath, "utf8"));
  expect(events.at(-1).args.data.cpuProfile.nodes.length).toBeGreaterThan(0);
});

test("WatchIgnorePlugin keeps its paths from the watcher", () => {
  const watch = jest.fn(() => ({}));
  const replace = (compiler) => (compiler.watchFileSystem = { watch });
  const compiler = webpack({
    plugins: [replace, new webpack.WatchIgnorePlugin({ paths: [/\.log$/, "/tmp"] })],
  });
  compiler.watchFileSystem.watch(["/a.js", "/a.log"], ["/tmp/x", "/src"], [], 0, {}, () => {});
  expect(watch.mock.calls[0].slice(0, 2)).toEqual([["/a.js"], ["/src"]]);
});
