"use strict";

// usage: node scripts/windows.js <command…> [-- <arguments for Jest>]
// On Linux, checks the built packages with Windows' Node, which the command starts: `wine /path/to/node.exe`, say.
// It compares the output of the two systems byte for byte, and then runs the tests that deal with paths and files.

const { execSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { listPackages } = require("./release");

const ROOT = path.join(__dirname, "..");
/** It is kept between runs, for the sake of its `node_modules`. */
const COPY = path.join(os.tmpdir(), "bundler-windows");
const TEST_TOOLS = ["jest", "@swc/core", "@swc/jest"];

/** Not the server's tests that need a browser. */
const TESTS = [
  "packages/(resolver|loaders|contexts|output-files|source-maps|cache|disk-cache|watcher)/",
  "packages/dev-server/test/(options|proxy|safety)",
  "e2e/(loaders|watch).test",
];

/** The clone's own `node_modules` has links that Wine doesn't show as such, and native packages for Linux. */
function copyForWindows() {
  const { dependencies, devDependencies } = require("../package.json");
  const tools = Object.fromEntries(TEST_TOOLS.map((name) => [name, devDependencies[name]]));
  const manifest = JSON.stringify({ private: true, dependencies: { ...dependencies, ...tools } });
  const installed = path.join(COPY, "node_modules/.installed");
  fs.mkdirSync(COPY, { recursive: true });
  if (!fs.existsSync(installed) || fs.readFileSync(installed, "utf8") !== manifest) {
    fs.writeFileSync(path.join(COPY, "package.json"), manifest);
    const flags =
      "--os=win32 --cpu=x64 --ignore-scripts --legacy-peer-deps --prefer-offline --no-package-lock";
    execSync(`npm install ${flags}`, { cwd: COPY, stdio: "inherit" });
    fs.writeFileSync(installed, manifest);
  }
  const isWanted = (file) =>
    !/^(packages|e2e)\/[^/]+\/(node_modules|\.cache)$/.test(path.relative(ROOT, file));
  for (const name of ["packages", "e2e", "jest.config.js"])
    replace(path.join(ROOT, name), path.join(COPY, name), isWanted);
  for (const { folder, manifest: each } of listPackages())
    replace(
      folder,
      path.join(COPY, "node_modules", each.name),
      (file) => isWanted(file) && file !== `${folder}/test` && file !== `${folder}/src`,
    );
}

function replace(source, target, filter) {
  fs.rmSync(target, { recursive: true, force: true });
  fs.cpSync(source, target, { recursive: true, filter });
}

/** Under Wine, Node can't write to a pipe of Linux, so its output goes through a file. Returns whether it passed. */
function runOnWindows([command, ...prefix], args) {
  const log = path.join(COPY, "output.log");
  const file = fs.openSync(log, "w");
  const { status, error } = spawnSync(command, [...prefix, ...args], {
    cwd: COPY,
    stdio: ["ignore", file, file],
  });
  fs.closeSync(file);
  if (error) console.error(`${command} could not be started: ${error.message}`);
  process.stdout.write(fs.readFileSync(log));
  return status === 0;
}

function hasSameOutput(command) {
  const [linux, windows] = ["linux", "windows"].map((name) => path.join(COPY, "outputs", name));
  const script = "e2e/windows/build-samples.js";
  fs.rmSync(path.join(COPY, "outputs"), { recursive: true, force: true });
  execSync(`node ${script} "${linux}"`, { cwd: ROOT, stdio: "inherit" });
  if (!runOnWindows(command, [script, "outputs/windows"])) return false;
  const isSame = spawnSync("diff", ["-rq", linux, windows], { stdio: "inherit" }).status === 0;
  console.log(`The output ${isSame ? "is the same" : "differs"} on Linux and on Windows.`);
  return isSame;
}

function main(args) {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const [command, forJest] = [args.slice(0, split), args.slice(split + 1)];
  if (command.length === 0) {
    console.error(
      "usage: node scripts/windows.js <command that starts Windows' Node…> [-- <arguments for Jest>]",
    );
    return false;
  }
  copyForWindows();
  const isSame = forJest.length > 0 || hasSameOutput(command);
  const jest = [
    "--experimental-vm-modules",
    "--no-warnings",
    "node_modules/jest/bin/jest.js",
    "-i",
    "--forceExit",
    "--no-colors",
  ];
  return runOnWindows(command, [...jest, ...(forJest.length > 0 ? forJest : TESTS)]) && isSame;
}

process.exitCode = main(process.argv.slice(2)) ? 0 : 1;
