import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { project } from "@bundler/testing";

const ROOT = path.join(__dirname, "../..");
const SUITE = path.join(fs.realpathSync(os.tmpdir()), "bundler-framework-suite");

/**
 * Packs this clone's packages, and returns them as dependencies, with `webpack` among them. A tarball is named by its
 * content, so that npm installs again just those that have changed.
 */
export function pack() {
  const folder = project();
  const args = ["--filter", "./packages/*", "pack", "--pack-destination", folder];
  execFileSync(path.join(ROOT, "node_modules/.bin/pnpm"), args, { cwd: ROOT, stdio: "pipe" });
  fs.mkdirSync(path.join(SUITE, "tarballs"), { recursive: true });
  const tarballs: Record<string, string> = {};
  for (const file of fs.readdirSync(folder)) {
    const content = fs.readFileSync(path.join(folder, file));
    const kept = path.join(SUITE, "tarballs", `${createHash("sha256").update(content).digest("hex")}.tgz`);
    fs.writeFileSync(kept, content);
    tarballs[file.replace(/^bundler-(.*?)-\d.*/, "@bundler/$1")] = `file:${kept}`;
  }
  // With the `bundler` command installed, a framework that starts webpack-cli would get that in its place.
  const { "@bundler/webpack": webpack, "@bundler/cli": _cli, ...others } = tarballs;
  return { ...others, webpack };
}

/**
 * Copies a fixture to the temporary folder and installs it by the manual's recipe. The framework's packages stay for the
 * next run. Returns the folder.
 */
export function install(name: string, tarballs: Record<string, string>) {
  const folder = path.join(SUITE, name);
  const inFolder = (file: string) => path.join(folder, file);
  fs.mkdirSync(folder, { recursive: true });
  const stale = fs
    .readdirSync(folder)
    .filter((file) => !["node_modules", "package-lock.json"].includes(file));
  for (const file of [...stale, "node_modules/.cache"])
    fs.rmSync(inFolder(file), { recursive: true, force: true });
  fs.cpSync(path.join(__dirname, "fixtures", name), folder, { recursive: true });

  const manifest = JSON.parse(fs.readFileSync(inFolder("package.json"), "utf8"));
  manifest.devDependencies = tarballs;
  manifest.overrides = { webpack: "$webpack" };
  fs.writeFileSync(inFolder("package.json"), JSON.stringify(manifest, null, 2));
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"];
  execFileSync("npm", ["install", ...flags], { cwd: folder, stdio: "pipe" });
  return folder;
}
