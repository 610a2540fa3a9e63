"use strict";

const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { judge } = require("./suite");

/** Builds a test, and runs the output in a fresh realm. Resolves to why it failed, if it did. */
async function runBundled(test, webpack, mode, output) {
  fs.rmSync(output, { recursive: true, force: true });
  const [error, stats] = await new Promise((resolve) =>
    webpack(configFor(test, mode, output), (...answer) => resolve(answer)),
  );
  if (error) return `The build threw: ${error.message}`;
  // What an engine refuses before it runs anything, a bundler may refuse when it builds.
  if (test.negative && test.negative.phase !== "runtime" && stats.hasErrors()) return undefined;

  const realm = vm.createContext({ setTimeout });
  const load = (request) => {
    const module = { exports: {} };
    const code = fs.readFileSync(path.join(output, request), "utf8");
    const run = vm.compileFunction(code, ["module", "exports", "require"], { parsingContext: realm });
    run(module, module.exports, load);
    return module.exports;
  };
  return judge(test, realm, () => {
    vm.runInContext(test.harness, realm);
    // The entry's exports are a promise if it waits for anything.
    const { entry } = load("main.js");
    return Object.prototype.toString.call(entry) === "[object Promise]" ? entry : undefined;
  });
}

function configFor({ file, isModule }, mode, output) {
  const rules = isModule ? [] : [{ include: file, type: "javascript/auto" }];
  return {
    mode,
    context: path.dirname(file),
    entry: file,
    target: "node",
    devtool: false,
    output: { path: output, library: { name: "entry", type: "commonjs" } },
    module: { rules, parser: { javascript: { anonymousDefaultExportName: true } } },
    // A test may import something that is broken, and expect that to fail at run time.
    optimization: { emitOnErrors: true },
  };
}

module.exports = { runBundled };
