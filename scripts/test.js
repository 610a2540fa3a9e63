"use strict";

// Runs the tests of the package in the current folder. The arguments go to Jest.

const { spawnSync } = require("node:child_process");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const JEST = ["--experimental-vm-modules", "--no-warnings", require.resolve("jest/bin/jest")];

/** Returns the exit code. `config` is laid over the project's Jest config. */
function testPackage(name, args, config = {}) {
  const merged = {
    ...require("../jest.config"),
    rootDir: ROOT,
    roots: [`<rootDir>/packages/${name}`],
    ...config,
  };
  const command = [...JEST, "--config", JSON.stringify(merged), ...args];
  return spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" }).status ?? 1;
}

module.exports = { testPackage };

if (require.main === module) {
  process.exitCode = testPackage(path.basename(process.cwd()), process.argv.slice(2));
}
