import * as fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { promisify } from "node:util";
import { type Mark, snapshots } from "@bundler/cache";
import type { Compilation } from "@bundler/compiler";

/** The state of all that a build has read. */
export interface Inputs {
  marks: readonly Mark[];
  /** For each of the project's folders, the names of the settings in it. */
  settings: Record<string, string[]>;
}

/** Babel, PostCSS and Browserslist look for these without telling the build, and an install changes a lockfile. */
const SETTINGS =
  /^\..*rc(\.\w+)?$|\.config\.\w+$|^\.env|^browserslist|^[jt]sconfig|^package(-lock)?\.json$|^(yarn|bun)\.lockb?$|^pnpm-lock\.yaml$/;

/** A path that changed after `startTime` makes the inputs outdated from the start. */
export async function markInputs(
  compilations: Compilation[],
  configFiles: string[],
  startTime: number,
): Promise<Inputs> {
  const all = (kind: "file" | "context" | "missing" | "build"): string[] =>
    compilations.flatMap((compilation) => [...compilation[`${kind}Dependencies`]]);
  const info = new (snapshots().FileSystemInfo)(fs);
  const folders = foldersAbove([join(process.cwd(), "package.json"), ...configFiles, ...all("file")]);
  const settings = Object.fromEntries([...folders].map((folder) => [folder, settingsIn(folder)]));
  const settingFiles = Object.entries(settings).flatMap(([folder, names]) =>
    names.map((name) => join(folder, name)),
  );
  // Loaders may have run in other threads, so their code is found by reading it.
  const code = await new Promise<Record<"files" | "directories" | "missing", Set<string>>>(
    (resolve, reject) =>
      info.resolveBuildDependencies(
        process.cwd(),
        [...all("build"), ...settingFiles.filter((file) => /\.[cm]?[jt]s$/.test(file))],
        (error, found) => (found ? resolve(found) : reject(error)),
      ),
  );
  const snapshot = await promisify(info.createSnapshot.bind(info))(
    startTime,
    new Set([...all("file"), ...configFiles, ...settingFiles, ...code.files, ...Object.keys(require.cache)]),
    new Set([...all("context"), ...code.directories]),
    new Set([...all("missing"), ...code.missing]),
    { timestamp: true },
  );
  return { marks: snapshot?.marks ?? [], settings };
}

export function areUnchanged({ marks, settings }: Inputs): boolean {
  const { performOnDisk, Versions } = snapshots();
  return (
    Object.entries(settings).every(([folder, names]) => settingsIn(folder).join("/") === names.join("/")) &&
    !performOnDisk(new Versions().findChange(marks))
  );
}

function foldersAbove(files: string[]): Set<string> {
  const folders = new Set<string>();
  for (const file of files) {
    if (file.includes(`${sep}node_modules`)) continue;
    for (let folder = dirname(file); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  }
  return folders;
}

function settingsIn(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => SETTINGS.test(name))
      .sort();
  } catch {
    // What can't be listed holds no settings for the tools either.
    return [];
  }
}
