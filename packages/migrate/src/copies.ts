import { existsSync, readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { readManifest } from "./manifest";
import { plugAndPlayFile, type Project } from "./project";

/** A package that `require("webpack")` gives somewhere in the project. */
export interface Copy {
  readonly folder: string;
  readonly version: string;
  readonly isBundler: boolean;
}

interface Locator {
  name: string | null;
  reference: string;
}

interface PlugAndPlay {
  getAllLocators(): Locator[];
  getPackageInformation(locator: Locator): { packageLocation: string };
}

export function findCopies(project: Project): Copy[] {
  const map = plugAndPlayFile(project);
  return map ? copiesInMap(map) : copiesInFolders(project);
}

/** The one that the project's own files get. */
export function findInstalled(project: Project): Copy | undefined {
  if (plugAndPlayFile(project)) return findCopies(project)[0];
  return [project.folder, project.root].flatMap((each) => copyAt(join(each, "node_modules/webpack")))[0];
}

/** Follows links, so of pnpm's store it sees what is in use, and not what earlier installs have left. */
function copiesInFolders({ root, folder }: Project): Copy[] {
  const searched = new Set([root, folder].map((each) => join(each, "node_modules")));
  const found = new Map<string, Copy>();
  for (const modules of searched) {
    for (const copy of copyAt(join(modules, "webpack"))) found.set(copy.folder, copy);
    for (const installed of packagesIn(modules)) {
      searched.add(join(installed, "node_modules"));
      const around = [dirname(installed), dirname(dirname(installed))];
      searched.add(around.find((each) => basename(each) === "node_modules") ?? modules);
    }
  }
  return [...found.values()];
}

function packagesIn(modules: string): string[] {
  if (!existsSync(modules)) return [];
  return readdirSync(modules, { withFileTypes: true }).flatMap((entry) => {
    const path = join(modules, entry.name);
    if (entry.name.startsWith(".") || entry.isFile()) return [];
    if (entry.name.startsWith("@")) return packagesIn(path);
    if (!entry.isSymbolicLink()) return path;
    return existsSync(path) ? realpathSync(path) : [];
  });
}

function copyAt(folder: string): Copy[] {
  const manifest = readManifest(folder);
  if (!manifest) return [];
  return [
    { folder: realpathSync(folder), version: manifest.version ?? "", isBundler: "bundler" in manifest },
  ];
}

/** webpack itself stays in an archive, so its version comes from the map. */
function copiesInMap(file: string): Copy[] {
  const load = createRequire(file);
  delete load.cache[file];
  const map: PlugAndPlay = load(file);
  return map
    .getAllLocators()
    .filter(
      ({ name, reference }) => /^(@bundler\/)?webpack$/.test(name ?? "") && !reference.startsWith("virtual:"),
    )
    .map((locator) => {
      const folder = map.getPackageInformation(locator).packageLocation;
      const version = locator.reference.replace(/^npm:/, "");
      return copyAt(folder)[0] ?? { folder, version, isBundler: locator.name !== "webpack" };
    });
}
