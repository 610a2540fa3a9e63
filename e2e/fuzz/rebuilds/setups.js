"use strict";
// The configs that projects are built with. Each function makes new plugins.

const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");

const published = createRequire(path.join(__dirname, "../../ecosystem/package.json"));

/** A plugin from its taps on the compilation. */
const tapping = (tap) => (compiler) => compiler.hooks.thisCompilation.tap("Fuzz", tap);

const waits = () =>
  tapping(({ hooks }) => {
    hooks.optimizeTree.tapAsync("Waits", (_chunks, _modules, done) => process.nextTick(done));
    hooks.finishModules.tapPromise("Waits", async () => {});
  });

const lists = (webpack) =>
  tapping((compilation) => {
    const lines = [];
    compilation.hooks.afterOptimizeChunkIds.tap("Lists", (chunks) => {
      for (const chunk of chunks)
        lines.push(`${chunk.id}: ${compilation.chunkGraph.getNumberOfChunkModules(chunk)}`);
    });
    compilation.hooks.processAssets.tap("Lists", () =>
      compilation.emitAsset("chunks.txt", new webpack.sources.RawSource(lines.join("\n"))),
    );
  });

const renames = () =>
  tapping((compilation) =>
    compilation.hooks.afterOptimizeModuleIds.tap("Renames", (modules) => {
      const { chunkGraph } = compilation;
      for (const module of modules) {
        const id = chunkGraph.getModuleId(module);
        if (id !== null) chunkGraph.setModuleId(module, `${id}#${modules.size % 2}`);
      }
    }),
  );

/** It uses the graphs only in a build whose sources ask for that, and so takes rebuilds by surprise. */
const surprises = (context) =>
  tapping((compilation) => {
    const textOf = (name) => fs.readFileSync(path.join(context, name), "utf8");
    const wants = (name, pattern) => fs.existsSync(path.join(context, name)) && pattern.test(textOf(name));
    compilation.hooks.finishModules.tap("Surprises", (modules) => {
      if (!wants("icon.svg", /[25]"/)) return;
      for (const module of modules) {
        for (const { dependency } of compilation.moduleGraph.getOutgoingConnections(module))
          if (dependency.request === "../alias.js")
            compilation.moduleGraph.getConnection(dependency).setActive(false);
      }
    });
    compilation.hooks.optimizeChunkIds.tap("Surprises", (chunks) => {
      if (wants("data.json", /key1/))
        for (const chunk of chunks) chunk.ids = [(chunk.id = `${chunk.id}-odd`)];
    });
  });

const redirects = (context) => (compiler) =>
  compiler.hooks.normalModuleFactory.tap("Redirects", ({ hooks }) =>
    hooks.beforeResolve.tap("Redirects", (data) => {
      const isOn = fs.existsSync(path.join(context, "pages/b.js"));
      if (isOn && data.request === "../alias.js") data.request = "../setting/index.js";
    }),
  );

const child = (webpack, context) => (compiler) =>
  compiler.hooks.make.tapAsync("Child", (compilation, done) => {
    const plugins = [new webpack.EntryPlugin(context, "./index.js", "side")];
    const output = {
      filename: "side.js",
      chunkFilename: "side-[id].js",
      cssFilename: "side.css",
      cssChunkFilename: "side-[id].css",
    };
    compilation.createChildCompiler("side", output, plugins).runAsChild((error) => done(error));
  });

function extracted() {
  const Extract = published("mini-css-extract-plugin");
  const use = () => [
    Extract.loader,
    { loader: published.resolve("css-loader"), options: { importLoaders: 0 } },
  ];
  return {
    experiments: { css: false },
    rules: [{ test: /\.css$/, use }],
    plugins: [new Extract({ filename: "[name].[contenthash].css" })],
  };
}

const SPLIT = { chunks: "all", minSize: 600 };

/** `counted`: nothing in the setup excuses a rebuild from doing only what the edit calls for. */
const SETUPS = {
  plain: () => ({ counted: true }),
  mapped: () => ({ counted: true, devtool: "source-map", output: { filename: "[name].[contenthash].js" } }),
  split: () => ({ counted: true, target: "web", optimization: { runtimeChunk: true, splitChunks: SPLIT } }),
  extracted: () => ({ counted: true, target: "web", devtool: "cheap-module-source-map", ...extracted() }),
  production: () => ({ mode: "production", devtool: "source-map", target: "web" }),
  waiting: () => ({
    counted: true,
    devtool: "eval-source-map",
    plugins: [waits()],
    output: { library: { type: "commonjs2" } },
  }),
  analysed: () => ({
    target: "web",
    optimization: { sideEffects: true, moduleIds: "natural", chunkIds: "natural" },
  }),
  reading: (webpack, context) => ({ plugins: [lists(webpack), redirects(context)] }),
  entries: () => ({
    target: "web",
    entry: { main: "./index.js", other: ["./src/../index.js", "./first.ts"] },
    optimization: { moduleIds: "deterministic", chunkIds: "deterministic", splitChunks: SPLIT },
  }),
  mutating: (_, context) => ({ target: "web", plugins: [renames(), surprises(context)] }),
  surprising: (_, context) => ({ plugins: [surprises(context)] }),
  module: () => ({ target: "web", experiments: { outputModule: true }, output: { module: true } }),
  child: (webpack, context) => ({ plugins: [child(webpack, context)] }),
};

function setupOf(seed, webpack, context) {
  const names = Object.keys(SETUPS);
  const name = names[seed % names.length];
  const { counted, rules = [], ...setup } = SETUPS[name](webpack, context);
  const loader = (file) => path.join(context, "loaders", file);
  const config = {
    context,
    entry: "./index.js",
    mode: "development",
    target: "node",
    devtool: false,
    cache: true,
    performance: false,
    externals: { outside: "var outside" },
    module: {
      rules: [
        { test: /\.txt$/, loader: loader("text.js") },
        { test: /\.exec$/, loader: loader("execute.js") },
        { test: /\.svg$/, type: "asset/resource" },
        ...rules,
      ],
    },
    ...setup,
  };
  return { name, counted, config };
}

module.exports = { setupOf };
