import { createHash } from "@bundler/cache";
import type { Module } from "@bundler/module-graph";
import { makePathsRelative } from "@bundler/module-graph";

const LONGEST_NAME = 100;

/** Unique, and the same in every checkout. A module keeps it when others are hoisted into its scope. */
export function fullModuleName(module: Module & { rootModule?: Module }, context: string): string {
  return makePathsRelative(context, (module.rootModule ?? module).identifier());
}

/** The path alone, without loaders. Empty for a module that has none. */
export function shortModuleName(module: Module, context: string): string {
  const name = module.libIdent({ context }) ?? makePathsRelative(context, module.nameForCondition() ?? "");
  // An id that looks like a number would be taken for one.
  return name !== "" && String(Number(name)) === name ? `_${name}` : name;
}

export function hexHash(text: string, length: number): string {
  return createHash("md4").update(text).digest("hex").slice(0, length);
}

/** Turns a path into something that can be part of a file's name. */
export function toFileNamePart(path: string): string {
  return path.replace(/^(?:\.{1,2}\/)+/, "").replace(/^[.-][^\w-]*|[^\w-]+/g, "_");
}

/** File systems limit the length of a name. */
export function shorten(name: string, delimiter: string): string {
  if (name.length < LONGEST_NAME) return name;
  return name.slice(0, LONGEST_NAME - 6 - delimiter.length) + delimiter + hexHash(name, 6);
}
