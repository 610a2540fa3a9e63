import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Declined, StandIn } from "./stand-in";

export interface Manifest {
  name: string;
  version: string;
}

const manifests = new Map<string, Manifest | undefined>();

/** The package that holds a file of code. Like the code, it is read once in a process. */
export function packageOf(path: string): Manifest | undefined {
  if (manifests.has(path)) return manifests.get(path);
  const folder = dirname(path);
  const manifest = folder === path ? undefined : (readManifest(folder) ?? packageOf(folder));
  manifests.set(path, manifest);
  return manifest;
}

function readManifest(folder: string): Manifest | undefined {
  try {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return name && { name, version: String(version) };
  } catch {
    return undefined;
  }
}

/** The copy of `tool` that exports a plugin's class. A framework has its own, which the project can't resolve. */
export function packageOfPlugin(plugin: object, tool: string, context: string): Manifest | undefined {
  const load = createRequire(join(context, "package.json"));
  const exportsClass = (exported: unknown): boolean =>
    exported === plugin.constructor || Object(exported).default === plugin.constructor;
  const folderName = tool.slice(tool.indexOf("/") + 1);
  for (const path in load.cache) {
    if (
      path.includes(folderName) &&
      exportsClass(load.cache[path]?.exports) &&
      packageOf(path)?.name === tool
    )
      return packageOf(path);
  }
  return undefined;
}

const knownVersions = new Map<string, boolean>();

export function declineVersion({ versions }: StandIn, version: string): Declined | undefined {
  const key = `${version} ${versions}`;
  if (!knownVersions.has(key)) {
    const satisfies = require("semver/functions/satisfies") as typeof import("semver").satisfies;
    knownVersions.set(key, satisfies(version, versions));
  }
  return knownVersions.get(key)
    ? undefined
    : { declined: `version ${version} is not among the known ${versions}` };
}
