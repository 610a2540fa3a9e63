"use strict";

// The typed application as most projects build one: Babel, Sass, PostCSS, extracted CSS, a page, Terser and cssnano.

const { typedApp } = require("./typed-app");

const CARDS_PER_SHEET = 4;
const PRESETS = [
  "@babel/preset-env",
  ["@babel/preset-react", { runtime: "automatic" }],
  "@babel/preset-typescript",
];

function* usualApp() {
  yield ["babel.config.json", JSON.stringify({ presets: PRESETS })];
  yield ["postcss.config.js", "module.exports = { plugins: { autoprefixer: {} } };\n"];
  yield [".browserslistrc", "chrome 100\nfirefox 100\nsafari 15\n"];
  yield ["_tokens.scss", "$gap: 4px;\n@mixin quiet {\n  user-select: none;\n  margin: $gap * 2;\n}\n"];
  for (const [file, text] of typedApp()) {
    const [, card, kind] = /Card(\d+)\.(tsx|module\.css)$/.exec(file) ?? [];
    const sheet = `Card${card - (card % CARDS_PER_SHEET)}.module.scss`;
    if (!kind) yield [file, text];
    else if (kind === "tsx") yield [file, text.replace(/Card\d+\.module\.css/, sheet)];
    else if (card % CARDS_PER_SHEET === 0) yield [file.replace(/css$/, "scss"), inSass(text)];
  }
}

function inSass(sheet) {
  return `@use "../../tokens";\n\n${sheet}\n.rows {\n  @include tokens.quiet;\n  li + li {\n    margin-top: tokens.$gap;\n  }\n}\n`;
}

/** One config for every tool, but that Rspack has to use its own extractor. */
function usualConfig(api, isProduction) {
  const Extract = api.CssExtractRspackPlugin ?? require("mini-css-extract-plugin");
  const modules = { loader: "css-loader", options: { modules: { namedExport: false } } };
  const rules = [
    { test: /\.(?:js|tsx?)$/, exclude: /node_modules/, loader: "babel-loader" },
    { test: /\.s?css$/, use: [Extract.loader, modules, "postcss-loader", "sass-loader"] },
  ];
  const minimizers = isProduction ? ["terser-webpack-plugin", "css-minimizer-webpack-plugin"] : [];
  return {
    resolve: { extensions: [".tsx", ".ts", "..."] },
    module: { rules },
    optimization: { minimizer: minimizers.map((name) => new (require(name))()) },
    // The bundle runs in Node to be checked, where there is no document to add sheets to.
    plugins: [new Extract({ runtime: false, ignoreOrder: true }), new (require("html-webpack-plugin"))()],
  };
}

module.exports = { usualApp, usualConfig };
