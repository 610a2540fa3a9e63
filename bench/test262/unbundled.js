"use strict";

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const vm = require("node:vm");

const { judge } = require("./suite");

/** Runs a test as it is, in a process of its own, since a few of them crash Node. */
function passesUnbundled(test) {
  return spawnSync(process.execPath, [__filename], { input: JSON.stringify(test) }).status === 0;
}

function start({ file, harness, isModule }) {
  vm.runInThisContext(harness);
  if (isModule) return import(pathToFileURL(file)).then(() => {});
  const importModuleDynamically = vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  vm.runInThisContext(fs.readFileSync(file, "utf8"), { filename: file, importModuleDynamically });
}

if (require.main === module) {
  const test = JSON.parse(fs.readFileSync(0, "utf8"));
  process.on("unhandledRejection", () => {});
  judge(test, globalThis, () => start(test)).then((failure) => process.exit(failure === undefined ? 0 : 1));
}

module.exports = { passesUnbundled };
