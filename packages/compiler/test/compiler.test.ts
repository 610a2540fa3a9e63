import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";
import { build, project, run } from "@bundler/testing";

const webpack = require("@bundler/webpack");
const { RawSource } = webpack.sources;

const FILES = { "index.js": 'console.log(require("./a.js"));', "a.js": "module.exports = 1;" };
const configOf = (context, extra = {}) => ({
  mode: "development",
  devtool: false,
  target: "node",
  context,
  entry: "./index.js",
  output: { path: path.join(context, "dist") },
  ...extra,
});
const runOnce = (compiler) => promisify(compiler.run.bind(compiler))();
const onCompilation = (tap) => (compiler) => compiler.hooks.thisCompilation.tap("Test", tap);

describe("hooks", () => {
  /** The names of the hooks of a set, in the order in which each first fires. */
  function record(hooks, fired: Set<string>) {
    for (const [name, hook] of Object.entries<any>(hooks))
      if (hook.callAsync) hook.tap("Record", () => void fired.add(name));
  }

  test("the compiler's fire in webpack's order", async () => {
    const fired = new Set<string>();
    await build(FILES, { plugins: [(compiler) => record(compiler.hooks, fired)] });
    fired.delete("infrastructureLog");
    fired.delete("afterDone");
    expect([...fired].join(" ")).toBe(
      "environment afterEnvironment validate entryOption afterPlugins afterResolvers initialize beforeRun run readRecords " +
        "normalModuleFactory contextModuleFactory beforeCompile compile thisCompilation compilation make finishMake " +
        "afterCompile shouldEmit emit assetEmitted afterEmit emitRecords done shutdown",
    );
  });

  test("the compilation's fire in webpack's order", async () => {
    const fired = new Set<string>();
    await build(FILES, { plugins: [onCompilation((compilation) => record(compilation.hooks, fired))] });
    const expected = `addEntry buildModule succeedModule succeedEntry finishModules seal optimizeDependencies
      afterOptimizeDependencies beforeChunks afterChunks optimize optimizeModules afterOptimizeModules optimizeChunks
      afterOptimizeChunks optimizeTree afterOptimizeTree optimizeChunkModules afterOptimizeChunkModules shouldRecord
      reviveModules beforeModuleIds moduleIds optimizeModuleIds afterOptimizeModuleIds reviveChunks beforeChunkIds chunkIds
      optimizeChunkIds afterOptimizeChunkIds recordModules recordChunks optimizeCodeGeneration beforeModuleHash
      afterModuleHash beforeCodeGeneration afterCodeGeneration beforeRuntimeRequirements afterRuntimeRequirements beforeHash
      chunkHash fullHash afterHash recordHash beforeModuleAssets shouldGenerateChunkAssets beforeChunkAssets
      renderManifest chunkAsset processAssets afterProcessAssets record needAdditionalSeal afterSeal needAdditionalPass`.split(
      /\s+/,
    );
    expect([...fired].filter((name) => expected.includes(name))).toEqual(expected);
  });

  test("processAssets runs by stage, and shows later assets to the taps that ask", async () => {
    const seen: string[] = [];
    const plugin = onCompilation((compilation) => {
      const { processAssets } = compilation.hooks;
      processAssets.tap({ name: "Late", stage: 500 }, () =>
        compilation.emitAsset("late.txt", new RawSource("")),
      );
      processAssets.tap({ name: "Early", stage: 100, additionalAssets: true }, (assets) =>
        seen.push(...Object.keys(assets)),
      );
    });
    await build(FILES, { plugins: [plugin] });
    expect(seen).toEqual(["main.js", "late.txt"]);
  });

  test("needAdditionalPass builds again", async () => {
    let passes = 0;
    await build(FILES, {
      plugins: [onCompilation(({ hooks }) => hooks.needAdditionalPass.tap("Test", () => ++passes < 3))],
    });
    expect(passes).toBe(3);
  });

  test("shouldEmit can keep the files from being written", async () => {
    const { outputPath } = await build(FILES, {
      plugins: [({ hooks }) => hooks.shouldEmit.tap("Test", () => false)],
    });
    expect(fs.existsSync(path.join(outputPath, "main.js"))).toBe(false);
  });
});

describe("a plugin at fault", () => {
  test("is named, with its hook, by the error that it throws", async () => {
    const plugin = onCompilation(({ hooks }) =>
      hooks.processAssets.tapPromise("Careless", () => Promise.reject(new Error("Oops"))),
    );
    await expect(build(FILES, { plugins: [plugin] })).rejects.toThrow(
      /^Oops\n.*plugin Careless, in the hook .*processAssets/,
    );
  });

  test.each(["environment", "succeedEntry", "seal", "afterEmit"])(
    "ends the build when it throws in %s",
    async (name) => {
      const tap = ({ hooks }) =>
        hooks[name]?.tap("Careless", () => {
          throw new Error("Oops");
        });
      await expect(build(FILES, { plugins: [tap, onCompilation(tap)] })).rejects.toThrow(
        new RegExp(`plugin Careless, in the hook \\w+\\.${name}`),
      );
    },
  );

  test("is named when it throws while a module is parsed", async () => {
    const plugin = onCompilation((_, { normalModuleFactory }) =>
      normalModuleFactory.hooks.parser.for("javascript/auto").tap("Test", ({ hooks }) =>
        hooks.program.tap("Nosy", () => {
          throw new Error("Oops");
        }),
      ),
    );
    const { stats } = await build(FILES, { plugins: [plugin] });
    expect(stats.toString("errors-only")).toMatch(/index\.js[^]*Oops[^]*plugin Nosy, in the hook .*program/);
  });

  /** A stall shows only when a process has nothing left to do. */
  function stallOf(config: string) {
    const context = project({
      ...FILES,
      "mute-loader.js": "module.exports = function () { this.async(); };",
    });
    const facade = JSON.stringify(path.join(__dirname, "../../webpack"));
    const code = `require(${facade})({ entry: "./index.js", ${config} }, (error) => console.log(error.message))`;
    return execFileSync(process.execPath, ["-e", code], { cwd: context, encoding: "utf8" });
  }

  test("is named when it never calls back", () => {
    expect(stallOf('plugins: [(c) => c.hooks.emit.tapAsync("Mute", () => {})]')).toContain(
      "waiting for Mute in compiler.emit",
    );
  });

  test("a loader that never calls back is named", () => {
    expect(stallOf('module: { rules: [{ test: /a\\.js$/, loader: "./mute-loader.js" }] }')).toMatch(
      /waiting for .*mute-loader\.js.*a\.js/,
    );
  });
});

describe("entries", () => {
  const files = {
    "a.js": 'console.log("a");',
    "b.js": 'console.log("b");',
    "shared.js": "exports.n = 0;",
    "use.js": 'console.log(++require("./shared.js").n);',
  };

  test("an array runs in order", async () => {
    expect((await build(files, { entry: ["./b.js", "./a.js"] })).run()).toBe("b\na");
  });

  test("a function is asked at the start of the build", async () => {
    const result = await build(files, {
      entry: async () => ({ one: "./a.js", two: { import: "./b.js", filename: "2.js" } }),
    });
    expect(result.files).toEqual(["2.js", "one.js"]);
    expect(result.run("2.js")).toBe("b");
  });

  test("dependOn leaves out what the other entry has", async () => {
    const result = await build(files, {
      entry: { shared: "./shared.js", use: { import: "./use.js", dependOn: "shared" } },
    });
    expect(result.read("use.js")).not.toContain("exports.n = 0");
    expect(result.run("use.js")).toBe("1");
  });

  test("an EntryPlugin without a name goes before every entry", async () => {
    const plugin = (compiler) =>
      new webpack.EntryPlugin(compiler.context, "./b.js", { name: undefined }).apply(compiler);
    expect((await build(files, { entry: "./a.js", plugins: [plugin] })).run()).toBe("b\na");
  });

  test("addInclude puts a module in a chunk without running it", async () => {
    const plugin = (compiler) =>
      compiler.hooks.finishMake.tapAsync("Test", (compilation, done) =>
        compilation.addInclude(
          compiler.context,
          webpack.EntryPlugin.createDependency("./b.js", {}),
          { name: "main" },
          (error) => done(error),
        ),
      );
    const result = await build(files, { entry: "./a.js", plugins: [plugin] });
    expect(result.read()).toContain('console.log("b")');
    expect(result.run()).toBe("a");
  });

  test("two values for one option of an entry are refused", async () => {
    const plugin = (compiler) =>
      new webpack.EntryPlugin(compiler.context, "./b.js", { name: "main", filename: "y.js" }).apply(compiler);
    const entry = { main: { import: "./a.js", filename: "x.js" } };
    await expect(build(files, { entry, plugins: [plugin] })).rejects.toThrow('two values for "filename"');
  });
});

describe("modules, for plugins", () => {
  const moduleNamed = (compilation, name) =>
    [...compilation.modules].find((module) => module.resource?.endsWith(name));

  test("executeModule gives a module's exports and inputs", async () => {
    let result;
    const plugin = (compiler) =>
      compiler.hooks.finishMake.tapPromise("Test", async (compilation) => {
        result = await promisify(compilation.executeModule.bind(compilation))(
          moduleNamed(compilation, "sum.js"),
          {},
        );
      });
    const files = {
      "index.js": 'import { sum } from "./sum.js"; console.log(sum);',
      "sum.js": 'import a from "./a.js"; export const sum = a + 1;',
      "a.js": FILES["a.js"],
    };
    const built = await build(files, { plugins: [plugin] });
    expect(result.exports.sum).toBe(2);
    expect([...result.fileDependencies].map((file) => path.basename(file)).sort()).toEqual([
      "a.js",
      "sum.js",
    ]);
    expect(built.run()).toBe("2");
  });

  test("importModule gives URLs in a build of ES modules", async () => {
    const files = {
      "index.js": 'import url from "./loader.js!./url.js"; console.log(url);',
      "url.js": 'export default new URL("./a.txt", import.meta.url).href;',
      "a.txt": "",
      "loader.js": `exports.pitch = async function (request) {
        const { default: url } = await this.importModule(request, { baseUri: "app://host/" });
        return "export default " + JSON.stringify(url);
      };`,
    };
    const output = { module: true, publicPath: "auto", assetModuleFilename: "[name][ext]" };
    expect((await build(files, { output })).run("main.mjs")).toBe("app://host/a.txt");
  });

  test("rebuildModule follows the module's new requests", async () => {
    const plugin = onCompilation((compilation) =>
      compilation.hooks.finishModules.tapAsync("Test", (_, done) => {
        const module = moduleNamed(compilation, "a.js");
        fs.writeFileSync(module.resource, 'module.exports = require("./b.js");');
        compilation.rebuildModule(module, (error) => done(error));
      }),
    );
    expect((await build({ ...FILES, "b.js": "module.exports = 2;" }, { plugins: [plugin] })).run()).toBe("2");
  });

  test("a tap on beforeLoaders can add inputs to a module that has no loader", async () => {
    const plugin = onCompilation((compilation) =>
      webpack.NormalModule.getCompilationHooks(compilation).beforeLoaders.tap("Test", (_, module, loader) => {
        loader.addDependency(`${module.resource}.meta`);
        loader.cacheable(false);
      }),
    );
    const { compilation, context } = await build(FILES, { plugins: [plugin] });
    expect([...compilation.fileDependencies]).toContain(path.join(context, "a.js.meta"));
    expect(moduleNamed(compilation, "a.js").buildInfo.cacheable).toBe(false);
  });

  test("a loader's relative inputs are resolved, with a warning", async () => {
    const loader =
      'module.exports = function (code) { this.addDependency("x.txt"); this.addDependency("d/*.txt"); return code; };';
    const { compilation, context, warnings } = await build(
      { ...FILES, "loader.js": loader },
      { entry: "./loader.js!./a.js" },
    );
    expect([...compilation.fileDependencies]).toContain(path.join(context, "x.txt"));
    expect([...compilation.contextDependencies]).toContain(path.join(context, "d"));
    expect(warnings).toMatchObject([{ code: "relative-dependency" }]);
  });
});

describe("assets", () => {
  const withAssets = (edit) =>
    build(FILES, {
      devtool: "source-map",
      plugins: [
        onCompilation((compilation) =>
          compilation.hooks.afterProcessAssets.tap("Test", () => edit(compilation)),
        ),
      ],
    });

  test("renaming one updates its chunk and the assets related to it", async () => {
    const { compilation } = await withAssets((c) => c.renameAsset("main.js.map", "other.map"));
    expect(compilation.getAsset("main.js").info.related.sourceMap).toBe("other.map");
    expect([...compilation.namedChunks.get("main").auxiliaryFiles]).toEqual(["other.map"]);
  });

  test("deleting one deletes those made from it", async () => {
    expect((await withAssets((c) => c.deleteAsset("main.js"))).files).toEqual([]);
  });

  test("two that minify to the same text keep their own source maps", async () => {
    const files = { "a.js": 'console.log("hello");', "b.js": 'console.log("hel" + "lo");' };
    const output = { filename: "[contenthash].js" };
    const result = await build(files, {
      mode: "production",
      devtool: "source-map",
      entry: { a: "./a.js", b: "./b.js" },
      output,
    });
    expect(result.errors).toEqual([]);
    expect(result.files.filter((file) => file.endsWith(".map"))).toHaveLength(2);
  });

  test("two with one name conflict only if they differ", async () => {
    const { errors } = await withAssets((c) =>
      ["1", "1", "2"].forEach((text) => c.emitAsset("x.txt", new RawSource(text))),
    );
    expect(errors).toMatchObject([{ code: "asset-conflict" }]);
  });
});

describe("a child compiler", () => {
  const withChild = (request, seen: string[] = []) => ({
    plugins: [
      (compiler) => {
        compiler.hooks.compilation.tap("Test", ({ name }) => seen.push(`compilation ${name}`));
        compiler.hooks.thisCompilation.tap("Test", ({ name }) => seen.push(`thisCompilation ${name}`));
        compiler.hooks.make.tapAsync("Test", (compilation, done) => {
          const plugins = [
            new webpack.EntryPlugin(compiler.context, request, { name: "child" }),
            new webpack.node.NodeTemplatePlugin(),
          ];
          compilation
            .createChildCompiler("kid", { filename: "kid-[name].js" }, plugins)
            .runAsChild((error) => done(error));
        });
      },
    ],
  });

  test("inherits compilation taps, and hands its assets and inputs to its parent", async () => {
    const seen: string[] = [];
    const result = await build(
      { ...FILES, "kid.js": 'import("./a.js").then((a) => console.log(a.default));' },
      withChild("./kid.js", seen),
    );
    expect(seen).toEqual(["thisCompilation undefined", "compilation undefined", "compilation kid"]);
    expect(result.run("kid-child.js")).toBe("1");
    expect([...result.compilation.fileDependencies]).toContain(path.join(result.context, "kid.js"));
  });

  test("fails its parent's build", async () => {
    const { stats } = await build(FILES, withChild("./absent.js"));
    expect(stats.hasErrors()).toBe(true);
    expect(stats.toString("errors-only")).toContain("in the child compilation kid");
  });
});

describe("a MultiCompiler", () => {
  test("builds a config after those that it depends on", async () => {
    const context = project({ ...FILES, "second.js": 'require("./dist/first.js");' });
    const output = (filename) => ({ path: path.join(context, "dist"), filename });
    const stats = await runOnce(
      webpack([
        configOf(context, {
          name: "second",
          dependencies: ["first"],
          entry: "./second.js",
          output: output("second.js"),
        }),
        configOf(context, { name: "first", output: output("first.js") }),
      ]),
    );
    expect(stats.toJson("errors-only").children).toMatchObject([
      { name: "second", errors: [] },
      { name: "first" },
    ]);
    expect(run(path.join(context, "dist/second.js"))).toBe("1");
  });

  test("warns of two configs with one disk cache", async () => {
    const configs = [project(FILES), project(FILES)].map((context) =>
      configOf(context, { cache: { type: "filesystem", name: "same", cacheDirectory: context } }),
    );
    const stats: any = await promisify(webpack)(configs);
    expect(stats.toJson("errors-warnings").warnings).toMatchObject([{ code: "shared-cache-name" }]);
  });

  test("keeps to its parallelism", async () => {
    const events: string[] = [];
    const plugin = ({ hooks }) =>
      ["run", "done"].forEach((name) => hooks[name].tap("Test", () => void events.push(name)));
    const configs = [1, 2].map(() => configOf(project(FILES), { plugins: [plugin] }));
    await runOnce(webpack(Object.assign(configs, { parallelism: 1 })));
    expect(events).toEqual(["run", "done", "run", "done"]);
  });

  test.each([
    [["b"], ["a"], "in a circle: a → b → a"],
    [["c"], [], 'depends on "c"'],
  ])("refuses the dependencies %j and %j", async (ofA, ofB, message) => {
    const compiler = webpack([
      { name: "a", dependencies: ofA },
      { name: "b", dependencies: ofB },
    ]);
    await expect(runOnce(compiler)).rejects.toThrow(message);
  });
});

describe("the compiler", () => {
  test("refuses a second run while one is going on", async () => {
    const compiler = webpack(configOf(project(FILES)));
    const first = runOnce(compiler);
    await expect(runOnce(compiler)).rejects.toMatchObject({ name: "ConcurrentCompilationError" });
    expect((await first).hasErrors()).toBe(false);
  });

  test("reads and writes through injected file systems alone", async () => {
    const [real, written] = [project(FILES), new Map()];
    const context = path.resolve("/virtual");
    const redirect =
      (name) =>
      (file, ...rest) =>
        fs[name](file.replace(context, real), ...rest);
    const compiler = webpack(configOf(context));
    compiler.inputFileSystem = Object.fromEntries(
      ["readFile", "stat", "lstat", "readdir", "readlink"].map((name) => [name, redirect(name)]),
    );
    compiler.outputFileSystem = {
      mkdir: (_folder, done) => done(null),
      stat: (_file, done) => done(new Error("absent")),
      writeFile: (file, content, done) => done(void written.set(file, String(content))),
    };
    expect((await runOnce(compiler)).compilation.errors).toEqual([]);
    expect(written.get(path.join(context, "dist/main.js"))).toContain("module.exports = 1;");
    expect(fs.existsSync(context)).toBe(false);
  });

  test("checks a plugin's options against its schema, unless validation is off", () => {
    const schema = { type: "object", properties: { size: { type: "number" } } };
    expect(() => webpack({}).validate(() => schema, { size: "big" }, { name: "Sizer" })).toThrow(
      /Sizer[^]*size should be a number/,
    );
    expect(() => webpack({ validate: false }).validate(schema, { size: "big" })).not.toThrow();
  });

  test("logs at the level that is asked for, and everything from the loggers being debugged", () => {
    let text = "";
    const stream = { write: (chunk) => (text += chunk) };
    const compiler = webpack({
      infrastructureLogging: { level: "warn", debug: "Loud", stream, colors: false },
    });
    for (const name of ["Quiet", "Loud"])
      for (const type of ["warn", "debug"]) compiler.getInfrastructureLogger(name)[type](type);
    expect(text).toBe("<w> [Quiet] warn\n<w> [Loud] warn\n    [Loud] debug\n");
  });
});
