import { createHash } from "@bundler/cache";
import {
  type Adjust,
  type Chunk,
  type ChunkAdjustment,
  type Comparator,
  compareChunksNatural,
  compareModulesByIdentifier,
  compareModulesByPreOrderIndexOrIdentifier,
} from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { chunkIdSpace, type IdSpace, moduleIdSpace } from "./id-space";
import { fullModuleName, hexHash, shorten, shortModuleName, toFileNamePart } from "./names";
import type { HashedIdOptions } from "./plugins";

/** Gives how many modules wanted each name. */
export function nameModules(compilation: Compilation, context: string): Map<string, number> {
  return assignNames(
    moduleIdSpace(compilation),
    (module) => shortModuleName(module, context),
    (module, name) => `${name}?${hexHash(fullModuleName(module, context), 4)}`,
    compareModulesByIdentifier,
  );
}

/** Where no module that comes or goes shares its name, no other's id changes. `wanted` is kept up to date. */
export function adjustModuleNames(
  compilation: Compilation,
  context: string,
  wanted: Map<string, number>,
  { joined, left }: ChunkAdjustment,
): ReturnType<Adjust> {
  const namesOf = (modules: Module[]): string[] => modules.map((module) => shortModuleName(module, context));
  const [taken, freed] = [namesOf(joined), namesOf(left)];
  // A longer name, or a number, may have gone to a module that didn't want it.
  const isPlain = (name: string): boolean => name !== "" && !name.includes("?");
  if (![...joined, ...left].every((module) => module.needId) || ![...taken, ...freed].every(isPlain))
    return false;
  if (freed.some((name) => wanted.get(name) !== 1) || taken.some((name) => wanted.has(name))) return false;
  if (new Set(taken).size < taken.length) return false;
  return () => {
    for (const name of freed) wanted.delete(name);
    for (const name of taken) wanted.set(name, 1);
    joined.forEach((module, index) => compilation.chunkGraph.setModuleId(module, taken[index]));
  };
}

/** A chunk without a name is called after its cache groups and the modules that the rest hang from. */
export function nameChunks(compilation: Compilation, context: string, delimiter: string): void {
  const { chunkGraph } = compilation;
  const describe = (chunk: Chunk, withHashes: boolean): string => {
    if (chunk.name) return chunk.name;
    const roots = chunkGraph.getChunkRootModules(chunk);
    const names = roots.map((root) => toFileNamePart(shortModuleName(root, context)));
    const hashes = withHashes ? roots.map((root) => `_${hexHash(fullModuleName(root, context), 4)}`) : [];
    const parts = [...[...chunk.idNameHints].sort(), ...names, ...hashes];
    return shorten(parts.filter(Boolean).join(delimiter), delimiter);
  };
  assignNames(
    chunkIdSpace(compilation),
    (chunk) => describe(chunk, false),
    (chunk) => describe(chunk, true),
    compareChunksNatural(chunkGraph),
    // Two files whose names differ only in case are one file on some disks.
    (name) => name.toLowerCase(),
  );
}

export function hashModuleNames(
  compilation: Compilation,
  context: string,
  { hashFunction = "md4", hashDigest = "base64", hashDigestLength = 4 }: HashedIdOptions,
): void {
  const space = moduleIdSpace(compilation);
  const inOrder = compareModulesByPreOrderIndexOrIdentifier(compilation.moduleGraph);
  for (const module of space.pending.sort(inOrder)) {
    const digest = createHash(hashFunction).update(fullModuleName(module, context)).digest(hashDigest);
    const padded = (length: number): string => digest.slice(0, length).padEnd(length, "_");
    let length = Math.min(hashDigestLength, digest.length);
    while (!space.claim(module, padded(length))) length++;
  }
}

/** Items that want one name all get a longer one, so that no id depends on which came first. */
function assignNames<T>(
  space: IdSpace<T>,
  shortName: (item: T) => string,
  longName: (item: T, short: string) => string,
  compare: Comparator<T>,
  fold: (name: string) => string = (name) => name,
): Map<string, number> {
  const names = space.pending.map(shortName);
  const wanted = new Map<string, number>();
  for (const name of names) wanted.set(fold(name), (wanted.get(fold(name)) ?? 0) + 1);
  const nameless: T[] = [];
  const clashing = new Map<T, string>();
  space.pending.forEach((item, index) => {
    const name = names[index];
    if (name === "") nameless.push(item);
    else if (wanted.get(fold(name)) !== 1 || !space.claim(item, name)) clashing.set(item, name);
  });
  const byLongName = new Map<string, T[]>();
  for (const [item, short] of [...clashing].sort(([a], [b]) => compare(a, b))) {
    const name = longName(item, short);
    if (!byLongName.get(name)?.push(item)) byLongName.set(name, [item]);
  }
  for (const [name, items] of byLongName) {
    if (items.length === 1 && space.claim(items[0], name)) continue;
    let suffix = 0;
    for (const item of items) while (!space.claim(item, name + suffix++));
  }
  space.count(nameless.sort(compare));
  return wanted;
}
