import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";

type Ranges = Record<string, string | undefined>;

/** The fields of a `package.json` that a move reads. */
export interface Manifest {
  name?: string;
  version?: string;
  packageManager?: string;
  workspaces?: unknown;
  scripts?: Record<string, string | undefined>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  pnpm?: { overrides?: Ranges };
  /** Each of our packages has this. Only the release's tarball has `release`, a hash of its files. */
  bundler?: { release?: string };
}

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"] as const;

export function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, "package.json");
  return existsSync(file) ? parseManifest(readFileSync(file, "utf8"), file) : undefined;
}

export function parseManifest(text: string, file: string): Manifest {
  try {
    return Object(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch (error) {
    throw new Diagnostic(`${file} is not valid JSON: ${(error as Error).message}`);
  }
}

export function sectionsWith(manifest: Manifest, name: string): (typeof SECTIONS)[number][] {
  return SECTIONS.filter((section) => manifest[section]?.[name] !== undefined);
}
