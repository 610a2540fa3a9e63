"use strict";

// npm installs a git URL as the root package alone, once it has run this as `prepare` in a clone.
// So this builds the packages, and copies them to where the root's `bin` finds them.

const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");

/** Lowest floor first, which is an order to build them in. */
function listPackages() {
  return fs
    .readdirSync(path.join(ROOT, "packages"))
    .map((name) => path.join(ROOT, "packages", name))
    .filter((folder) => fs.existsSync(path.join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: require(path.join(folder, "package.json")) }))
    .sort((a, b) => a.manifest.bundler.floor - b.manifest.bundler.floor);
}

/** npm has installed the root's dependencies, which are those of all the packages, so only links are missing. */
function build(packages) {
  for (const { folder, manifest } of packages) {
    const link = path.join(ROOT, "node_modules", manifest.name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    if (!fs.existsSync(link)) fs.symlinkSync(folder, link, "junction");
    // npm doesn't read our lockfile, and newer type declarations must not fail an install.
    execSync(manifest.scripts.build.replace(/^tsc\b/, "tsc --noCheck"), { cwd: folder, stdio: "inherit" });
  }
}

function copyPackages(packages, release) {
  fs.rmSync(release, { recursive: true, force: true });
  for (const { folder, manifest } of packages) {
    for (const name of ["package.json", ...manifest.files]) {
      fs.cpSync(path.join(folder, name), path.join(release, "node_modules", manifest.name, name), {
        recursive: true,
      });
    }
  }
}

module.exports = { copyPackages, listPackages };

if (require.main === module && !process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const packages = listPackages();
  build(packages);
  copyPackages(packages, path.join(ROOT, "release"));
}
