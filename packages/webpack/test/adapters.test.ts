import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { decode, encode } from "@bundler/cache";
import { build, project } from "@bundler/testing";

const webpack = require("@bundler/webpack");
const lib = (name) => require(`../lib/${name}`);
const onCompilation = (tap) => (compiler) => compiler.hooks.compilation.tap("Test", tap);

function install(folder: string) {
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(path.join(__dirname, ".."), path.join(folder, "node_modules/webpack"), "junction");
}

/** Runs a script in a project that has this package installed as "webpack". */
function inProject(files: Record<string, string>) {
  const cwd = project(files);
  install(cwd);
  return spawnSync(process.execPath, ["script.js"], { cwd, encoding: "utf8" });
}

describe("a path that we lack", () => {
  const faultOf = (call) =>
    inProject({ "script.js": `try { ${call}; } catch (e) { console.log(e.code, e.message); }` }).stdout;

  test("is named, with what to use", () => {
    expect(faultOf('require("webpack/lib/MainTemplate")')).toMatch(
      /MainTemplate is internal .* Use compilation\.mainTemplate/,
    );
  });

  test("doesn't resolve, so that a plugin can try another", () => {
    expect(faultOf('require.resolve("webpack/lib/web/Old.js")')).toMatch(
      /^MODULE_NOT_FOUND .*Old\.js .*Bundler does not provide it/,
    );
  });
});

test("a missing export is an instance of webpack's class for it", async () => {
  const { warnings } = await build({ "index.js": 'import { a } from "./a.js"; a();', "a.js": "export {};" });
  expect(warnings[0]).toBeInstanceOf(lib("ModuleDependencyWarning"));
  expect(warnings[0]).not.toBeInstanceOf(webpack.ModuleNotFoundError);
  expect(warnings[0].loc.start.line).toBe(1);
});

test("the webpack command runs the project's command line tool", () => {
  const files = {
    "node_modules/webpack-cli/package.json": '{ "bin": { "webpack-cli": "cli.js" } }',
    "node_modules/webpack-cli/cli.js": 'console.log("cli");',
  };
  // NODE_PATH may lead to our own tool, which would come first.
  const { NODE_PATH: _, ...env } = process.env;
  const { stdout } = spawnSync(process.execPath, [path.join(__dirname, "../bin/webpack.js")], {
    cwd: project(files),
    env,
    encoding: "utf8",
  });
  expect(stdout).toBe("cli\n");
});

test("a wrong config goes to the callback, or is thrown if there is none", async () => {
  expect(() => webpack({ mdoe: "x" })).toThrow(webpack.ValidationError);
  expect(await new Promise((resolve) => webpack({ mdoe: "x" }, resolve))).toMatchObject({
    message: expect.stringContaining('"mode"'),
  });
});

describe("webpack 4's members", () => {
  const files = {
    "index.js": 'console.log(require("./a.js"), __webpack_require__.extra);',
    "a.js": "module.exports = 1;",
  };

  test("modules answer from the graphs", async () => {
    const { compilation } = await build(files);
    const [entry, a] = compilation.modules;
    expect([a.id, a.issuer, a.depth, a.getChunks()[0].name]).toEqual(["./a.js", entry, 1, "main"]);
    expect(a.source(compilation.dependencyTemplates, compilation.runtimeTemplate).source()).toBe(
      files["a.js"],
    );
    expect([a instanceof lib("javascript/JavascriptModule"), a instanceof lib("json/JsonModule")]).toEqual([
      true,
      false,
    ]);
  });

  test("the sets that were arrays can be read as arrays", async () => {
    const { chunks, modules } = (await build(files)).compilation;
    chunks[0].files.push("b.css", "c.css");
    expect(chunks.map((chunk) => chunk.files.filter((file) => file.endsWith(".css")))).toEqual([
      ["b.css", "c.css"],
    ]);
    expect(Array.prototype.slice.call(chunks[0].files)).toEqual(["main.js", "b.css", "c.css"]);
    expect(modules.find((module) => module.rawRequest === "./a.js")).toBe(modules[1]);
  });

  test("requireExtensions adds to the runtime", async () => {
    const plugin = onCompilation(({ mainTemplate }) =>
      mainTemplate.hooks.requireExtensions.tap(
        "Test",
        (code) => `${code}${mainTemplate.requireFn}.extra = 2;`,
      ),
    );
    expect((await build(files, { plugins: [plugin] })).run()).toBe("1 2");
  });

  test("normalModuleLoader reaches loaders' contexts", async () => {
    const plugin = onCompilation(({ hooks }) =>
      hooks.normalModuleLoader.tap("Test", (context) => (context.secret = 5)),
    );
    const loader = "module.exports = function () { return `console.log(${this.secret})`; };";
    expect(
      (
        await build(
          { "index.js": "", "loader.js": loader },
          { entry: "./loader.js!./index.js", plugins: [plugin] },
        )
      ).run(),
    ).toBe("5");
  });

  test("a hook that webpack 5 removed says what to use", async () => {
    const plugin = onCompilation(({ mainTemplate }) => mainTemplate.hooks.startup.tap("Test", () => ""));
    await expect(build(files, { plugins: [plugin] })).rejects.toMatchObject({
      hint: expect.stringContaining("renderStartup"),
    });
  });
});

test("RuleSetCompiler tells which loaders a file gets", () => {
  const compiler = new (lib("rules/RuleSetCompiler"))([
    new (lib("rules/BasicMatcherRulePlugin"))("test", "resource"),
    new (lib("rules/UseEffectRulePlugin"))(),
  ]);
  const rules = compiler.compile([
    { oneOf: [{ test: /\.css$/, use: "css-loader" }, { use: "file-loader" }] },
  ]);
  expect(["/a.css", "/a.png"].map((resource) => rules.exec({ resource })[0].value.loader)).toEqual([
    "css-loader",
    "file-loader",
  ]);
});

test("makeSerializable lets a plugin's dependency through the codec", () => {
  class Marked extends webpack.dependencies.ModuleDependency {
    serialize(context) {
      context.write(this.mark);
      super.serialize(context);
    }

    deserialize(context) {
      this.mark = context.read();
      super.deserialize(context);
    }
  }
  webpack.util.makeSerializable(Marked, "test/Marked");
  const copy = decode(encode(Object.assign(new Marked("./a"), { mark: 3 })));
  expect(copy).toBeInstanceOf(Marked);
  expect(copy).toMatchObject({ request: "./a", mark: 3 });
});

test("compileBooleanMatcher gives a constant or a test", () => {
  const { compileBooleanMatcher } = webpack.util;
  expect([compileBooleanMatcher({ a: true }), compileBooleanMatcher({ a: false })]).toEqual([true, false]);
  const matches = new Function("id", `return ${compileBooleanMatcher({ a: true, 7: true, b: false })("id")}`);
  expect(["a", 7, "b", "toString"].map((id) => matches(id))).toEqual([true, true, false, false]);
});

test("a compiler made by hand builds once its options are applied", async () => {
  const context = project({ "src/index.js": "" });
  const options = new webpack.WebpackOptionsDefaulter().process({
    context,
    mode: "none",
    output: { path: context },
  });
  const compiler = new webpack.Compiler(context);
  new webpack.node.NodeEnvironmentPlugin().apply(compiler);
  new webpack.WebpackOptionsApply().process(options, compiler);
  expect(await new Promise((resolve) => compiler.run(resolve))).toBe(null);
  expect(fs.existsSync(path.join(context, "main.js"))).toBe(true);
});

test("the runtime logger works in a bundle", async () => {
  const code = `const logging = require("webpack/lib/logging/runtime");
    logging.configureDefaultLogger({ debug: /Loud/ });
    for (const name of ["Quiet", "Loud"]) for (const type of ["info", "debug"]) logging.getLogger(name)[type](type);`;
  const context = project({ "index.js": code });
  install(context);
  expect((await build(context)).run()).toBe("[Quiet] info\n[Loud] info\n[Loud] debug");
});

test("plugins can walk the module graph through its private members", async () => {
  const { moduleGraph } = (await build({ "index.js": 'require("./a.js");', "a.js": "" })).compilation;
  const [entry, a] = moduleGraph._moduleMap.keys();
  expect(a.rawRequest).toBe("./a.js");
  expect([...moduleGraph._getModuleGraphModule(entry).outgoingConnections][0].module).toBe(a);
});

test("a loader can run a child compiler with a library type", async () => {
  const loader = `module.exports = function () {
    const [done, { EntryPlugin, LibraryTemplatePlugin, node }] = [this.async(), this._compiler.webpack];
    const plugins = [new node.NodeTemplatePlugin(), new LibraryTemplatePlugin(null, "commonjs2"), new EntryPlugin(this.context, "./a.js", "a")];
    this._compilation.createChildCompiler("child", { filename: "a.js" }, plugins).runAsChild((error) => done(error, "console.log(__non_webpack_require__('./a.js'))"));
  };`;
  expect(
    (
      await build(
        { "index.js": "", "loader.js": loader, "a.js": "module.exports = 4;" },
        { entry: "./loader.js!./index.js" },
      )
    ).run(),
  ).toBe("4");
});
