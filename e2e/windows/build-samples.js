"use strict";

// usage: node build-samples.js <folder>
// Builds the end-to-end cases and the fixtures beside this file into a folder, in both modes and with source maps.

const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("../../packages/webpack");

const CASES = path.join(__dirname, "../cases");
/** `import.meta.url` is the URL of the source file. */
const HOLDS_ITS_OWN_PATH = path.join(CASES, "esm/import-meta");
const SETTINGS = [
  { mode: "development", devtool: "source-map" },
  { mode: "development", devtool: "eval-source-map" },
  { mode: "production", devtool: "source-map" },
];

function listSamples() {
  const cases = fs
    .readdirSync(CASES)
    .flatMap((area) => fs.readdirSync(path.join(CASES, area)).map((name) => path.join(CASES, area, name)));
  return [path.join(__dirname, "fixtures"), ...cases.filter((folder) => folder !== HOLDS_ITS_OWN_PATH)];
}

async function main(output) {
  for (const context of listSamples()) {
    const file = path.join(context, "bundler.config.js");
    const exported = fs.existsSync(file) ? require(file) : {};
    for (const { mode, devtool } of SETTINGS) {
      const config = typeof exported === "function" ? exported({}, { mode }) : exported;
      const folder = path.resolve(output, path.relative(`${__dirname}/..`, context), `${mode}-${devtool}`);
      const defaults = { mode, devtool, context, target: "node", entry: "./index.js" };
      const stats = await promisify(webpack)({
        ...defaults,
        ...config,
        output: { ...config.output, path: folder },
      });
      if (stats.hasErrors()) throw new Error(`${context}:\n${stats.toString("errors-only")}`);
    }
  }
}

main(process.argv[2]).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
