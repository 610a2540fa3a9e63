import * as fs from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";

/** A build must start cold, and has no use for the history. */
const LEFT_OUT = new Set([".git", ".cache", ".angular", ".docusaurus", ".next", ".nuxt"]);

/** Copies a project, so that a build can write where it likes. Installed packages are linked, not copied. */
export function copyProject(root: string, target: string): void {
  const copyFolder = (folder: string, isInstalled: boolean): void => {
    const placeOf = (path: string): string => join(target, relative(root, path));
    fs.mkdirSync(placeOf(folder), { recursive: true });
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (LEFT_OUT.has(entry.name) || target.startsWith(path + sep)) continue;
      if (entry.isSymbolicLink()) {
        const linked = resolve(dirname(path), fs.readlinkSync(path));
        link(path, linked.startsWith(root + sep) ? placeOf(linked) : linked, placeOf(path));
      } else if (entry.isFile()) fs.copyFileSync(path, placeOf(path), fs.constants.COPYFILE_FICLONE);
      else if (!entry.isDirectory()) continue;
      else if (isInstalled && !entry.name.startsWith("@")) link(path, path, placeOf(path));
      else copyFolder(path, isInstalled || entry.name === "node_modules");
    }
  };
  copyFolder(root, false);
}

/** On Windows anybody may make a junction to a folder, but not a link to a file. */
function link(original: string, target: string, path: string): void {
  const stats = fs.statSync(original, { throwIfNoEntry: false });
  if (stats?.isDirectory()) fs.symlinkSync(target, path, "junction");
  else if (stats?.isFile()) fs.copyFileSync(original, path);
}
