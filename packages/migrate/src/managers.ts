import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import type { Manifest } from "./manifest";

export interface Manager {
  readonly name: string;
  readonly lockfile: string;
  /** It changes the lockfile even where `CI` is set. */
  readonly install: string;
  /** The file and the keys that replace every webpack in the tree. */
  readonly override: { readonly file: string; readonly keys: readonly string[] };
}

const inManifest = (...keys: string[]): Manager["override"] => ({ file: "package.json", keys });

const PNPM = { name: "pnpm", lockfile: "pnpm-lock.yaml", install: "pnpm install --no-frozen-lockfile" };
const YARN = { lockfile: "yarn.lock", override: inManifest("resolutions", "webpack") };

export const MANAGERS = {
  npm: {
    name: "npm",
    lockfile: "package-lock.json",
    install: "npm install",
    override: inManifest("overrides", "webpack"),
  },
  pnpm: { ...PNPM, override: { file: "pnpm-workspace.yaml", keys: ["overrides", "webpack"] } },
  pnpmUpTo10: { ...PNPM, override: inManifest("pnpm", "overrides", "webpack") },
  yarn1: { ...YARN, name: "Yarn 1", install: "yarn install" },
  yarn: { ...YARN, name: "Yarn", install: "yarn install --no-immutable" },
} satisfies Record<string, Manager>;

const LOCKFILES = {
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
  "package-lock.json": "npm",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "pnpm-workspace.yaml": "pnpm",
  ".yarnrc.yml": "yarn",
};

/** The manifest's `packageManager` decides, and then the lockfile. */
export function findManager(root: string, manifest: Manifest): Manager {
  const textOf = (name: string): string =>
    existsSync(join(root, name)) ? readFileSync(join(root, name), "utf8") : "";
  const byFile = Object.entries(LOCKFILES).find(([file]) => existsSync(join(root, file)))?.[1];
  const [name, version] = (manifest.packageManager ?? byFile ?? "npm").split("@") as [string, string?];
  if (name === "npm") return MANAGERS.npm;
  if (name === "pnpm") {
    const major = Number.parseInt(version ?? installedVersion("pnpm", root));
    return major <= 10 && !/^overrides:/m.test(textOf("pnpm-workspace.yaml"))
      ? MANAGERS.pnpmUpTo10
      : MANAGERS.pnpm;
  }
  if (name === "yarn") {
    const isFirst = version
      ? version.startsWith("1.")
      : !textOf(".yarnrc.yml") && !textOf("yarn.lock").includes("__metadata:");
    return isFirst ? MANAGERS.yarn1 : MANAGERS.yarn;
  }
  throw new Diagnostic(`This project is installed with ${name}. bundler migrate knows npm, pnpm and Yarn.`);
}

function installedVersion(command: string, cwd: string): string {
  return spawnSync(`${command} --version`, { cwd, shell: true, encoding: "utf8" }).stdout;
}
