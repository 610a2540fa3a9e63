import { readFileSync } from "node:fs";

/** The version of each package that this one is made of, since they are released apart. */
export function releases(): string[] {
  const { createRequire } = require("node:module") as typeof import("node:module");
  const { name, version, dependencies } = require("../package.json");
  const found = new Map<string, string>([[name, version]]);
  const open: [from: string, dependencies: object][] = [[__filename, dependencies]];
  for (const [from, needed = {}] of open) {
    for (const other of Object.keys(needed)) {
      if (found.has(other) || !other.startsWith("@bundler/")) continue;
      try {
        const file = createRequire(from).resolve(`${other}/package.json`);
        const manifest = JSON.parse(readFileSync(file, "utf8"));
        found.set(other, manifest.version);
        open.push([file, manifest.dependencies]);
      } catch {
        // In a bundle of Bundler there are no manifests to find.
        found.set(other, version);
      }
    }
  }
  return [...found].map((release) => release.join("@"));
}
