import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../usage-error";

const NAMES = ["bundler.config", "webpack.config", ".webpack/webpack.config", ".webpack/webpackfile"];
const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".json"];

/** The files that `--config` names, or else the working folder's config if it has one. */
export function findConfigFiles(given: readonly string[]): string[] {
  if (given.length === 0) {
    const found = NAMES.flatMap((name) => EXTENSIONS.map((extension) => resolve(name + extension))).find(
      existsSync,
    );
    return found ? [found] : [];
  }
  return given.map((name) => {
    const candidates = ["", ...EXTENSIONS, "/index.js"].map((ending) => resolve(name + ending));
    const file = candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
    if (!file) throw new UsageError(`There is no config file ${resolve(name)}.`);
    return file;
  });
}
