import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

const ROOT = path.join(__dirname, "../..");

/** Packs this clone's packages into a folder. Returns them as dependencies, with `webpack` among them. */
export function pack(folder: string) {
  const args = ["--filter", "./packages/*", "pack", "--pack-destination", folder];
  execFileSync(path.join(ROOT, "node_modules/.bin/pnpm"), args, { cwd: ROOT, stdio: "pipe" });
  const nameOf = (file: string) => file.replace(/^bundler-(.*?)-\d.*/, "@bundler/$1");
  const tarballs = Object.fromEntries(
    fs.readdirSync(folder).map((file) => [nameOf(file), `file:${path.join(folder, file)}`]),
  );
  return { ...tarballs, webpack: tarballs["@bundler/webpack"] };
}

/**
 * Copies a fixture to the temporary folder and installs it by the manual's recipe. The framework's packages stay for the
 * next run. Returns the folder.
 */
export function install(name: string, tarballs: Record<string, string>) {
  const folder = path.join(fs.realpathSync(os.tmpdir()), "bundler-framework-suite", name);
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
