import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as path from "node:path";
import { build, project, write } from "@bundler/testing";

const webpack = require("@bundler/webpack");

const APP = {
  "index.js": `import { word } from "./word"; import text from "./note.txt"; import data from "./data.json";
    import("./lazy.js").then((lazy) => console.log(word, text, data.n, lazy.default));`,
  "word.js": 'export const word = "one";',
  "note.txt": "note",
  "extra.txt": "+",
  "data.json": '{ "n": 1 }',
  "lazy.js": 'module.exports = "lazy";',
  "loader.js": `module.exports = function (text) {
    const extra = require("path").join(this.context, "extra.txt");
    this.addDependency(extra);
    this.emitFile("emitted.txt", text);
    const { suffix = "" } = this.getOptions();
    return "export default " + JSON.stringify(text + require("fs").readFileSync(extra) + suffix);
  };`,
};

async function cached(root, config: any = {}, loaderOptions = {}) {
  const result = await build(root, {
    module: { rules: [{ test: /note\.txt$/, loader: "./loader.js", options: loaderOptions }] },
    ...config,
    cache: config.cache !== false && {
      type: "filesystem",
      cacheDirectory: path.join(root, "cache"),
      ...config.cache,
    },
  });
  const { compilation } = result;
  const misses = compilation.compiler.moduleStore?.reportOf(compilation).misses ?? [];
  const built = Object.fromEntries(
    [...misses].map(([module, { text }]) => [path.basename(module.resource), text]),
  );
  return {
    ...result,
    built,
    contents: Object.fromEntries(result.files.map((file) => [file, result.read(file)])),
  };
}

test.each([
  ["development", false],
  ["development", "eval-source-map"],
  ["production", "source-map"],
])("a second %s build with devtool %s builds nothing, and writes the same files", async (mode, devtool) => {
  const root = project(APP);
  const first = await cached(root, { mode, devtool });
  fs.rmSync(first.outputPath, { recursive: true });
  const second = await cached(root, { mode, devtool });
  expect(second.built).toEqual({});
  expect(second.contents).toEqual(first.contents);
  expect([second.run(), second.read("emitted.txt")]).toEqual(["one note+ 1 lazy", "note"]);
});

test("each miss has its reason", async () => {
  const root = project(APP);
  expect((await cached(root)).built["word.js"]).toBe("there was no cache yet");
  write(root, { "word.js": 'export const word = "two";', "extra.txt": "-" });
  const edited = await cached(root);
  expect(edited.built).toEqual({ "word.js": "./word.js changed", "note.txt": "./extra.txt changed" });
  expect(edited.run()).toBe("two note- 1 lazy");
  expect(edited.stats.toString({ all: false, logging: "log" })).toContain("./note.txt: ./extra.txt changed");

  const configured = await cached(root, {}, { suffix: "!" });
  expect(configured.built).toEqual({ "note.txt": "the options of its loaders, parser or generator changed" });
  expect(configured.run()).toBe("two note-! 1 lazy");

  fs.appendFileSync(path.join(root, "loader.js"), "\n");
  expect((await cached(root)).built["word.js"]).toBe("the build dependency ./loader.js changed");
  expect((await cached(root, { cache: { version: "2" } })).built["word.js"]).toBe("`cache.version` changed");
});

test.each([
  ["URL", (n: number) => new URL(`file:///${n}`)],
  ["Date", (n: number) => new Date(n * 1e9)],
  ["Buffer", (n: number) => Buffer.from([48 + n])],
  ["instance", (n: number) => Object.assign(new (class Word {})(), { n })],
])("a loader option that is a %s is compared by its state", async (_, make) => {
  const root = project(APP);
  await cached(root, {}, { suffix: make(1) });
  expect((await cached(root, {}, { suffix: make(1) })).built).toEqual({});
  expect(Object.keys((await cached(root, {}, { suffix: make(2) })).built)).toEqual(["note.txt"]);
});

test("a loader option whose state can't be read is a miss", async () => {
  const root = project(APP);
  await cached(root, {}, { seen: new WeakSet() });
  expect((await cached(root, {}, { seen: new WeakSet() })).built).toEqual({
    "note.txt": "an option of its loaders is a WeakSet, whose state can't be compared",
  });
});

test("a nearer copy of a loader's dependency empties the cache", async () => {
  const manifest = (name: string, more = {}) => JSON.stringify({ name, version: "1.0.0", ...more });
  const root = project({
    "index.js": "",
    "node_modules/outer/package.json": manifest("outer", { dependencies: { inner: "*" } }),
    "node_modules/outer/index.js": "module.exports = (text) => text;",
    "node_modules/inner/package.json": manifest("inner"),
  });
  const config = { module: { rules: [{ test: /index\.js$/, loader: "outer" }] } };
  await cached(root, config);
  write(root, {
    "node_modules/outer/node_modules/inner/package.json": manifest("inner", { version: "2.0.0" }),
  });
  expect((await cached(root, config)).built["index.js"]).toMatch(
    /build dependency .*outer.node_modules.inner/,
  );
});

test("a new file that shadows another is found", async () => {
  const root = project({
    "index.js": 'console.log(require("./x"))',
    "x/index.js": 'module.exports = "folder"',
  });
  await cached(root);
  write(root, { "x.js": 'module.exports = "file"' });
  expect((await cached(root)).run()).toBe("file");
});

test("a changed definition rebuilds only the modules that read it, also through another", async () => {
  const root = project({
    "index.js": 'require("./a"); require("./b")',
    "a.js": "if (LABEL > 1) console.log('new')",
    "b.js": "",
  });
  const withBuild = (number) =>
    cached(root, {
      plugins: [new webpack.DefinePlugin({ LABEL: "NUMBER", NUMBER: number })],
    });
  await withBuild(1);
  const second = await withBuild(2);
  expect([second.built, second.run()]).toEqual([{ "a.js": 'the value of "NUMBER" changed' }, "new"]);
});

test("a changed ProvidePlugin is seen", async () => {
  const root = project({
    "index.js": "console.log(thing)",
    "a.js": 'module.exports = "a"',
    "b.js": 'module.exports = "b"',
  });
  const provide = (name) =>
    cached(root, { plugins: [new webpack.ProvidePlugin({ thing: path.join(root, name) })] });
  await provide("a.js");
  expect((await provide("b.js")).run()).toBe("b");
});

test("warnings come back, and errors and uncacheable modules are built again", async () => {
  const root = project({
    "index.js": 'require("./warn!./a"); require("./fresh!./b"); require("./broken");',
    "warn.js": 'module.exports = function (text) { this.emitWarning(new Error("careful")); return text; }',
    "fresh.js": "module.exports = function (text) { this.cacheable(false); return text; }",
    "a.js": "",
    "b.js": "",
    "broken.js": "let let",
  });
  const first = await cached(root);
  const second = await cached(root);
  expect(second.built).toEqual({
    "b.js": "a loader or a plugin marks it as not cacheable",
    "broken.js": "it has errors",
  });
  expect(second.stats.toString("errors-warnings")).toBe(first.stats.toString("errors-warnings"));
  expect([second.warnings.length, second.errors.length]).toEqual([1, 1]);
});

test("a file that is edited while the build runs is not vouched for", async () => {
  const root = project({ "index.js": 'console.log("before")' });
  const edit = (compiler) =>
    compiler.hooks.compilation.tap("Edit", ({ hooks }) =>
      hooks.succeedModule.tap("Edit", () => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
        write(root, { "index.js": 'console.log("after")' });
      }),
    );
  expect((await cached(root, { plugins: [edit] })).run()).toBe("before");
  expect((await cached(root)).run()).toBe("after");
});

test("a copy in another folder hits, except for code that names the first", async () => {
  const root = project({
    ...APP,
    "lazy.js": "module.exports = require('./where.mjs').url",
    "where.mjs": "export const url = import.meta.url",
  });
  await cached(root);
  const copy = path.join(project(), "Büro (alt)");
  fs.cpSync(root, copy, { recursive: true });
  const moved = await cached(copy);
  expect(moved.built).toEqual({ "where.mjs": "it was built in another folder, and holds an absolute path" });
  expect(moved.contents).toEqual((await cached(copy, { cache: false })).contents);
});

test("verify names a module whose loader reads what it doesn't declare", async () => {
  const root = project({ ...APP, "loader.js": APP["loader.js"].replace("this.addDependency(extra);", "") });
  await cached(root);
  expect((await cached(root, { cache: { verify: true } })).errors).toEqual([]);
  write(root, { "extra.txt": "changed" });
  const { errors } = await cached(root, { cache: { verify: true } });
  expect(errors.map(({ message }) => message.split("\n")[0])).toEqual([
    "The cached ./note.txt differs from a fresh build, in its source.",
  ]);
  expect((await cached(root)).run()).toBe("one notechanged 1 lazy");
});

test("a plugin's own class is kept through getCache and util.serialization", async () => {
  class Tally {
    constructor(public count) {}
  }
  webpack.util.serialization.register(Tally, "test/tally", null, {
    serialize: (tally, { write: put }) => put(tally.count),
    deserialize: ({ read }) => new Tally(read()),
  });
  const root = project({ "index.js": "" });
  const answers: unknown[] = [];
  let computed = 0;
  const plugin = (compiler) =>
    compiler.hooks.make.tapPromise("Tally", async (compilation) => {
      answers.push(
        await compilation.getCache("Tally").providePromise("key", "v1", () => new Tally(++computed)),
      );
    });
  await cached(root, { plugins: [plugin] });
  await cached(root, { plugins: [plugin] });
  expect(answers).toStrictEqual([new Tally(1), new Tally(1)]);
});

test.each([1, 2, 3, 4])("after a writer is killed at its step %i, the next build is right", async (step) => {
  const root = project(APP);
  await cached(root);
  write(root, {
    "word.js": 'export const word = "two";',
    "killed.js": `const fs = require("fs");
      let steps = 0;
      for (const name of ["writeFileSync", "renameSync"]) {
        const real = fs[name];
        fs[name] = (file, content) => {
          const dies = String(file).startsWith(require("path").join(__dirname, "cache")) && ++steps === ${step};
          real(file, dies && name === "writeFileSync" ? content.slice(0, 80) : content);
          if (dies) process.kill(process.pid, "SIGKILL");
        };
      }
      require(${JSON.stringify(require.resolve("@bundler/webpack"))})({
        mode: "development", target: "node", devtool: false, entry: "./index.js", context: __dirname,
        output: { path: __dirname + "/dist" },
        module: { rules: [{ test: /note\\.txt$/, loader: "./loader.js", options: {} }] },
        cache: { type: "filesystem", cacheDirectory: require("path").join(__dirname, "cache") },
      }, () => {});`,
  });
  expect(await once(spawn(process.execPath, [path.join(root, "killed.js")]), "exit")).toEqual(
    process.platform === "win32" ? [1, null] : [null, "SIGKILL"],
  );
  const next = await cached(root);
  expect(next.run()).toBe("two note+ 1 lazy");
  expect(Object.keys(next.built)).toEqual(step < 4 ? ["word.js"] : []);
});

test("code is generated again only where an edit concerns it, and only its changed chunks are rendered", async () => {
  const root = project(APP);
  const work = async (config = {}) => {
    const { compilation, contents } = await cached(root, config);
    const scripts = [...compilation.modules].filter(({ type }) => type.startsWith("javascript/"));
    expect(contents).toEqual((await cached(root, { ...config, cache: false })).contents);
    return {
      generated: scripts.filter((module) => compilation.codeGeneratedModules.has(module)).length,
      rendered: [...compilation.chunks].filter((chunk) => chunk.rendered).map(({ id }) => id),
    };
  };
  await work();
  expect(await work()).toEqual({ generated: 0, rendered: [] });
  write(root, { "lazy.js": 'module.exports = "edited";' });
  expect(await work()).toEqual({ generated: 1, rendered: ["lazy_js"] });
  write(root, { "lazy.js": 'export default "another kind";' });
  expect((await work()).rendered).toEqual(["main", "lazy_js"]);
  // No module is built again for this, but the code of index.js must name the new target.
  await cached(root, { resolve: { alias: { "./word": "./lazy.js" } } });
  expect((await work()).generated).toBe(4);
});

test("a plugin that reads generated code, or a file's map, gets it in a warm build too", async () => {
  const root = project(APP);
  const seen: unknown[] = [];
  const read = (compiler) =>
    compiler.hooks.emit.tap("Read", ({ modules, codeGenerationResults, assets }) => {
      const [first] = modules;
      seen.push([
        codeGenerationResults.getSource(first, "main", "javascript").source(),
        assets["main.js"].sourceAndMap(),
      ]);
    });
  await cached(root, { plugins: [read] });
  await cached(root, { plugins: [read] });
  expect(seen[1]).toEqual(seen[0]);
});

test("a file is minified once", async () => {
  const root = project(APP);
  const stored: string[] = [];
  const listen = (compiler) => compiler.cache.hooks.store.tap("Listen", (key) => stored.push(key));
  await cached(root, { mode: "production", plugins: [listen] });
  expect(stored.splice(0)).toContain("Minify|main.js");
  await cached(root, { mode: "production", plugins: [listen] });
  expect(stored).toEqual([]);
});

test("a new public path rebuilds only the modules whose loaders could know it", async () => {
  const root = project({
    "index.js": 'console.log(require("./same!./a.js"), require("./run!./url.js"));',
    "same.js": "module.exports = (text) => text",
    "run.js": `module.exports = async function () {
      return "module.exports = " + JSON.stringify(await this.importModule(this.resourcePath));
    }`,
    "a.js": "module.exports = __webpack_public_path__",
    "url.js": "module.exports = __webpack_public_path__",
  });
  await cached(root, { output: { publicPath: "/one/" } });
  const second = await cached(root, { output: { publicPath: "/two/" } });
  expect([Object.keys(second.built), second.run()]).toEqual([["url.js"], "/two/ /two/"]);
});
