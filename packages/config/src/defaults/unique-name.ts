import { join } from "node:path";
import { readManifest } from "../manifest";
import { isObject } from "../schema/nodes";

export function uniqueNameFor(library: unknown, context: string): string {
  // A placeholder differs from entry to entry, so it can't name the whole build.
  const name = nameOf(isObject(library) ? library.name : undefined)
    .replace(/^\[[\w:]+\]\.?|\.?\[[\w:]+\]/g, "")
    .replace(/\[\\([\w:]+)\\\]/g, "[$1]");
  if (name) return name;
  const packageName = readManifest(join(context, "package.json"))?.name;
  return typeof packageName === "string" ? packageName : "";
}

function nameOf(name: unknown): string {
  if (Array.isArray(name)) return name.join(".");
  if (isObject(name)) return nameOf(name.root);
  return typeof name === "string" ? name : "";
}
