"use strict";

// node scripts/publish.js [--registry <url>]
// Turns the changesets into versions and changelogs, and publishes each package whose version the registry lacks.
// Build first. Commit what this changes.

const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { parseArgs } = require("node:util");

const { registry } = parseArgs({ options: { registry: { type: "string" } } }).values;

function run(tool, ...args) {
  const file = path.join(__dirname, "../node_modules/.bin", tool);
  execFileSync(file, args, { stdio: "inherit", shell: process.platform === "win32" });
}

try {
  run("changeset", "version");
  const target = registry ? ["--registry", registry] : [];
  run("pnpm", "--filter", "./packages/*", "publish", "--access", "public", "--no-git-checks", ...target);
} catch (error) {
  // The tool has said what is wrong.
  process.exitCode = error.status ?? 1;
}
