"use strict";

const path = require("node:path");
const { DefinePlugin } = require("webpack");

const scope = path.join(require.resolve("@bundler/cli/package.json"), "../..");

/** Threads, hooks and browser clients are files that are run or read by path. They stay in the installed packages. */
function installedFile({ module }) {
  const [name, ...rest] = path.relative(scope, module.resource).split(path.sep);
  const manifest = `require.resolve("@bundler/${name}/package.json")`;
  return `require("node:path").join(${manifest}, "..", ${JSON.stringify(rest.join("/"))})`;
}

const perFile = (code) => DefinePlugin.runtimeValue((context) => code(installedFile(context)), []);

module.exports = {
  mode: "production",
  target: "node20",
  entry: "./index.js",
  output: { filename: "bundler.js", asyncChunks: false },
  // Every other package stays outside: some are native, and loaders must share the rest with us.
  externals: ({ request }, answer) => {
    const isOurs = request.startsWith(".") || request.startsWith("@bundler/") || path.isAbsolute(request);
    answer(null, isOurs ? undefined : `node-commonjs ${request}`);
  },
  // Plugins and messages use the names of classes, and configs read NODE_ENV when the command runs.
  optimization: { minimize: false, nodeEnv: false },
  plugins: [
    // A definition is written out as it is, so its `require` is Node's.
    new DefinePlugin({
      __filename: perFile((file) => file),
      __dirname: perFile((file) => `require("node:path").dirname(${file})`),
      "require.resolve": perFile((file) => `require("node:module").createRequire(${file}).resolve`),
      "require.cache": "require.cache",
    }),
  ],
};
