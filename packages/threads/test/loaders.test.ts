import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import * as path from "node:path";
import { build, project, run, watch } from "@bundler/testing";

afterEach(() => {
  delete process.env.BUNDLER_THREADS;
  delete process.env.BUNDLER_THREAD_TIMEOUT;
});

// Jest loads the main thread's loaders itself, but its `worker_threads` is the real one.
const WHERE =
  'this.emitFile(`${require("worker_threads").isMainThread ? "main" : "thread"}-${this.loaderIndex}.log`, "");';
const loader = (body: string) => `module.exports = function (source, map, meta) { ${WHERE} ${body} };`;
const names = Array.from({ length: 8 }, (_, index) => `file${index}.txt`);
const sources = {
  "index.js": names.map((name) => `console.log(require("./${name}"));`).join("\n"),
  ...Object.fromEntries(names.map((name) => [name, `text of ${name}`])),
};

async function outcome(folder: string, threads: number | undefined, rule, config = {}) {
  if (threads !== undefined) process.env.BUNDLER_THREADS = String(threads);
  const result = await build(folder, {
    devtool: "source-map",
    module: { rules: [{ test: /\.txt$/, ...rule }] },
    ...config,
  });
  const { compilation, files, errors, warnings, read } = result;
  const describe = ({ name, message, loc, module }) => [name, message, loc, module?.resource];
  return {
    result,
    places: files.filter((file) => file.endsWith(".log")).map((file) => file.slice(0, -4)),
    seen: {
      files: files.filter((file) => !file.endsWith(".log")).map((file) => [file, read(file)]),
      problems: [...errors, ...warnings].map(describe),
      paths: ["file", "context", "missing", "build"].map((kind) =>
        [...compilation[`${kind}Dependencies`]].sort(),
      ),
      log: [...compilation.logging]
        .map(([name, entries]) => [name, entries.map(({ type, args }) => [type, args])])
        .sort(),
    },
  };
}

const own = (name: string, options?) => (folder: string) => ({ loader: path.join(folder, name), options });

/** Builds without and with threads, and gives the second. */
async function same(files, use: ((folder: string) => any)[], config?) {
  const folder = project({ ...sources, ...files });
  const rule = { use: use.map((item) => ({ parallel: true, ...item(folder) })) };
  const alone = await outcome(folder, 0, rule, config);
  const shared = await outcome(folder, 2, rule, config);
  expect(shared.seen).toEqual(alone.seen);
  return shared;
}

const EXPORT = 'return "module.exports = " + JSON.stringify(source);';

test("data, effects and questions are as on the main thread", async () => {
  const plugin = (compiler) =>
    compiler.hooks.compilation.tap("Test", (compilation) =>
      compiler.webpack.NormalModule.getCompilationHooks(compilation).loader.tap(
        "Test",
        (context) => (context.extra = { a: [1] }),
      ),
    );
  const body = `const done = this.async();
    const { pattern, absent } = this.getOptions();
    this.addDependency(this.resourcePath + ".extra");
    this.addContextDependency(this.context);
    this.addMissingDependency(this.context + "/absent");
    this.addBuildDependency(this.context + "/index.js");
    this.emitWarning(new RangeError("careful"));
    this.emitError("wrong");
    this.emitFile("copy.bin", Buffer.from([0, 255]));
    this.getLogger("Test").getChildLogger("inner").warn("logged", 1);
    const name = this._compilation.getPath("[name][ext]", { filename: "a/b.c" });
    const facts = [source, pattern.test("AA"), absent, this.mode, this.extra, this.request, name, this._module.type];
    this.resolve(this.context, "./absent", (error) =>
      this.getResolve({ extensions: [".txt"] })(this.context, "./file1").then((found) =>
        done(null, "module.exports = " + JSON.stringify([...facts, error.message, found]), { version: 3, sources: [this.resourcePath], mappings: "AAAA" })));`;
  const { places, seen } = await same(
    { "loader.js": loader(body) },
    [own("loader.js", { pattern: /a+/i, absent: undefined })],
    { plugins: [plugin] },
  );
  expect([places, seen.problems.length, seen.log.length >= 8]).toEqual([["thread-0"], 16, true]);
});

test("the end of a chain goes to a thread, and its start stays", async () => {
  const files = {
    "last.js": loader(
      "return `module.exports = ${JSON.stringify(this.getOptions().shout(source) + meta.seen)}`;",
    ),
    "first.js": loader(
      "this.callback(null, source, null, { seen: this.previousRequest.endsWith('[0].use[0]') });",
    ),
  };
  const { places, result } = await same(files, [
    own("last.js", { shout: (text) => text.toUpperCase() }),
    own("first.js"),
  ]);
  expect([places, result.run().split("\n")[0]]).toEqual([["main-0", "thread-1"], "TEXT OF FILE0.TXTtrue"]);
});

test.each([
  ["reads the module graph", `this._compilation.moduleGraph.getIssuer(this._module); ${EXPORT}`],
  ["swallows the refusal", `try { source += this._compiler.outputPath; } catch {} ${EXPORT}`],
  [
    "imports a module",
    `const done = this.async(); this.importModule("./value.js").then((value) => done(null, "module.exports = " + value()));`,
  ],
])("a loader that %s is run on the main thread", async (_, body) => {
  const { places, seen } = await same(
    { "loader.js": loader(body), "value.js": "module.exports = () => 5;" },
    [own("loader.js")],
  );
  expect([places, seen.problems]).toEqual([["main-0"], []]);
});

test("errors of loaders and of what they give are worded alike", async () => {
  const body = `if (source.includes("6")) throw Object.assign(new SyntaxError("bad"), { loc: { line: 1, column: 2 } });
    if (source.includes("7")) return "export default (";
    ${EXPORT}`;
  const { seen } = await same({ "loader.js": loader(body) }, [own("loader.js")]);
  expect(seen.problems.map(([name]) => name)).toEqual(["ModuleBuildError", "ModuleParseError"]);
});

test("a file in UTF-16 reaches the loader as text", async () => {
  const { result } = await same(
    { "loader.js": loader(EXPORT), "file0.txt": Buffer.from("\uFEFFé", "utf16le") },
    [own("loader.js")],
  );
  expect(result.run().split("\n")[0]).toBe("é");
});

test.each([
  ["process.exit(3)", "Its thread ended. It exited with the code 3."],
  ["this.async()", "It never called its callback."],
  ["for (;;);", "Its thread gave no answer for 4 s"],
])("a loader that does %s fails its file alone, by name", async (fault, words) => {
  process.env.BUNDLER_THREAD_TIMEOUT = "4";
  const folder = project({
    ...sources,
    "loader.js": loader(`if (source.includes("5")) { ${fault}; return; } ${EXPORT}`),
  });
  const { problems } = (await outcome(folder, 1, { ...own("loader.js")(folder), parallel: true })).seen;
  expect(problems).toEqual([
    ["ModuleBuildError", expect.stringContaining(words), undefined, path.join(folder, "file5.txt")],
  ]);
  expect(problems[0][1]).toContain("./loader.js");
});

describe("by default", () => {
  const many = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`src/${index}.js`, ""]));
  const installed = {
    "node_modules/swc-loader/index.js": loader(EXPORT),
    "node_modules/other-loader/index.js": loader(EXPORT),
  };
  const expected = require("node:os").availableParallelism() > 1 ? "thread-0" : "main-0";

  test.each([
    ["a known loader in a large project", many, { loader: "swc-loader" }, expected],
    ["a known loader in a small project", {}, { loader: "swc-loader" }, "main-0"],
    ["a known loader with parallel: false", many, { loader: "swc-loader", parallel: false }, "main-0"],
    [
      "a known loader with a function among its options",
      many,
      { loader: "swc-loader", options: { f() {} } },
      "main-0",
    ],
    ["another loader", many, { loader: "other-loader" }, "main-0"],
    ["another loader with parallel: true", many, { use: ["other-loader"], parallel: true }, expected],
  ])("%s", async (_, files, rule, place) => {
    const { places } = await outcome(project({ ...sources, ...installed, ...files }), undefined, rule);
    expect(places).toEqual([place]);
  });
});

test("TypeScript that a loader gives is translated and parsed in the thread", async () => {
  const files = {
    "index.js": 'import "./typed.ts";',
    "typed.ts": "enum E { A = 4 } console.log(E.A as number);",
    "loader.js": loader("return source;"),
  };
  const folder = project(files);
  const config = { experiments: { typescript: true } };
  const rule = { ...own("loader.js")(folder), test: /\.ts$/, parallel: true };
  const [alone, shared] = [await outcome(folder, 0, rule, config), await outcome(folder, 1, rule, config)];
  expect([shared.places, shared.result.run(), shared.seen]).toEqual([["thread-0"], "4", alone.seen]);
});

test("a watcher's threads load an edited loader anew", async () => {
  process.env.BUNDLER_THREADS = "2";
  const files = {
    ...sources,
    "word.js": 'module.exports = "before";',
    "loader.js": loader(`source = require("./word.js"); ${EXPORT}`),
  };
  const watcher = await watch(files, (folder) => ({
    module: { rules: [{ test: /\.txt$/, ...own("loader.js")(folder), parallel: true }] },
  }));
  watcher.edit({ "word.js": 'module.exports = "after";' });
  const { code } = await watcher.holding("after");
  expect([code.includes("before"), watcher.read("thread-0.log")]).toEqual([false, ""]);
});

test("a loader in a thread gets the webpack that the command gives the main thread", () => {
  const body = `source = [require("webpack").version, typeof require("webpack/lib/ModuleFilenameHelpers").matchObject].join(); ${EXPORT}`;
  const config =
    'module.exports = { mode: "none", target: "node", entry: "./index.js", module: { rules: [{ test: /txt$/, loader: "./loader.js", parallel: true }] } };';
  const cwd = project({ ...sources, "loader.js": loader(body), "bundler.config.js": config });
  execFileSync(process.execPath, [path.join(__dirname, "../../cli/bin/bundler.js")], {
    cwd,
    env: { ...process.env, BUNDLER_THREADS: "1" },
  });
  expect(readdirSync(path.join(cwd, "dist"))).toEqual(["main.js", "thread-0.log"]);
  expect(run(path.join(cwd, "dist/main.js"))).toMatch(/^5\.\d+\.\d+,function$/m);
});
