"use strict";

const FileListPlugin = require("./file-list-plugin");
const LineNumberPlugin = require("./line-number-plugin");
const ReplaceTextPlugin = require("./replace-text-plugin");
const UseExtensionPlugin = require("./use-extension-plugin");
const WrapEntryPlugin = require("./wrap-entry-plugin");
const WrapModulesPlugin = require("./wrap-modules-plugin");

module.exports = {
  mode: "development",
  devtool: false,
  context: __dirname,
  output: { path: `${__dirname}/dist` },
  plugins: [
    new WrapModulesPlugin(),
    new WrapEntryPlugin(),
    new ReplaceTextPlugin("__VERSION__", "1.2.3"),
    new FileListPlugin(),
    new UseExtensionPlugin({ main: "./app.js", extra: "./router.js" }),
    new LineNumberPlugin(),
  ],
};
