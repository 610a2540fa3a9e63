"use strict";

// For a git URL, npm clones the repository, runs this, and installs what is then in the clone.
// So there this builds the packages, and replaces the clone's files with those of the release's tarball.

const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { listPackages, writeRelease } = require("./release");

const ROOT = path.join(__dirname, "..");

/** Both the variable and the folder are npm's. Anybody's own clone must be left as it is. */
function isNpmsClone() {
  return Boolean(process.env._PACOTE_NO_PREPARE_) && /[\\/]tmp[\\/]git-clone[^\\/]*$/.test(ROOT);
}

/** npm has installed the root's dependencies, which are those of all the packages, so only links are missing. */
function build(packages) {
  fs.mkdirSync(path.join(ROOT, "node_modules/@bundler"), { recursive: true });
  for (const { folder, manifest } of packages) {
    fs.symlinkSync(folder, path.join(ROOT, "node_modules", manifest.name), "junction");
    // npm doesn't read our lockfile, and newer type declarations must not fail an install.
    execSync(manifest.scripts.build.replace(/^tsc\b/, "tsc --noCheck"), { cwd: folder, stdio: "inherit" });
  }
}

function becomeRelease() {
  const staged = path.join(ROOT, "node_modules/.release");
  writeRelease(staged);
  fs.rmSync(path.join(ROOT, "node_modules/@bundler"), { recursive: true });
  for (const name of fs.readdirSync(ROOT)) {
    if (name !== "node_modules" && name !== ".git") fs.rmSync(path.join(ROOT, name), { recursive: true });
  }
  fs.cpSync(staged, ROOT, { recursive: true });
}

if (isNpmsClone()) {
  build(listPackages());
  becomeRelease();
}
