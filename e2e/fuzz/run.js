"use strict";

// Compares generated programs, run unbundled by Node, with their bundles.
//   node e2e/fuzz/run.js [--from seed] [--count n] [--seconds s]
// The folders of the programs that differ are kept.

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { parseArgs } = require("node:util");
const webpack = require("../../packages/webpack");
const { generateProgram } = require("./program");
const { trace, withoutNames } = require("./trace");

/** Development, and one of the production builds in turn. */
function variantsFor(seed) {
  const unminified = (name, optimization, rest) => ({
    name,
    mode: "production",
    optimization: { minimize: false, ...optimization },
    ...rest,
  });
  const splitAll = { splitChunks: { chunks: "all", minSize: 0 } };
  // A second entry uses the modules in other ways, so that code is generated for each runtime, or for both.
  const entry = { main: "./m0.js", other: "./other.js" };
  const production = [
    { name: "production", mode: "production" },
    unminified("unminified"),
    unminified("unhoisted", { concatenateModules: false }),
    { name: "production", mode: "production" },
    unminified("split", { splitChunks: { minSize: 0, maxSize: 500 } }),
    unminified("runtimes", {}, { entry }),
    unminified("shared", splitAll, { entry }),
  ];
  return [{ name: "development", mode: "development" }, production[seed % production.length]];
}

function bundle(folder, { name, ...options }) {
  const output = { path: path.join(folder, name), filename: "[name].cjs", chunkFilename: "[id].cjs" };
  const config = { context: folder, entry: "./m0.js", target: "node", devtool: false, output, ...options };
  return new Promise((resolve, reject) => {
    webpack(config, (error, stats) => {
      const fault = error ?? stats.compilation.errors[0] ?? stats.compilation.warnings[0];
      if (fault) reject(fault);
      else resolve(path.join(output.path, "main.cjs"));
    });
  });
}

/** Returns the first difference, if there is one. */
async function check(seed, folder) {
  fs.mkdirSync(folder);
  for (const [name, text] of Object.entries(generateProgram(seed)))
    fs.writeFileSync(path.join(folder, name), text);
  const unbundled = await trace(() => import(pathToFileURL(path.join(folder, "m0.js"))));
  if (unbundled.at(-1).startsWith("threw")) return `the program itself ${unbundled.at(-1)}`;

  for (const variant of variantsFor(seed)) {
    const lines = await bundle(folder, variant).then(
      (file) => trace(() => require(file)),
      (error) => [`the build failed: ${error.stack}`],
    );
    const [expected, actual] = [unbundled, lines].map((each) =>
      variant.name === "production" ? withoutNames(each) : each,
    );
    const index = [...expected, undefined].findIndex((line, i) => line !== actual[i]);
    if (index >= 0)
      return `${variant.name}, line ${index + 1}\n  Node:    ${expected[index]}\n  bundled: ${actual[index]}`;
  }
  return undefined;
}

async function main() {
  const option = (fallback) => ({ type: "string", default: fallback });
  const { values } = parseArgs({
    options: { from: option("1"), count: option("300"), seconds: option("Infinity") },
  });
  const [from, count, deadline] = [
    Number(values.from),
    Number(values.count),
    Date.now() + values.seconds * 1000,
  ];
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "bundler-fuzz-"));
  let [ran, differed] = [0, 0];
  for (; ran < count && Date.now() < deadline; ran++) {
    const folder = path.join(root, String(from + ran));
    const difference = await check(from + ran, folder);
    if (difference) console.log(`${folder}: ${difference}`);
    else fs.rmSync(folder, { recursive: true });
    if (difference) differed++;
  }
  if (differed === 0) fs.rmSync(root, { recursive: true });
  console.log(`${ran} programs from seed ${from}, ${differed} differed`);
  process.exitCode = differed === 0 ? 0 : 1;
}

main();
