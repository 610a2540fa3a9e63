import { readFileSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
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

/** The files that decide a browserslist target, up to the one that has the list. Each has what it says, if it exists. */
export function browserslistFiles(
  context: string,
  target: string | string[] | false,
): Map<string, string | undefined> {
  const files = new Map<string, string | undefined>();
  const read = (file: string): string | undefined => {
    files.set(file, isFile(file) ? readFileSync(file, "utf8") : undefined);
    return files.get(file);
  };
  for (const name of [target || []].flat()) {
    const file = /^browserslist:(.{2}[^:]*)/.exec(name)?.[1];
    if (file && isAbsolute(file)) read(file);
  }
  for (const folder of ancestorsOf(context)) {
    const lists = [".browserslistrc", "browserslist"].map((name) => read(join(folder, name)));
    const manifest = join(folder, "package.json");
    const field = readManifest(manifest)?.browserslist;
    files.set(manifest, isFile(manifest) ? JSON.stringify(field ?? null) : undefined);
    if (field !== undefined || lists.some((list) => list !== undefined)) break;
  }
  return files;
}

/** browserslist keeps what it has read. */
export function forgetBrowserslist(): void {
  (require("browserslist") as typeof import("browserslist")).clearCaches();
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A folder above the project may be closed to us.
    return false;
  }
}
