"use strict";

// node scripts/coverage.js [package…]
// Prints how much of each package's source its own tests run. Code that runs in another process or thread isn't counted.

const fs = require("node:fs");
const path = require("node:path");
const { moduleNameMapper } = require("../jest.config");
const { listPackages } = require("./release");
const { testPackage } = require("./test");

function measure(name) {
  const folder = path.join(__dirname, "../coverage", name);
  fs.rmSync(folder, { recursive: true, force: true });
  const status = testPackage(name, ["--coverage", "--runInBand"], {
    moduleNameMapper: { [`^@bundler/${name}$`]: `<rootDir>/packages/${name}/src`, ...moduleNameMapper },
    collectCoverageFrom: [`packages/${name}/src/**/*.ts`],
    coverageDirectory: folder,
    coverageReporters: ["json-summary", "html", ["text", { file: "files.txt", maxCols: 160 }]],
  });
  if (status !== 0) process.exitCode = status;
  const summary = path.join(folder, "coverage-summary.json");
  const { lines, branches } = fs.existsSync(summary) ? require(summary).total : {};
  return { "lines %": lines?.pct, "branches %": branches?.pct, passed: status === 0 };
}

const named = process.argv.slice(2);
const names = named.length > 0 ? named : listPackages().map(({ folder }) => path.basename(folder));
console.table(Object.fromEntries(names.map((name) => [name, measure(name)])));
console.log("Each file's lines are in coverage/<package>/index.html and files.txt.");
