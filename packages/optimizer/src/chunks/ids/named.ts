import { createHash } from "@bundler/cache";
import type { Chunk, Comparator } from "@bundler/chunks";
import {
  compareChunksNatural,
  compareModulesByIdentifier,
  compareModulesByPreOrderIndexOrIdentifier,
} from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { IdSpace } from "./id-space";
import { chunkIdSpace, moduleIdSpace } from "./id-space";
import { fullModuleName, hexHash, shorten, shortModuleName, toFileNamePart } from "./names";
import type { HashedIdOptions } from "./plugins";

export function nameModules(compilation: Compilation, context: string): void {
  assignNames(
    moduleIdSpace(compilation),
    (module) => shortModuleName(module, context),
    (module, name) => `${name}?${hexHash(fullModuleName(module, context), 4)}`,
    compareModulesByIdentifier,
  );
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
): void {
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
}
