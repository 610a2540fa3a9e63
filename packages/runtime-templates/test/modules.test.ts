import { templates } from "../src";
import { install } from "./runtime";

const { bootstrap, interop, startup, shareScopes } = templates;

describe("the require function", () => {
  function requireOf(factories, options = {}) {
    const code = `var __webpack_module_cache__ = {};
      function __webpack_require__(moduleId) { ${bootstrap.requireBody(options)} }
      return __webpack_require__;`;
    return new Function("__webpack_modules__", code)(factories);
  }

  test("runs a module once, and gives a cycle the exports so far", () => {
    const require = requireOf({
      a: (_, exports, load) =>
        Object.assign(exports, { early: 1 }, { seen: ((exports.early = 1), load("b").seen) }),
      b: (module, _, load) => (module.exports = { seen: { ...load("a") } }),
    });
    expect(require("a")).toEqual({ early: 1, seen: { early: 1 } });
    expect(require("a")).toBe(require("a"));
  });

  test("gives a module what it reads of itself", () => {
    const factory = function (this: any, module) {
      Object.assign(module.exports, { self: this, module, loadedBefore: module.loaded });
    };
    const options = {
      moduleId: true,
      moduleLoaded: true,
      thisAsExports: true,
      globalThisIn: { id: "worker", object: "Math" },
    };
    const require = requireOf({ a: factory, worker: factory }, options);
    expect(require("a")).toMatchObject({ module: { id: "a", loaded: true }, loadedBefore: false });
    expect([require("a").self === require("a"), require("worker").self === Math]).toEqual([true, true]);
  });

  test.each([
    [undefined, "gave its exports"],
    ["retry", "run 2"],
    ["rethrow", "run 1"],
  ])("with afterError %s, a second request of a module that threw ends in: %s", (afterError, expected) => {
    let runs = 0;
    const require = requireOf(
      {
        a: () => {
          throw `run ${++runs}`;
        },
      },
      { afterError },
    );
    const attempt = () => {
      try {
        return require("a") && "gave its exports";
      } catch (error) {
        return error;
      }
    };
    expect([attempt(), attempt()]).toEqual(["run 1", expected]);
  });

  test.each([false, true])(
    "names a missing module, and lets interceptors supply one (intercepted: %s)",
    (intercepted) => {
      const require = requireOf({}, { explainMissing: true, intercepted });
      require.i = [
        (options) => options.id === "made" && (options.factory = (module) => (module.exports = 1)),
      ];
      expect(() => require("a")).toThrow(
        expect.objectContaining({ code: "MODULE_NOT_FOUND", message: "Cannot find module 'a'" }),
      );
      if (intercepted) expect(require("made")).toBe(1);
    },
  );
});

describe("interop", () => {
  const require = install([
    interop.definePropertyGetters(),
    interop.makeNamespaceObject({ symbol: false }),
    interop.followExports(),
    interop.checkImportOptions(),
    interop.sealNamespaceObject(),
    interop.setAnonymousDefaultName(),
    interop.compatGetDefaultExport(),
    interop.createFakeNamespaceObject(),
    interop.esmModuleDecorator(),
    interop.nodeModuleDecorator(),
  ]);

  test("a namespace has live exports that stay as first defined, and can be sealed", () => {
    let count = 0;
    const namespace: any = {};
    require.r(namespace);
    require.d(namespace, { count: () => count });
    require.d(namespace, { count: () => "later" });
    count++;
    expect([{ ...namespace }.count, namespace.__esModule, String(namespace)]).toEqual([
      1,
      true,
      "[object Module]",
    ]);
    require.rs(namespace);
    expect([Object.getPrototypeOf(namespace), Object.isExtensible(namespace)]).toEqual([null, false]);
  });

  test("a star in a cycle passes on the names that its source gains later", () => {
    const [outer, inner] = [{}, {}];
    require.fe(outer, inner, ["default"]);
    require.fe(inner, { a: 1, default: 2 }, []);
    expect({ ...outer }).toEqual({ a: 1 });
  });

  const flagged = { __esModule: true, default: 1 };
  const thenable = { then() {} };
  test.each([
    [{ a: 1 }, 0, ["default"]],
    [{ a: 1 }, 2, ["a", "default"]],
    [Object.create({ inherited: 1 }), 2, ["inherited", "default"]],
    ["text", 2, ["default"]],
    [flagged, 2 | 4, "itself"],
    [thenable, 16, "itself"],
    [1, 8, "itself"],
  ])("the namespace made for %j in mode %i is %j", (value, mode, expected) => {
    require.m.id = () => value;
    const namespace = require.t("id", mode | 1);
    expect(namespace === value ? "itself" : Object.keys(namespace)).toEqual(expected);
    if (expected !== "itself") expect(namespace.default).toBe(value);
  });

  test("the default import is the whole value unless that is flagged", () => {
    expect([require.n(flagged)(), require.n({ default: 1 }).a, require.n(null)()]).toEqual([
      1,
      { default: 1 },
      null,
    ]);
  });

  test.each([
    [undefined, true],
    [{ with: { type: "json" } }, true],
    [null, false],
    [{ with: 1 }, false],
    [{ with: { type: 1 } }, false],
  ])("whether %j is valid for import(): %s", async (options, valid) => {
    expect(
      await require.io(options).then(
        () => true,
        (error) => error.name,
      ),
    ).toBe(valid || "TypeError");
  });

  test("an anonymous default export is named, and `module` looks as each kind of module expects", () => {
    const anonymous = () => {};
    require.dn(anonymous);
    expect(anonymous.name).toBe("default");
    expect(require.nmd({ id: 1 })).toEqual({ id: 1, children: [], paths: [] });
    expect(() => (require.hmd({ id: "a" }).exports = 1)).toThrow("Use an export statement in a");
  });

  test("the global object is found, also where there is no globalThis", () => {
    expect(install([interop.globalObject({ globalThis: true })]).g).toBe(globalThis);
    expect(install([interop.globalObject({ globalThis: false })], { globalThis: undefined }).g.Math).toBe(
      Math,
    );
  });
});

describe("start-up", () => {
  function start(options, pieces = []) {
    const log = [];
    const m = { a: () => log.push("a") && "A", b: () => log.push("b") && "B" };
    const entries = `${startup.runEntries({ moduleIds: ["a", "b"], ...options })} __webpack_require__.result = __webpack_exports__;`;
    return {
      log,
      require: install([...pieces, entries], {}, { m, e: async (id) => log.push(`load ${id}`) }),
    };
  }

  test("entries run in order, and the last gives the exports", () => {
    const { log, require } = start({ markMain: true });
    expect([log, require.result, require.s]).toEqual([["a", "b"], "B", "b"]);
  });

  test("entries wait for the chunks that the page adds", () => {
    const missing = "__webpack_require__.O.test = function() { return __webpack_require__.ready; };";
    const { log, require } = start({ chunkIds: [1], chunks: "await" }, [startup.onChunksLoaded(), missing]);
    expect(log).toEqual([]);
    require.ready = true;
    expect([require.O(), log]).toEqual(["B", ["a", "b"]]);
  });

  test.each([true, false])("entries load their chunks first (async: %s)", async (async) => {
    const { log, require } = start({ chunkIds: [1, 2], chunks: "load" }, [
      startup.startupEntrypoint({ async }),
    ]);
    expect([async ? await require.result : require.result, log]).toEqual([
      "B",
      ["load 1", "load 2", "a", "b"],
    ]);
  });

  test("the start-up function is made to load the entry's other chunks", async () => {
    const log = [];
    const members = { x: () => log.push("start"), e: async (id) => log.push(await id) };
    await install([startup.startupChunkDependencies({ chunkIds: [1], async: true })], {}, members).x();
    expect(log).toEqual([1, "start"]);
  });
});

describe("share scopes", () => {
  const offer = (eager) =>
    ({ scope: "default", role: "offer", code: `register("lib", "1.0.0", 0, ${eager});` }) as const;
  const host = (name, inits, members = {}, globals = {}) =>
    install([shareScopes.shareScopesCode(inits, name, shareScopes.warnFunction(false))], globals, {
      c: {},
      ...members,
    });

  test.each([
    [["a", "b"], "", "b"],
    [["b", "a"], "", "b"],
    [["b", "a"], "a", "a"],
    [["a", "b"], "a", "a"],
  ])("builds that load in the order %j, with %j eager, agree on the copy of %s", (names, eager, from) => {
    const S: any = {};
    for (const name of names) host(name, [offer(name === eager)], { S }).I("default");
    expect(S.default.lib["1.0.0"].from).toBe(from);
  });

  test("a remote that is down gives way to the next, and then to a warning", async () => {
    const warnings = [];
    const m = {
      down: () => Promise.reject("offline"),
      up: () => ({ init: (scope) => (scope.marked = true) }),
    };
    const remote = (...ids) =>
      ({ scope: "default", role: "remote", code: `initContainer(${JSON.stringify(ids)});` }) as const;
    const require = host(
      "a",
      [remote("down", "up"), remote("down")],
      { m },
      { console: { warn: (text) => warnings.push(text) } },
    );
    await require.I("default");
    expect([require.S.default, warnings]).toEqual([{ marked: true }, [expect.stringContaining("offline")]]);
  });
});
