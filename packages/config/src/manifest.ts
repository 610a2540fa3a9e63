import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";

/** A `package.json`, or nothing if it is missing or broken. The resolver reports a broken one, with its line. */
export function readManifest(file: string): Record<string, unknown> | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `folder` and those above it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}
