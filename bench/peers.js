"use strict";

const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { dependencies } = require("./package.json");

const INSTALLED = path.join(__dirname, "node_modules");
const PEERS = { webpack: "webpack", rspack: "@rspack/core" };

/** Installs this folder's packages, unless it has them. It is no part of the workspace, so nothing else can see them. */
function installPeers() {
  const isCurrent = ([name, version]) => {
    const manifest = path.join(INSTALLED, name, "package.json");
    return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).version === version;
  };
  if (Object.entries(dependencies).every(isCurrent)) return;
  execSync("npm install --no-package-lock --ignore-scripts --loglevel=error", {
    cwd: __dirname,
    stdio: ["ignore", 2, 2],
  });
}

/** The file that gives a tool's webpack-style API: "bundler", "webpack" or "rspack". */
function entryOf(tool) {
  return require.resolve(tool.startsWith("bundler") ? "../packages/webpack" : PEERS[tool]);
}

module.exports = { INSTALLED, TOOLS: ["bundler", ...Object.keys(PEERS)], entryOf, installPeers };
