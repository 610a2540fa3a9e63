// Parts of the plugin API that few plugins use, with the values that webpack gives.
import { createHash } from "node:crypto";
import { build } from "@bundler/testing";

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
