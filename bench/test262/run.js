"use strict";

// Runs test262's tests of modules through both modes. Only those that Node passes unbundled count.
//   node bench/test262/run.js <checkout of tc39/test262> [--impl folder] [--mode m] [--filter regex] [--verbose]
// --impl names another implementation of webpack's API, such as webpack itself.

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { runBundled } = require("./bundled");
const { loadSuite } = require("./suite");
const { passesUnbundled } = require("./unbundled");

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    impl: { type: "string", default: path.join(__dirname, "../../packages/webpack") },
    mode: { type: "string", multiple: true, default: ["development", "production"] },
    filter: { type: "string", default: "" },
    verbose: { type: "boolean" },
  },
});

/** Node's own results take longest and never change, so they are kept in the checkout. */
function passedByNode(tests, checkout) {
  const file = path.join(checkout, `results-of-node-${process.version}.json`);
  const passed = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
  for (const test of tests.filter(({ name }) => !(name in passed))) {
    passed[test.name] = passesUnbundled(test);
    fs.writeFileSync(file, JSON.stringify(passed));
  }
  return tests.filter(({ name }) => passed[name]);
}

async function main(checkout, work) {
  const webpack = require(path.resolve(options.impl));
  const all = loadSuite(checkout, work).filter(({ name }) => new RegExp(options.filter).test(name));
  const tests = passedByNode(all, checkout);
  console.log(`Node ${process.version} passes ${tests.length} of ${all.length} unbundled`);
  for (const mode of options.mode) {
    let passed = 0;
    for (const test of tests) {
      const failure = await runBundled(test, webpack, mode, path.join(work, "output"));
      if (failure === undefined) passed++;
      else if (options.verbose) console.log(`${mode} ${test.name}: ${failure}`);
    }
    console.log(`${mode}: ${passed} of ${tests.length}`);
  }
}

if (positionals.length === 1 && fs.existsSync(path.join(positionals[0], "harness"))) {
  const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-test262-")));
  // Tests leave rejected promises behind on purpose.
  process.on("unhandledRejection", () => {});
  main(positionals[0], work)
    .catch((error) => {
      console.error(error);
      process.exitCode = 1;
    })
    .finally(() => fs.rmSync(work, { recursive: true }));
} else {
  console.error("Give the folder of a checkout of https://github.com/tc39/test262.");
  process.exitCode = 2;
}
