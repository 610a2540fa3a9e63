import { build, write } from "@bundler/testing";

const webpack = require("@bundler/webpack");
const lib = (name) => require(`../lib/${name}`);

test.each([
  ["Chunk", "graph/Chunk"],
  ["dependencies/ImportDependency", "dependencies/import/ImportDependency"],
  ["dependencies/HarmonyImportSpecifierDependency", "dependencies/esm/ESMImportSpecifierDependency"],
  ["util/fs", "fs/fs"],
])("%s and %s are one value", (earlier, later) => {
  expect(lib(later)).toBe(lib(earlier));
});

describe("a dependency is an instance of webpack's class for its syntax, and of no other's", () => {
  const SYNTAXES = {
    AMDDefineDependency: "define([], () => 1)",
    AMDRequireDependency: "require([], () => 1)",
    RequireEnsureDependency: "require.ensure([], () => 1)",
    CommonJsRequireContextDependency: 'require("./dir/" + name)',
    ImportContextDependency: 'import("./dir/" + name)',
    RequireContextDependency: 'require.context("./dir")',
    RequireResolveContextDependency: 'require.resolve("./dir/" + name)',
    ImportMetaContextDependency: 'import.meta.webpackContext("./dir")',
    ModuleHotAcceptDependency: 'module.hot.accept("./dir/a.js")',
    ModuleHotDeclineDependency: 'module.hot.decline("./dir/a.js")',
    ImportMetaHotAcceptDependency: 'import.meta.webpackHot.accept("./dir/a.js")',
  };
  const all = (block) => [
    ...block.dependencies,
    ...(block.presentationalDependencies ?? []),
    ...block.blocks.flatMap(all),
  ];

  test.each(Object.entries(SYNTAXES))("%s", async (name, code) => {
    const plugins = [new webpack.HotModuleReplacementPlugin()];
    const { compilation } = await build({ "index.js": code, "dir/a.js": "" }, { plugins });
    const dependencies = all([...compilation.modules].find((module) => module.rawRequest === "./index.js"));
    const isFound = (kind) =>
      dependencies.some((dependency) => dependency instanceof lib(`dependencies/${kind}`));
    expect(Object.keys(SYNTAXES).filter(isFound)).toEqual([name]);
  });
});

test("an ES module that imports and exports nothing has no dependencies", async () => {
  const { compilation } = await build({ "index.js": "export {};" });
  expect([...compilation.modules].flatMap(({ dependencies }) => dependencies)).toEqual([]);
});

test("StringXor gives one text for any order, and another for other texts", () => {
  const join = (...texts) => {
    const xor = new (lib("util/StringXor"))();
    for (const text of texts) xor.add(text);
    return xor.toString();
  };
  expect([join("ab", "  c"), join("  c", "ab"), join("ab")]).toEqual(["ABc", "ABc", "ab"]);
});

test("a devtool plugin of another's makes modules keep their maps", async () => {
  const Options = lib("SourceMapDevToolModuleOptionsPlugin");
  const plugin = ({ hooks }) =>
    hooks.compilation.tap("Test", (compilation) => new Options({}).apply(compilation));
  const { compilation } = await build({ "index.js": "console.log(1);" }, { plugins: [plugin] });
  const [module] = compilation.modules;
  expect(module.originalSource().map().sourcesContent).toEqual(["console.log(1);"]);
});

test("a plugin with its own way of loading chunks can have an entry wait for its other chunks", async () => {
  const { RuntimeGlobals, RuntimeModule } = webpack;
  class Loader extends RuntimeModule {
    generate() {
      return `${RuntimeGlobals.ensureChunkHandlers}.own = (id) => Object.assign(__webpack_modules__, require("./" + id).modules);`;
    }
  }
  const own = (compiler) => {
    webpack.javascript.EnableChunkLoadingPlugin.setEnabled(compiler, "own");
    new (lib("runtime/StartupChunkDependenciesPlugin"))({
      chunkLoading: "own",
      asyncChunkLoading: false,
    }).apply(compiler);
    compiler.hooks.thisCompilation.tap("Test", (compilation) => {
      compilation.hooks.runtimeRequirementInTree
        .for(RuntimeGlobals.ensureChunkHandlers)
        .tap("Test", (chunk) => {
          compilation.addRuntimeModule(chunk, new Loader("own", RuntimeModule.STAGE_ATTACH));
        });
    });
  };
  const split = { test: /shared/, name: "shared", chunks: "all", enforce: true };
  const result = await build(
    { "index.js": 'console.log(require("./shared.js"));', "shared.js": 'module.exports = "shared";' },
    {
      output: { chunkLoading: "own" },
      optimization: { splitChunks: { cacheGroups: { split } } },
      plugins: [own],
    },
  );
  expect([result.files, result.run()]).toEqual([["main.js", "shared.js"], "shared"]);
});

test("a resolver plugin can delete its own step from the stack, and enter its hook again", async () => {
  const reenter = (resolver) => {
    const hook = resolver.ensureHook("raw-module");
    hook.tapAsync("Test", (request, context, callback) => {
      if (request.entered) return callback();
      context.stack.delete([...context.stack].pop());
      resolver.doResolve(hook, { ...request, entered: true }, null, context, callback);
    });
  };
  const result = await build(
    { "index.js": 'require("lib");', "node_modules/lib/index.js": 'console.log("found");' },
    { resolve: { plugins: [{ apply: reenter }] } },
  );
  expect(result.run()).toBe("found");
});

test("a tool can redirect the import of chunks by rewriting its text, as Nuxt does", async () => {
  const result = await build(
    { "index.js": 'import("./lazy.js").then(({ a }) => console.log(a));', "lazy.js": "export const a = 1;" },
    { experiments: { outputModule: true }, output: { module: true, publicPath: "/nowhere/" } },
  );
  const dynamicImport = /import\([^)]*\+\s*(__webpack_require__[^+]*)\)\.then/g;
  write(result.outputPath, {
    "main.mjs": result.read("main.mjs").replace(dynamicImport, 'import("./" + $1).then'),
  });
  expect(result.run("main.mjs")).toBe("1");
});
