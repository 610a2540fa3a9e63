import { running } from "./running";

const value = (text: string) => `export default "${text}";`;
const ACCEPTING = `import a from "./a.js"; import.meta.webpackHot.accept("./a.js", () => log.push(a));`;

test.each([
  ["require", {}],
  ["async-node", { target: "async-node" }],
  ["import", { output: { module: true } }],
  ["no chunk loading", { output: { chunkLoading: false } }],
  ["production", { mode: "production" }],
  ["ES5 and eval", { target: ["node", "es5"], devtool: "eval" }],
])("an accepted import is renewed: %s", async (_, config) => {
  const app = await running({ "index.js": ACCEPTING, "a.js": value("one") }, config);
  expect(await app.evaluate("hot.check(true)")).toBeNull();
  expect(await app.update({ "a.js": value("two") })).toEqual(["two"]);
  expect(await app.update({ "a.js": value("one") })).toEqual(["one"]);
  expect(await app.evaluate("hot.check(true)")).toBeNull();
});

test("CommonJS, JSON and asynchronous imports are renewed before the callback, which may be one of them", async () => {
  const app = await running({
    "index.js": `import a from "./a.cjs"; import b from "./b.json"; import show from "./c.js";
      globalThis.read = () => [a, b.n];
      module.hot.accept(["./a.cjs", "./b.json", "./c.js"], show);`,
    "a.cjs": "module.exports = 1;",
    "b.json": '{"n":1}',
    "c.js": "await 0; export default () => log.push('old');",
  });
  const edits = {
    "a.cjs": "module.exports = 2;",
    "b.json": '{"n":2}',
    "c.js": "await 0; export default () => log.push(read());",
  };
  expect(await app.update(edits)).toEqual([[2, 2]]);
});

test("an update bubbles to a module that accepts itself, which gets what it left at disposal", async () => {
  const app = await running({
    "index.js": `require("./b");`,
    "b.js": `const count = module.hot.data?.count ?? 0; log.push(count + require("./a").default);
      module.hot.dispose((data) => (data.count = count + 1)); module.hot.accept();`,
    "a.js": value("a"),
  });
  await app.evaluate("hot.addStatusHandler((status) => log.push(status))");
  expect(await app.update({ "a.js": value("b") })).toEqual([
    "0a",
    "check",
    "prepare",
    "dispose",
    "apply",
    "1b",
    "idle",
  ]);
});

test.each([
  [`require("./a");`, "./a.js is not accepted\nUpdate propagation: ./a.js -> ./index.js"],
  [`require("./a"); module.hot.decline("./a");`, "declined dependency: ./a.js in ./index.js"],
  [`require("./a"); module.hot.decline();`, "self decline: ./index.js"],
])("%s aborts", async (source, message) => {
  const app = await running({ "index.js": source, "a.js": value("one") });
  await expect(app.update({ "a.js": value("two") })).rejects.toThrow(message);
  expect(await app.evaluate("hot.status()")).toBe("abort");
});

test("options tolerate what is unaccepted or throws, and a mended module recovers", async () => {
  const app = await running({
    "index.js": `${ACCEPTING} import "./b.js";`,
    "a.js": value("one"),
    "b.js": "",
  });
  const note = "(event) => log.push(event.type)";
  const options = `{ ignoreUnaccepted: true, ignoreErrored: true, onUnaccepted: ${note}, onErrored: ${note} }`;
  expect(
    await app.update({ "a.js": "throw 1; export default 0;", "b.js": "log.push('b')" }, options),
  ).toEqual(["unaccepted", "accept-errored"]);
  expect(await app.update({ "a.js": value("two") })).toEqual(["two"]);
});

test("an error handler gets the error, and without one the update fails", async () => {
  const app = await running({
    "index.js": `import "./a.js"; import "./b.js"; module.hot.accept("./b.js");
      module.hot.accept("./a.js", undefined, (error, { dependencyId }) => log.push([error, dependencyId]));`,
    "a.js": "",
    "b.js": "",
  });
  expect(await app.update({ "a.js": "throw 'a';" })).toEqual([["a", "./a.js"]]);
  await expect(app.update({ "b.js": "throw new Error('in b');" })).rejects.toThrow("in b");
  expect(await app.evaluate("hot.status()")).toBe("fail");
});

test("a module that invalidates itself passes the update on", async () => {
  const selfish = (text: string) =>
    `${value(text)} module.hot.accept(); if (module.hot.data && !globalThis.done) { globalThis.done = true; module.hot.invalidate(); }`;
  const app = await running({ "index.js": ACCEPTING, "a.js": selfish("one") });
  expect(await app.update({ "a.js": selfish("two") })).toEqual(["two"]);
});

test("a write to the require function reaches the real one", async () => {
  const app = await running({
    "index.js": `__webpack_public_path__ = "/set/"; require("./a");`,
    "a.js": "log.push(__webpack_public_path__)",
  });
  expect(await app.logged()).toEqual(["/set/"]);
});

test("webpack/hot/poll applies updates by itself", async () => {
  const entry = ["./control.mjs", `${require.resolve("../../webpack/hot/poll.js")}?10`, "./index.js"];
  const index = `console.log = () => {}; import a from "./a.js"; globalThis.next = new Promise((resolve) => module.hot.accept("./a.js", () => resolve(a)));`;
  const app = await running({ "index.js": index, "a.js": value("one") }, { entry });
  await app.edit({ "a.js": value("two") });
  expect(await app.evaluate("next")).toBe("two");
});

test("a syntax error outdates the broken module alone", async () => {
  const app = await running({ "index.js": ACCEPTING, "a.js": value("one") });
  expect(await app.update({ "a.js": "export default (" }, "{ ignoreErrored: true }")).toEqual([]);
  expect(await app.update({ "a.js": value("two") })).toEqual(["two"]);
});

test("an accepted import is kept though it has no effect, and the API can be assigned through", async () => {
  const app = await running({
    "index.js": `import "./a.json"; import.meta.webpackHot.accept("./a.json", () => log.push(import.meta.webpackHot.mark));
      import.meta.webpackHot.mark = "marked";`,
    "a.json": "1",
  });
  expect(await app.update({ "a.json": "2" })).toEqual(["marked"]);
});

test("a plugin's interceptor finds the runtime among the own properties of a module's require function", async () => {
  const app = await running({
    "index.js": `const intercepted = __webpack_require__.i;
      intercepted.push((options) => log.push(Object.hasOwn(options.require, "c")));
      require("./a.js");`,
    "a.js": "",
  });
  expect(await app.evaluate("log")).toEqual([true]);
});

test("a module may wrap the chunk loader", async () => {
  const app = await running({
    "index.js": `const load = __webpack_chunk_load__; __webpack_chunk_load__ = (id) => (log.push(id), load(id));
      globalThis.lazy = import("./a.js").then((module) => module.default);`,
    "a.js": value("one"),
  });
  expect([await app.evaluate("lazy"), await app.logged()]).toEqual(["one", ["a_js"]]);
});

test("a plugin that copies the require function's own properties gets them all", async () => {
  const plugin = ({ hooks, webpack }) =>
    hooks.thisCompilation.tap("copy", (compilation) =>
      compilation.hooks.additionalTreeRuntimeRequirements.tap("copy", (chunk) => {
        const generate = () => `__webpack_require__.i.push((options) => {
          const inner = options.require;
          options.require = Object.assign((id) => inner(id), inner);
        });`;
        compilation.addRuntimeModule(
          chunk,
          Object.assign(new webpack.RuntimeModule("copy", 5), { generate, stage: 6 }),
        );
      }),
    );
  const app = await running({ "index.js": ACCEPTING, "a.js": value("one") }, { plugins: [plugin] });
  expect(await app.update({ "a.js": value("two") })).toEqual(["two"]);
});

test.each(['"./a.js"', '["./a.js"]'])(
  "accept(%s) renews a deferred import, which stays deferred",
  async (ids) => {
    const noisy = (text) => `log.push("run"); ${value(text)}`;
    const app = await running(
      {
        "index.js": `import defer * as a from "./a.js"; import "./other.js"; a.default;
        import.meta.webpackHot.accept(${ids}, () => { log.push("accepted"); log.push(a.default); });`,
        "other.js": `import defer * as a from "./a.js"; a.default; globalThis.other = () => a.default;
        import.meta.webpackHot.accept(${ids});`,
        "a.js": noisy("one"),
      },
      { experiments: { deferImport: true } },
    );
    expect(await app.update({ "a.js": noisy("two") })).toEqual(["run", "accepted", "run", "two"]);
    expect(await app.evaluate("other()")).toBe("two");
    expect(await app.update({ "a.js": noisy("three") })).toEqual(["accepted", "run", "three"]);
  },
);
