import { ContextDependency, hotApi, URLDependency, WorkerDependency } from "@bundler/parser";
import { dependenciesOf, edited, parse, REQUESTS, requestsOf, run, textAt } from "./parse";

const SETTINGS = {
  assets: true,
  computed: REQUESTS,
  workers: ["Worker", "navigator.serviceWorker.register()", "Worker from worker_threads"],
  worklets: ["*context.audioWorklet.addModule()"],
  entryOptions: {},
  context: "/app",
  moduleOutput: false,
};
const read = (source, options = {}) =>
  parse(source, { url: { ...SETTINGS, ...options }, "side-effects": {} });
const URL_OF_A = 'new URL("./a", import.meta.url)';

describe("URLs", () => {
  test.each([
    [URL_OF_A, ["new URL() ./a"]],
    ['import.meta.resolve("./a")', ["new URL() ./a"]],
    [`try { ${URL_OF_A} } catch {}`, ["new URL() ./a?"]],
    ["new URL(`./icons/${name}.svg`, import.meta.url)", ["new URL() context ./icons"]],
    [`new Worker(${URL_OF_A})`, ["new Worker() ./a"]],
    [`new self.Worker(${URL_OF_A})`, ["new Worker() ./a"]],
    [`navigator.serviceWorker.register(${URL_OF_A})`, ["new Worker() ./a"]],
    [`let context; context.audioWorklet.addModule(${URL_OF_A})`, ["new Worker() ./a"]],
    ["new Worker(import.meta.url)", ["new Worker() /app/src/index.js"]],
    [`class Worker {} new Worker(${URL_OF_A})`, ["new URL() ./a"]],
    ['new URL("./a", base)', []],
    ['new URL("./folder/", import.meta.url)', []],
    ["new URL(name, import.meta.url)", []],
    ['new URL(/* webpackIgnore: true */ "./a", import.meta.url)', []],
    [`class URL {} ${URL_OF_A}`, []],
  ])("%s asks for %j", (source, expected) => {
    expect(requestsOf(read(source))).toEqual(expected);
  });

  test("Node's Worker is known by its import, under any name", () => {
    const module = read(`import { Worker as Thread } from "node:worker_threads"; new Thread(${URL_OF_A})`);
    expect(dependenciesOf(module, WorkerDependency)).toMatchObject([{ request: "./a", kind: "worker" }]);
  });

  test("making one has no side effect, and its comments are kept as a hint", () => {
    const module = read('new URL(/* webpackPreload: true, webpackAs: "font" */ "./a", import.meta.url)');
    expect(module.buildMeta.sideEffectFree).toBe(true);
    expect(dependenciesOf(module, URLDependency)[0].hint).toEqual({ preload: true, as: "font" });
  });

  test("a computed one is looked up in its folder", () => {
    const module = read("new URL(`./icons/${name}.svg`, import.meta.url)");
    const code = edited(module, [[dependenciesOf(module, ContextDependency)[0].range, "lookUp"]]);
    const globals = {
      name: "a",
      lookUp: (key) => `assets/${key}`,
      __webpack_require__: { b: "file:///out/" },
    };
    expect(run(code, globals).href).toBe("file:///out/assets/a.svg");
  });

  test.each([
    ["", true, { type: "module" }],
    ["", false, undefined],
    [', { name: "n" }', true, { name: "n", type: "module" }],
    [', { type: "module" }', false, {}],
    [", given", true, { name: "shared", type: "module" }],
  ])(
    "a worker with the options `%s`, where module output is %s, gets %j",
    (options, moduleOutput, expected) => {
      const module = read(`new Worker(${URL_OF_A}${options})`, { moduleOutput });
      const code = edited(module, [[dependenciesOf(module, WorkerDependency)[0].range, "0"]]);
      const Worker = function (this: any, _, given) {
        this.options = given;
      };
      expect(run(code, { Worker, given: "shared" }).options).toEqual(expected);
    },
  );

  test("a worker is named by its options or a comment, and has a runtime of its own", () => {
    const source = `new Worker(${URL_OF_A}, { name: "one" }); new Worker(/* webpackChunkName: "two" */ ${URL_OF_A})`;
    const [one, two] = read(source).blocks.map(({ groupOptions }) => groupOptions.entryOptions);
    expect([one.name, two.name, one.runtime === two.runtime]).toEqual(["one", "two", false]);
  });
});

describe("the API for hot updates", () => {
  const hot = { names: ["module.hot", "import.meta.webpackHot"] };

  test.each([
    [
      'if (module.hot) module.hot.accept(["./a", name], () => require("b"))',
      ["module.hot.accept ./a", "cjs require b"],
    ],
    ['import.meta.webpackHot.decline("./a")', ["import.meta.webpackHot.decline ./a"]],
    ['module.hot.accept(); if (typeof module.hot !== "object") require("b")', []],
  ])("%s asks for %j", (source, expected) => {
    expect(requestsOf(parse(source, { hot }))).toEqual(expected);
  });

  test("both names mean the module's own object", () => {
    const code = edited(parse("[module.hot, import.meta.webpackHot, typeof module.hot]", { hot }));
    expect(run(code, { module: { hot: 1 } })).toEqual([1, 1, "object"]);
  });

  test("an ES module notes where its imports are renewed, and evaluates what it accepts", () => {
    const module = parse('import "./a"; module.hot.accept("./a", update)', { hot });
    const [{ requests, callback }] = dependenciesOf(module, hotApi().AcceptCallbackDependency);
    expect([textAt(module, requests), textAt(module, callback)]).toEqual(['"./a"', "update"]);
    expect(dependenciesOf(module).find(({ bare }) => bare).accepted).toBe(true);
  });
});
