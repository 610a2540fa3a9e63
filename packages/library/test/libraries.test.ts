import * as vm from "node:vm";
import { build, run, write } from "@bundler/testing";

const SOURCE = { "index.js": `export const answer = 42; export default { nested: "deep" };` };

/** Runs a web build as a script among the given globals, which it returns. */
async function globalsAfter(library, globals = {}, config = {}, files = SOURCE) {
  const result = await build(files, { target: "web", mode: "production", ...config, output: { library } });
  expect(result.errors).toEqual([]);
  const context = vm.createContext(globals);
  vm.runInContext(`var self = globalThis, window = self;`, context);
  vm.runInContext(result.read(), context);
  return context;
}

test.each(["var", "assign", "assign-properties", "this", "window", "self", "global", "umd", "umd2"])(
  "a %s library makes each object on the path to its name",
  async (type) => {
    expect((await globalsAfter({ type, name: ["Org", "[name]"] })).Org.main.answer).toBe(42);
  },
);

test("assign-properties keeps what the object has", async () => {
  const { Lib } = await globalsAfter({ type: "assign-properties", name: "Lib" }, { Lib: { old: 1 } });
  expect([Lib.old, Lib.answer]).toEqual([1, 42]);
});

test("an entry that declares the library's name doesn't hide it", async () => {
  const files = { "index.js": `const Lib = [42]; export const answer = Lib[0];` };
  const config = { optimization: { minimize: false } };
  expect((await globalsAfter({ type: "var", name: "Lib" }, {}, config, files)).Lib.answer).toBe(42);
});

test("library.export narrows what is exposed", async () => {
  expect((await globalsAfter({ type: "var", name: "Lib", export: ["default", "nested"] })).Lib).toBe("deep");
});

test("a jsonp library calls its name", async () => {
  const receive = jest.fn();
  await globalsAfter({ type: "jsonp", name: "receive" }, { receive });
  expect(receive.mock.calls[0][0].answer).toBe(42);
});

test("UMD gives each kind of loader its own name for an external", async () => {
  const files = { "index.js": `export { value } from "dep";` };
  const externals = { dep: { root: ["Org", "Dep"], commonjs: "c", commonjs2: "c2", amd: ["a", "inner"] } };
  const under = (globals) => globalsAfter({ type: "umd", name: "Lib" }, globals, { externals }, files);
  const require = (value) => ({ value });
  let defined;
  const define = (names, factory) => (defined = factory({ inner: { value: names[0] } }));

  expect((await under({ Org: { Dep: { value: "root" } } })).Lib.value).toBe("root");
  expect((await under({ require, exports: {} })).exports.Lib.value).toBe("c");
  expect((await under({ require, exports: {}, module: {} })).module.exports.value).toBe("c2");
  await under({ define: Object.assign(define, { amd: {} }) });
  expect(defined.value).toBe("a");
});

async function imported(files, config, code, file = "main.mjs") {
  const result = await build(files, { output: { library: { type: "module" } }, ...config });
  expect(result.errors).toEqual([]);
  write(result.outputPath, { "use.mjs": `import * as lib from "./${file}"; ${code}` });
  return { ...result, printed: run(`${result.outputPath}/use.mjs`) };
}

test("Node finds the names of a commonjs-static library", async () => {
  const config = { output: { library: { type: "commonjs-static" } } };
  expect((await imported(SOURCE, config, "console.log(lib.answer)", "main.js")).printed).toBe("42");
});

describe.each(["development", "production"])("an ES module library in %s", (mode) => {
  test("has live bindings, plain imports and no runtime", async () => {
    const files = {
      "index.js": `export * from "./counter.js"; export * from "node:path"; export { EOL as "end of line" } from "node:os";`,
      "counter.js": `export let count = 0; export const step = () => count++;`,
    };
    const code = `lib.step(); console.log(lib.count, lib.basename("a/b"), lib["end of line"].length > 0)`;
    const result = await imported(files, { mode }, code);
    expect(result.printed).toBe("1 b true");
    expect(result.read("main.mjs")).not.toMatch(/__webpack_require__|import\s*\*/);
  });

  test("evaluates its externals in the order of their imports", async () => {
    const logging = (word) => `module data:text/javascript,console.log("${word}")`;
    const files = { "index.js": `import "z"; import "a"; export {};` };
    expect(
      (await imported(files, { mode, externals: { z: logging("z"), a: logging("a") } }, "")).printed,
    ).toBe("z\na");
  });

  test("reads a member of a namespace that may be missing", async () => {
    const files = { "index.js": `import * as os from "os"; export const kind = typeof os.missing;` };
    expect((await imported(files, { mode }, "console.log(lib.kind)")).printed).toBe("undefined");
  });

  test("waits for top-level await, and exports CommonJS as the default", async () => {
    const waiting = { "index.js": `export const value = await Promise.resolve(1);` };
    expect((await imported(waiting, { mode }, "console.log(lib.value)")).printed).toBe("1");
    const script = { "index.js": `module.exports = () => require("path").basename("a/b");` };
    expect((await imported(script, { mode }, "console.log(lib.default())")).printed).toBe("b");
  });

  test("keeps live bindings in entries that import each other", async () => {
    const files = {
      "index.js": `export * from "./middle.js";`,
      "middle.js": `export * from "./counter.js"; export const own = 1;`,
      "counter.js": `export let count = 0; export const step = () => count++;`,
    };
    const entry = { counter: "./counter.js", middle: "./middle.js", main: "./index.js" };
    const code = `import * as middle from "./middle.mjs"; import * as counter from "./counter.mjs";
      console.log([lib, middle, counter].map((entry) => (entry.step(), entry.count)).join())`;
    const result = await imported(files, { mode, entry }, code);
    expect(result.printed).toBe("1,1,1");
    expect(result.files.filter((file) => result.read(file).includes("defineProperty"))).toEqual([]);
  });

  test("doesn't hide globals from the scripts beside it", async () => {
    const files = {
      "index.js": `import kind from "./script.cjs"; import max from "max"; export const process = kind, Math = max(1, 2);`,
      "script.cjs": `module.exports = typeof process;`,
    };
    const config = { mode, externals: { max: "var Math.max" } };
    expect((await imported(files, config, "console.log(lib.process, lib.Math)")).printed).toBe("object 2");
  });

  test("exports an entry that splitChunks has moved", async () => {
    const optimization = {
      splitChunks: { cacheGroups: { all: { name: "all", chunks: "all", enforce: true } } },
    };
    expect((await imported(SOURCE, { mode, optimization }, "console.log(lib.answer)")).printed).toBe("42");
  });
});

test.each([
  [{ type: "var" }, /name of a "var" library is required/],
  [{ type: "amd", name: ["a", "b"] }, /must be a string/],
  [{ type: "module", name: "a" }, /must not be set/],
  [{ type: "cjs" }, /no library type "cjs"/],
])("the library %j is refused", async (library, message) => {
  await expect(build(SOURCE, { output: { library } })).rejects.toThrow(message);
});

test("a UMD library's worker gets its externals, and an entry can depend on another", async () => {
  const files = {
    "base.js": `export { sep } from "dep";`,
    "index.js": `import { Worker } from "worker_threads"; import { sep } from "./base.js";
      new Worker(new URL("./worker.js", import.meta.url), { workerData: sep });`,
    "worker.js": `import { sep } from "dep"; import { workerData } from "worker_threads"; console.log(sep + workerData);`,
  };
  const entry = { base: "./base.js", main: { import: "./index.js", dependOn: "base" } };
  expect(
    (
      await build(files, { entry, externals: { dep: "path/posix" }, output: { library: { type: "umd" } } })
    ).run(),
  ).toBe("//");
});

test("a type that a dynamic entry asks for must be enabled", async () => {
  const entry = () => ({ main: { import: "./index.js", library: { type: "commonjs2" } } });
  expect((await build(SOURCE, { entry })).errors[0].message).toMatch(/"commonjs2" is not enabled/);
});
