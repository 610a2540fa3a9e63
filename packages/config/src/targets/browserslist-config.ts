import { statSync } from "node:fs";
import { join } from "node:path";
import { ancestorsOf, readManifest } from "../manifest";

/** Looks where browserslist does, without the cost of loading it and its tables. */
export function hasBrowserslistConfig(context: string): boolean {
  if (process.env.BROWSERSLIST || process.env.BROWSERSLIST_CONFIG) return true;
  return ancestorsOf(context).some(
    (folder) =>
      isFile(join(folder, ".browserslistrc")) ||
      isFile(join(folder, "browserslist")) ||
      readManifest(join(folder, "package.json"))?.browserslist !== undefined,
  );
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A folder above the project may be closed to us.
    return false;
  }
}
