import { stableHash } from "@bundler/chunk-graph";
import type { Chunk } from "@bundler/chunks";
import {
  compareChunksNatural,
  compareModulesByPostOrderIndexOrIdentifier,
  compareModulesByPreOrderIndexOrIdentifier,
  compareStrings,
} from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { getRuntimeKey } from "@bundler/module-graph";
import type { IdSpace } from "./id-space";
import { chunkIdSpace, moduleIdSpace } from "./id-space";
import { fullModuleName } from "./names";
import type { DeterministicIdOptions, IdRangeOptions } from "./plugins";

/** With a twentieth of the numbers in use at most, a new module seldom displaces an old one. */
const ROOM_PER_ID = 20;

export function numberModulesByName(
  compilation: Compilation,
  context: string,
  options: DeterministicIdOptions,
): void {
  const space = moduleIdSpace(compilation, options.test);
  const conflicts = numberByName(space, (module) => fullModuleName(module, context), options);
  if (options.failOnConflict && conflicts > 0) {
    throw new Diagnostic(`${conflicts} modules wanted an id that another module has.`, {
      code: "id-conflict",
      hint: 'Raise "maxLength", or try another "salt".',
    });
  }
}

export function numberChunksByName(
  compilation: Compilation,
  context: string,
  options: DeterministicIdOptions,
): void {
  const nameOf = (chunk: Chunk): string => {
    if (chunk.name) return chunk.name;
    const roots = compilation.chunkGraph.getChunkRootModules(chunk);
    const names = roots.map((module) => fullModuleName(module, context));
    return `${names.join()}|${getRuntimeKey(chunk.runtime)}`;
  };
  numberByName(chunkIdSpace(compilation), nameOf, options);
}

/** Returns how many items did not get their first choice. */
function numberByName<T>(
  space: IdSpace<T>,
  nameOf: (item: T) => string,
  { maxLength = 3, fixedLength = false, salt = 0 }: DeterministicIdOptions,
): number {
  const needed = space.pending.length + space.taken.size;
  let range = 10 ** maxLength;
  while (!fixedLength && range < space.pending.length * ROOM_PER_ID + space.taken.size) range *= 10;
  if (range < needed) {
    throw new Diagnostic(`${needed} ids don't fit in ${maxLength} digits.`, {
      code: "id-conflict",
      hint: 'Raise "maxLength", or turn "fixedLength" off.',
    });
  }
  const items = space.pending.map((item) => ({ item, name: nameOf(item) }));
  let conflicts = 0;
  for (const { item, name } of items.sort((a, b) => compareStrings(a.name, b.name))) {
    let attempt = salt;
    while (!space.claim(item, stableHash(name + attempt) % range)) attempt++;
    if (attempt !== salt) conflicts++;
  }
  return conflicts;
}

export function numberModulesInOrder(compilation: Compilation): void {
  const space = moduleIdSpace(compilation);
  space.count(space.pending.sort(compareModulesByPreOrderIndexOrIdentifier(compilation.moduleGraph)));
}

export function numberChunksInOrder(compilation: Compilation): void {
  const space = chunkIdSpace(compilation);
  space.count(space.pending.sort(compareChunksNatural(compilation.chunkGraph)));
}

/** The shortest ids go to the modules whose ids are written most often. */
export function numberModulesByUse(compilation: Compilation, initialFirst: boolean): void {
  const { chunkGraph, moduleGraph } = compilation;
  const mentions = (module: Module, counts: (chunk: Chunk) => boolean): number => {
    const copies = (of: Module): number => chunkGraph.getModuleChunks(of).filter(counts).length;
    let total = copies(module) + (chunkGraph.isEntryModule(module) ? 1 : 0);
    for (const use of moduleGraph.getIncomingConnections(module)) {
      if (use.originModule && use.isTargetActive(undefined)) total += copies(use.originModule);
    }
    return total;
  };
  const space = moduleIdSpace(compilation);
  space.pending.sort(compareModulesByPreOrderIndexOrIdentifier(moduleGraph));
  countByWeight(space, (module) => [
    initialFirst ? mentions(module, (chunk) => chunk.canBeInitial()) : 0,
    mentions(module, () => true),
  ]);
}

export function numberChunksByUse(compilation: Compilation, initialFirst: boolean): void {
  const space = chunkIdSpace(compilation);
  space.pending.sort(compareChunksNatural(compilation.chunkGraph));
  countByWeight(space, (chunk) => {
    const groups = [...chunk.groupsIterable];
    const parents = initialFirst ? groups.flatMap((group) => group.getParents()) : [];
    return [
      parents.filter((parent) => parent.isInitial()).length,
      groups.reduce((total, group) => total + group.getNumberOfBlocks(), 0),
    ];
  });
}

function countByWeight<T>(space: IdSpace<T>, weigh: (item: T) => [number, number]): void {
  const weighed = space.pending.map((item) => ({ item, weight: weigh(item) }));
  weighed.sort((a, b) => b.weight[0] - a.weight[0] || b.weight[1] - a.weight[1]);
  space.count(weighed.map(({ item }) => item));
}

export function numberChunkModules(
  compilation: Compilation,
  { name, order, start = 0, end = Infinity }: IdRangeOptions,
): void {
  const { chunkGraph, moduleGraph } = compilation;
  const chunk = [...compilation.chunks].find((candidate) => candidate.name === name);
  if (!chunk) throw new Diagnostic(`ChunkModuleIdRangePlugin found no chunk named "${name}".`);
  const space = moduleIdSpace(compilation, (module) => chunkGraph.isModuleInChunk(module, chunk));
  const postOrder = order === "index2" || order === "postOrderIndex";
  const compare = postOrder
    ? compareModulesByPostOrderIndexOrIdentifier
    : compareModulesByPreOrderIndexOrIdentifier;
  let id = start;
  for (const module of space.pending.sort(compare(moduleGraph))) {
    while (id <= end && !space.claim(module, id++));
  }
}
