import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type CompilerOptions, Tsconfigs } from "@bundler/typescript";
import type { LoaderUse } from "../stand-in";
import { perCompilation } from "./plan";

const nearest = perCompilation<string, string | undefined>();
const readers = perCompilation<undefined, Tsconfigs>();

/** The file of that name in a folder, or in the closest one above. */
export function findUp(compilation: object, folder: string, name: string): string | undefined {
  return nearest(compilation, `${folder}\0${name}`, () => {
    const path = join(folder, name);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
    return dirname(folder) === folder ? undefined : findUp(compilation, dirname(folder), name);
  });
}

/** The options of one config, through `extends`. Nothing if it is broken, which the real loader then reports. */
export function readTsconfig(path: string, use: LoaderUse): CompilerOptions | undefined {
  try {
    const { compilerOptions, files } = readers(use.compilation, undefined, () => new Tsconfigs()).settingsOf(
      path,
    );
    for (const file of files) use.addDependency(file);
    return compilerOptions;
  } catch {
    return undefined;
  }
}
