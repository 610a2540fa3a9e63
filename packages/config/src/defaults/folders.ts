import { existsSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf } from "../manifest";

const PACKAGES_FOLDER = /^(.+?[\\/]node_modules[\\/])/;

export function cacheDirectory(): string {
  const project = ancestorsOf(process.cwd()).find((folder) => existsSync(join(folder, "package.json")));
  if (!project) return join(process.cwd(), ".cache", "bundler");
  return join(project, process.versions.pnp ? ".yarn" : "node_modules", ".cache", "bundler");
}

/** Other `node_modules` folders may be edited by hand, so only the one that a package manager surely fills counts. */
export function installedPackages(everywhere: boolean): (string | RegExp)[] {
  if (everywhere) return [PACKAGES_FOLDER];
  return PACKAGES_FOLDER.exec(__dirname)?.slice(1) ?? [];
}
