import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { templates } from "../src";
import { createDocument, install } from "./runtime";

const { ensureChunk, loadScript, locations, resourceHints } = templates;
const ENSURE = ensureChunk.ensureChunk({ handlers: true });
const OPTIONS = {
  installed: ["main"],
  withoutScript: ["styles"],
  onDemand: true,
  awaited: false,
  installable: true,
};
const FACTORIES = { lazy: () => "value" };

describe("in a page", () => {
  function page(element = {}, hintHandlers = [], more = []) {
    const document = createDocument();
    const timers = [];
    const window: any = { location: { origin: "https://example.com" } };
    const create = loadScript.createScript({ uniqueName: "app", ...element });
    const pieces = [
      ENSURE,
      ...more,
      loadScript.loadScript({ create, uniqueName: "app", timeout: 5 }),
      templates.jsonp.jsonpLoader({ ...OPTIONS, queue: "window.chunks", receives: true, hintHandlers }),
    ];
    const require = install(pieces, {
      document,
      window,
      setTimeout: (fire) => timers.push(fire),
      clearTimeout() {},
    });
    return { require, elements: document.elements, window, timers };
  }

  test("a chunk is requested once, and its script is removed when it has run", async () => {
    const { require, elements, window } = page();
    const loads = Promise.all(["a", "a", "main", "styles"].map((id) => require.e(id)));
    expect(elements).toMatchObject([{ src: "/dist/a.js", "data-webpack": "app:chunk-a" }]);
    window.chunks.push([["a"], FACTORIES]);
    elements[0].onload({ type: "load" });
    await loads;
    expect([require("lazy"), elements]).toEqual(["value", []]);
  });

  test.each([
    ["error", ({ elements: [target] }) => target.onerror({ type: "error", target })],
    ["missing", ({ elements: [target] }) => target.onload({ type: "load", target })],
    ["timeout", ({ timers }) => timers[0]()],
  ])("a load that ends in %s fails, and can be tried again", async (type, end) => {
    const site = page();
    const load = site.require.e("a");
    end(site);
    await expect(load).rejects.toMatchObject({ name: "ChunkLoadError", type, request: "/dist/a.js" });
    void site.require.e("a");
    expect(site.elements).toHaveLength(1);
  });

  test.each([
    [
      { scriptType: "module", charset: true, fetchPriority: true },
      "/",
      { type: "module", charset: "utf-8", fetchpriority: "low", nonce: "n" },
    ],
    [{ crossOrigin: "anonymous" }, "https://cdn.example.com/", { crossOrigin: "anonymous" }],
    [{ crossOrigin: "anonymous" }, "https://example.com/", { crossOrigin: undefined }],
    [{ crossOrigin: "use-credentials" }, "https://example.com/", { crossOrigin: "use-credentials" }],
  ])("with %j, a script from %s has %j", (options, p, expected) => {
    const { require, elements } = page(options);
    void Object.assign(require, { p, nc: "n" }).e("a", "low");
    expect(Object.keys(expected).map((name) => elements[0][name])).toEqual(Object.values(expected));
  });

  test.each([
    ["preload", false, "preload", 1],
    ["preload", true, "modulepreload", 1],
    ["prefetch", false, "prefetch", 0],
  ] as const)("a %s (module: %s) is one link with rel=%s", async (hint, module, rel, linksBeforeLoad) => {
    const handler = resourceHints.scriptHintHandler(
      hint,
      resourceHints.createLink({ hint, module }),
      ["styles"],
      true,
    );
    const trigger = resourceHints.hintTrigger(hint, { a: ["child", "child", "styles", "main"] });
    const { require, elements, window } = page({}, [handler], [resourceHints.hintFunction(hint)]);
    new Function("__webpack_require__", trigger)(require);
    const links = () => elements.filter(({ tagName }) => tagName === "link");
    const load = require.e("a");
    expect(links()).toHaveLength(linksBeforeLoad);
    window.chunks.push([["a"], {}]);
    await load;
    expect(links()).toMatchObject([{ rel, href: "/dist/child.js" }]);
  });

  test("an entry's children are prefetched once its chunks are there", () => {
    const hinted = [];
    const pieces = [
      templates.startup.onChunksLoaded(),
      resourceHints.prefetchAtStartup([{ after: ["main"], chunkIds: [1, 2] }]),
    ];
    install(pieces, {}, { E: (id) => hinted.push(id) }).O();
    expect(hinted).toEqual([1, 2]);
  });

  test("a file is hinted at once", () => {
    const document = createDocument();
    const link = [
      '__webpack_require__.p + "a.woff2"',
      { rel: "preload", as: "font", fetchpriority: "high" },
    ] as const;
    install([resourceHints.fileHints([link, link], true)], { document });
    expect(document.elements).toMatchObject([{ href: "/dist/a.woff2", ...link[1] }]);
  });

  test.each([
    [
      {
        createPolicy: (name, rules) => ({
          createScriptURL: (url) => `${name}:${rules.createScriptURL(url)}`,
        }),
      },
      "app:/a.js",
      0,
    ],
    [
      {
        createPolicy: () => {
          throw new Error("not allowed");
        },
      },
      "/a.js",
      1,
    ],
    [undefined, "/a.js", 0],
  ])(
    "a URL goes through the Trusted Types policy, where there can be one (%#)",
    (trustedTypes, expected, warnings) => {
      const warn = jest.fn();
      const policy = loadScript.trustedTypesPolicy({
        policyName: "app",
        continueOnFailure: true,
        script: false,
        scriptUrl: true,
      });
      const { tu } = install([policy, loadScript.trustedValue("__webpack_require__.tu", "createScriptURL")], {
        trustedTypes,
        console: { warn },
      });
      expect([tu("/a.js"), warn.mock.calls.length]).toEqual([expected, warnings]);
    },
  );
});

test("a classic worker imports a chunk's script, and reports one that the network refuses", async () => {
  const self: any = {};
  const importScripts = (url) => {
    if (url !== "/dist/a.js") throw { name: "NetworkError" };
    self.chunks.push([["a"], FACTORIES]);
  };
  const loader = templates.importScripts.importScriptsLoader({
    ...OPTIONS,
    queue: "self.chunks",
    trustedTypes: false,
  });
  const require = install([ENSURE, loader], { self, importScripts });
  await require.e("a");
  expect(require("lazy")).toBe("value");
  await expect(require.e("b")).rejects.toMatchObject({ name: "ChunkLoadError", request: "/dist/b.js" });
});

test("an ES module asks for another address after a failure", async () => {
  const asked = [];
  const importModule = async (url) => {
    if (asked.push(url) === 1) throw "offline";
    return { __webpack_esm_ids__: ["a"], __webpack_esm_modules__: FACTORIES };
  };
  const options = {
    ...OPTIONS,
    importFunction: "importModule",
    base: '"./"',
    specifiers: [["a", "./known.js"]] as const,
  };
  const require = install([ENSURE, templates.import.importLoader(options)], { importModule });
  await expect(require.e("a")).rejects.toMatchObject({ name: "ChunkLoadError", cause: "offline" });
  await require.e("a");
  await require.e("a");
  expect([require("lazy"), asked]).toEqual(["value", ["./known.js", "./a.js?retry=1"]]);
});

test.each(["requireLoader", "readFileLoader"])("in Node, %s runs a chunk's file", async (name) => {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "chunks-"));
  try {
    const chunk =
      'exports.ids = ["a"]; exports.modules = { lazy: () => "value" }; exports.runtime = (r) => { r.added = 1 };';
    fs.writeFileSync(path.join(folder, "a.js"), chunk);
    const loader = templates.node[name]({ ...OPTIONS, outputFolder: "./", builtinPrefix: "node:" });
    const hostRequire = (request) => require(request.startsWith(".") ? path.join(folder, request) : request);
    const runtime = install([ENSURE, loader], { require: hostRequire, __dirname: folder });
    await runtime.e("a");
    expect([runtime("lazy"), runtime.added]).toEqual(["value", 1]);
    await expect((async () => runtime.e("b"))()).rejects.toThrow("b.js");
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});

describe("locations", () => {
  const scripts = (...list) => ({ getElementsByTagName: () => list.map((src) => ({ src })) });

  test.each([
    [
      { document: { currentScript: { tagName: "script", src: "https://a.test/js/main.js?v=/1" } } },
      "https://a.test/js/../",
    ],
    [
      {
        document: {
          currentScript: { tagName: "IMG", src: "https://b.test/" },
          ...scripts("https://a.test/x.js", ""),
        },
      },
      "https://a.test/../",
    ],
    [{ importScripts() {}, location: "blob:https://a.test/id" }, "https://a.test/../"],
  ])("the public path comes from the running script (%#)", (scope, expected) => {
    expect(install([locations.autoPublicPath({ undoPath: "../", global: "host" })], { host: scope }).p).toBe(
      expected,
    );
  });

  test("without an address, the public path asks to be set", () => {
    const code = locations.autoPublicPath({ undoPath: "", global: "", importMeta: "meta" });
    expect(install([code], { meta: { url: "file:///out/main.js" } }).p).toBe("file:///out/");
    expect(() => install([code], { meta: {} })).toThrow("Set output.publicPath");
  });

  test.each([
    [locations.baseUri.page(), "https://a.test/page/a.png"],
    [locations.baseUri.worker("../"), "https://a.test/out/a.png"],
    [locations.baseUri.module("meta", "../"), "https://a.test/out/a.png"],
    [locations.baseUri.node('"node:url"', "../"), "file:///out/a.png"],
  ])("against %s, a file is at %s", (code, expected) => {
    const url = "https://a.test/out/js/main.js";
    const globals = {
      document: { baseURI: "https://a.test/page/" },
      self: { location: url },
      meta: { url },
      require,
      __dirname: "/out/js",
    };
    expect(new URL("a.png", install([`__webpack_require__.b = ${code};`], globals).b).href).toBe(expected);
  });

  test("a relative URL has no origin", () => {
    const url = new (install([locations.relativeUrl()]).U)("/a.png?v=1");
    expect([url instanceof URL, String(url), url.pathname, url.search, url.origin]).toEqual([
      true,
      "/a.png?v=1",
      "/a.png",
      "?v=1",
      "",
    ]);
  });

  test("Node's Worker serves where there is no global one", () => {
    const code = locations.workerConstructor(false);
    expect(install([code], { Worker: "global" }).wc).toBe("global");
    expect(install([code], { Worker: undefined, require }).wc).toBe(require("node:worker_threads").Worker);
  });
});
