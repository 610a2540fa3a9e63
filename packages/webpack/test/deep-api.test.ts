// Parts of the plugin API that few plugins use, with the values that webpack gives.
import { createHash } from "node:crypto";
import { SourceMap } from "node:module";
import { build, watch } from "@bundler/testing";

const webpack = require("@bundler/webpack");

const onCompilation = (tap) => (compiler) => compiler.hooks.thisCompilation.tap("Test", tap);

describe("a hash function", () => {
  class Unchained {
    hash = createHash("md5");
    update(data) {
      this.hash.update(data);
    }
    digest() {
      const text = `c0ffee${this.hash.digest("hex")}`;
      return { toString: () => text };
    }
  }
  const files = {
    "index.js": `import("./lazy.js").then((m) => console.log(m.x));`,
    "lazy.js": "export let x = 1",
  };

  test.each([
    ["hex", /^c0ffee[\da-f]{14}\.js$/],
    ["base26", /^[a-z]{20}\.js$/],
  ])(
    "may be a class whose calls don't chain, and whose digest is an object (%s)",
    async (hashDigest, name) => {
      const output = { hashFunction: Unchained, hashDigest, chunkFilename: "[contenthash].js" };
      const plugins = [new webpack.ids.HashedModuleIdsPlugin({ hashFunction: Unchained, hashDigest: "hex" })];
      const result = await build(files, { mode: "production", output, plugins });
      expect(result.files.find((file) => file !== "main.js")).toMatch(name);
      expect(result.run()).toBe("1");
    },
  );

  test("debug gives a digest that spells out its input, and that of the digests in it", () => {
    const digestOf = (text) => webpack.util.createHash("debug").update(text).digest("hex");
    expect(Buffer.from(digestOf(digestOf("input")), "hex").toString()).toMatch(
      /^@webpack-debug-digest@\[\[input]\(/,
    );
  });
});

describe("importModule", () => {
  const files = {
    "index.js": `console.log(require("./run.js!./value.js"));`,
    "run.js": `exports.pitch = async function (request) {
      return "module.exports = " + JSON.stringify((await this.importModule("!!" + request)).default);
    };`,
    "other.js": "export default 'other';",
  };

  test("gives the module a hot API when hot updates are on", async () => {
    const value = `import other from "./other.js";
      import.meta.webpackHot.accept("./other.js", () => {});
      export default other + " " + import.meta.webpackHot.status();`;
    const plugins = [new webpack.HotModuleReplacementPlugin()];
    expect((await build({ ...files, "value.js": value }, { plugins })).run()).toBe("other idle");
  });

  test("runs the module between the early and the late taps of executeModule", async () => {
    const seen: unknown[] = [];
    const plugin = onCompilation(({ hooks }) => {
      for (const stage of [-1, 1])
        hooks.executeModule.tap({ name: "Test", stage }, ({ module, moduleObject }) => {
          if (module.resource) seen.push(moduleObject.exports.default);
        });
    });
    await build({ ...files, "value.js": "export default 5;" }, { plugins: [plugin] });
    expect(seen).toEqual([undefined, 5]);
  });
});

test("a compiler lists its managed paths, with those that a plugin adds", async () => {
  const plugins = [(compiler) => compiler.managedPaths.add("/added")];
  const snapshot = { managedPaths: ["/managed"], immutablePaths: [/store/] };
  const { compiler } = (await build({ "index.js": "" }, { plugins, snapshot })).compilation;
  expect([[...compiler.managedPaths], [...compiler.immutablePaths]]).toEqual([
    ["/added", "/managed"],
    [/store/],
  ]);
});

describe("the hooks of built-in CSS", () => {
  const files = { "index.js": `import("./a.css");`, "a.css": "a{background:url(a.png)}", "a.png": "" };
  const config = (tap) => ({
    target: "web",
    output: { cssChunkFilename: "css/[contenthash].css", assetModuleFilename: "[base]", uniqueName: "app" },
    plugins: [onCompilation(tap)],
  });
  const hooksOf = (compilation) => webpack.css.CssModulesPlugin.getCompilationHooks(compilation);

  test("linkInsert places the link", async () => {
    const options = config((compilation) =>
      webpack.web.CssLoadingRuntimeModule.getCompilationHooks(compilation).linkInsert.tap("Test", (code) =>
        code.replace("document.head.appendChild(link)", "document.body.push(link)"),
      ),
    );
    const { read } = await build(files, { ...options, output: { ...options.output, publicPath: "/" } });
    const document = {
      body: [],
      head: { appendChild() {} },
      getElementsByTagName: () => [],
      createElement: () => ({ setAttribute: (name, value) => (attributes[name] = value) }),
    };
    const attributes = {};
    new Function("document", "self", "setTimeout", read())(document, { document }, () => {});
    expect(document.body).toMatchObject([{ rel: "stylesheet" }]);
    expect(attributes["data-webpack"]).toBe("app:chunk-a_css");
  });

  test("chunkHash changes the sheet's hash", async () => {
    const nameWith = async (text) => {
      const tap = (compilation) => hooksOf(compilation).chunkHash.tap("Test", (_, hash) => hash.update(text));
      return (await build(files, config(tap))).files.find((file) => file.endsWith(".css"));
    };
    expect(await nameWith("one")).not.toBe(await nameWith("two"));
  });

  test("renderModulePackage sees the finished URLs, and the way to the output folder", async () => {
    const seen: string[] = [];
    const tap = (compilation) =>
      hooksOf(compilation).renderModulePackage.tap("Test", (source, _, { undoPath }) => {
        seen.push(source.source(), undoPath);
        return source;
      });
    await build(files, config(tap));
    expect(seen).toEqual(["a{background:url(../a.png)}", "../"]);
  });
});

describe("a runtime module", () => {
  const files = { "index.js": "console.log(__webpack_public_path__, __webpack_hash__);" };
  const changing = (className, change) => ({
    output: { publicPath: "/old/" },
    plugins: [
      onCompilation(({ hooks }) =>
        hooks.runtimeModule.tap("Test", (module) => module.constructor.name === className && change(module)),
      ),
    ],
  });

  test("has the class name that webpack gives it", async () => {
    const { compilation } = await build({ "index.js": `import("./a.js");`, "a.js": "" }, { target: "web" });
    expect([...compilation.modules].map((module) => module.constructor.name)).toEqual(
      expect.arrayContaining([
        "AutoPublicPathRuntimeModule",
        "EnsureChunkRuntimeModule",
        "GlobalRuntimeModule",
      ]),
    );
  });

  test("for the public path follows its field", async () => {
    const config = changing("PublicPathRuntimeModule", (module) => (module.publicPath += "new/"));
    expect((await build(files, config)).run()).toMatch(/^\/old\/new\/ \w+$/);
  });

  test("takes the code that a plugin puts in its cache", async () => {
    const code = `__webpack_require__.h = () => "mine";`;
    const config = changing("GetFullHashRuntimeModule", (module) => (module._cachedGeneratedCode = code));
    expect((await build(files, config)).run()).toBe("/old/ mine");
  });
});

test("a module knows where it is sure to be loaded", async () => {
  const files = {
    "index.js": `require("./a.js"); import(/* webpackChunkName: "lazy" */ "./b.js");`,
    "a.js": "",
    "b.js": "",
  };
  const { modules, chunkGraph, moduleGraph, namedChunks } = (await build(files)).compilation;
  const [a, b] = ["./a.js", "./b.js"].map((name) =>
    [...modules].find((module) => module.rawRequest === name),
  );
  const [main, lazy] = [namedChunks.get("main"), namedChunks.get("lazy")];
  expect([
    a.isAccessibleInChunk(chunkGraph, lazy),
    a.isAccessibleInChunk(chunkGraph, lazy, main),
    b.isAccessibleInChunk(chunkGraph, main),
    a.hasReasonForChunk(main, moduleGraph, chunkGraph),
    a.hasReasonForChunk(lazy, moduleGraph, chunkGraph),
  ]).toEqual([true, false, false, true, false]);
});

test("a loader's module knows the current loader, and the resolver answers with a promise", async () => {
  const files = {
    "index.js": `console.log(require("./loader.js!./index.js"));`,
    "loader.js": `module.exports = async function () {
      const found = await this._compiler.resolverFactory.get("normal").resolvePromise({}, this.context, "./loader");
      return "module.exports = " + (found === this._module.getCurrentLoader(this).loader);
    };`,
  };
  expect((await build(files)).run()).toBe("true");
});

test("federation tells plugins of a container's entry", async () => {
  const { ModuleFederationPlugin } = webpack.container;
  const types: string[] = [];
  const plugins = [
    new ModuleFederationPlugin({ name: "app", exposes: ["./index.js"] }),
    onCompilation((compilation) =>
      ModuleFederationPlugin.getCompilationHooks(compilation).addContainerEntryDependency.tap(
        "Test",
        ({ type }) => types.push(type),
      ),
    ),
  ];
  await build({ "index.js": "" }, { plugins });
  expect(types).toEqual(["container entry"]);
});

test("the CSS minifier serves as a minimizer plugin's function", () => {
  const cssMinify = require("@bundler/webpack/lib/css/cssMinify");
  expect(cssMinify({ "a.css": "a {\n  top: 1px;\n}" })).toEqual({ code: "a{top:1px}", map: undefined });
  expect(cssMinify({ "a.css": "a { top: 1px }" }, {}).map).toMatchObject({ version: 3, sources: ["a.css"] });
  expect(["a.css?1", "a.js"].map(cssMinify.filter)).toEqual([true, false]);
});

describe("a sheet that a script holds as text", () => {
  const files = {
    "index.js": `import text from "./a.css"; console.log(text);`,
    "a.css": `@import "./b.css";a{}`,
    "b.css": "b{}",
  };
  const textWith = async (devtool) =>
    (
      await build(files, {
        devtool,
        experiments: { css: true },
        module: { parser: { css: { exportType: "text" } } },
      })
    ).run();
  const mapIn = (text) => JSON.parse(Buffer.from(/base64,(\S+) \*\/$/.exec(text)![1], "base64").toString());

  test("carries its source map", async () => {
    expect(mapIn(await textWith("source-map"))).toMatchObject({
      sources: ["webpack:///./b.css", "webpack:///./a.css"],
      sourcesContent: [files["b.css"], files["a.css"]],
    });
  });

  test("keeps its sources out of the bundle where the devtool says so", async () => {
    expect(mapIn(await textWith("nosources-source-map")).sourcesContent).toBeUndefined();
    expect(await textWith("hidden-source-map")).not.toContain("sourceMappingURL");
  });
});

test.each(["development", "production"])(
  "a script's map leads from a class's name to its selector, in %s",
  async (mode) => {
    const files = {
      "index.js": `import { b } from "./a.module.css"; console.log(b);`,
      "a.module.css": ".a {}\n\n.b {}",
    };
    const { read, run } = await build(files, {
      mode,
      devtool: "source-map",
      optimization: { minimize: false },
    });
    const value = run();
    const line = read()
      .split("\n")
      .findIndex((text) => text.includes(`"${value}"`));
    const entry = new SourceMap(JSON.parse(read("main.js.map"))).findEntry(line, 3);
    expect(entry).toMatchObject({ originalSource: "webpack:///./a.module.css", originalLine: 2 });
  },
);

test("a module that a plugin prefetches has no issuer in a rebuild", async () => {
  const files = { "index.js": `require("./a.js");`, "a.js": "", "b.js": "'b';" };
  const app = await watch(files, { plugins: [new webpack.AutomaticPrefetchPlugin()] });
  app.edit({ "index.js": `require("./a.js"); require("./b.js");` });
  const { modules, moduleGraph } = (await app.holding("'b'")).stats.compilation;
  expect(moduleGraph.getIssuer([...modules].find(({ resource }) => resource?.endsWith("a.js")))).toBe(null);
});
