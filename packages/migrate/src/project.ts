import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { type Framework, FRAMEWORKS } from "./frameworks";
import { findManager, type Manager } from "./managers";
import { type Manifest, readManifest, sectionsWith } from "./manifest";

export interface Project {
  readonly folder: string;
  readonly manifest: Manifest;
  /** Where the lockfile and the overrides are: the top of the workspace, or `folder`. */
  readonly root: string;
  readonly manager: Manager;
  readonly frameworks: readonly Framework[];
}

export function readProject(path: string): Project {
  const folder = realpathSync(path);
  const manifest = readManifest(folder);
  if (!manifest)
    throw new Diagnostic(`There is no package.json in ${folder}. Run this in a project's folder.`);
  const root = workspaceAround(folder) ?? folder;
  return {
    folder,
    manifest,
    root,
    manager: findManager(root, readManifest(root) ?? {}),
    frameworks: FRAMEWORKS.filter(({ dependency }) => sectionsWith(manifest, dependency).length > 0),
  };
}

/** A project with a lockfile of its own is no member of a workspace above it. */
function workspaceAround(folder: string): string | undefined {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has("pnpm-workspace.yaml") || readManifest(folder)?.workspaces) return folder;
  const isTop = [".git", "package-lock.json", "pnpm-lock.yaml", "yarn.lock"].some(has);
  return isTop || dirname(folder) === folder ? undefined : workspaceAround(dirname(folder));
}

/** Yarn's map of packages, in a project that has no `node_modules`. */
export function plugAndPlayFile({ root }: Project): string | undefined {
  const file = join(root, ".pnp.cjs");
  return existsSync(file) ? file : undefined;
}
