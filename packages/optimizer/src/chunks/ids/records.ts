import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";
import { formatLocation } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { fullModuleName } from "./names";

type IdTable = Record<string, number>;

/** webpack's format, so that either tool reads the other's file. */
interface IdRecords {
  modules?: { byIdentifier?: IdTable; usedIds?: number[] };
  chunks?: { byName?: IdTable; bySource?: IdTable; usedIds?: number[] };
}

type KeyOf = (module: Module) => string;

export function recordIds(compilation: Compilation, portable: boolean): void {
  const { hooks, compiler } = compilation;
  const name = "RecordIdsPlugin";
  const keyOf: KeyOf = (module) =>
    portable ? fullModuleName(module, compiler.context) : module.identifier();
  hooks.reviveModules.tap(repeatable(name), (_, records) => reviveModules(compilation, records, keyOf));
  hooks.recordModules.tap(repeatable(name), (_, records) => recordModules(compilation, records, keyOf));
  hooks.reviveChunks.tap(repeatable(name), (_, records) => reviveChunks(compilation, records, keyOf));
  hooks.recordChunks.tap(repeatable(name), (_, records) => recordChunks(compilation, records, keyOf));
}

function recordModules({ modules, chunkGraph }: Compilation, records: IdRecords, keyOf: KeyOf): void {
  const table = ((records.modules ??= {}).byIdentifier ??= {});
  const used = new Set<number>();
  for (const module of modules) {
    const id = chunkGraph.getModuleId(module);
    if (typeof id === "number") used.add((table[keyOf(module)] = id));
  }
  records.modules.usedIds = ascending(used);
}

function reviveModules(compilation: Compilation, { modules }: IdRecords, keyOf: KeyOf): void {
  if (!modules) return;
  const { chunkGraph } = compilation;
  const revived = new Set<number>();
  for (const module of compilation.modules) {
    if (chunkGraph.getModuleId(module) !== null) continue;
    const id = firstFree([modules.byIdentifier?.[keyOf(module)]], revived);
    if (id !== undefined) chunkGraph.setModuleId(module, id);
  }
  if (Array.isArray(modules.usedIds)) compilation.usedModuleIds = new Set(modules.usedIds);
}

function recordChunks({ chunks }: Compilation, records: IdRecords, keyOf: KeyOf): void {
  const byName = ((records.chunks ??= {}).byName ??= {});
  const bySource = (records.chunks.bySource ??= {});
  const used = new Set<number>();
  for (const chunk of chunks) {
    if (typeof chunk.id !== "number") continue;
    if (chunk.name) byName[chunk.name] = chunk.id;
    for (const source of sourcesOf(chunk, keyOf)) bySource[source] = chunk.id;
    used.add(chunk.id);
  }
  records.chunks.usedIds = ascending(used);
}

function reviveChunks(compilation: Compilation, { chunks }: IdRecords, keyOf: KeyOf): void {
  if (!chunks) return;
  const revived = new Set<number>();
  const lookups = [
    (chunk: Chunk) => (chunk.name ? [chunks.byName?.[chunk.name]] : []),
    (chunk: Chunk) => sourcesOf(chunk, keyOf).map((source) => chunks.bySource?.[source]),
  ];
  for (const lookUp of lookups) {
    for (const chunk of compilation.chunks) {
      const id = chunk.id === null ? firstFree(lookUp(chunk), revived) : undefined;
      if (id !== undefined) Object.assign(chunk, { id, ids: [id] });
    }
  }
  if (Array.isArray(chunks.usedIds)) compilation.usedChunkIds = new Set(chunks.usedIds);
}

/** A chunk is known by its place in each group, and by that group's name or split points. */
function sourcesOf(chunk: Chunk, keyOf: KeyOf): string[] {
  return [...chunk.groupsIterable].flatMap((group) => {
    const place = group.chunks.indexOf(chunk);
    if (group.name) return `${place} ${group.name}`;
    return group.origins.flatMap((origin) =>
      origin.module ? `${place} ${keyOf(origin.module)} ${origin.request || formatLocation(origin.loc)}` : [],
    );
  });
}

function firstFree(ids: unknown[], taken: Set<number>): number | undefined {
  const id = ids.find((one): one is number => typeof one === "number" && !taken.has(one));
  if (id !== undefined) taken.add(id);
  return id;
}

function ascending(ids: Set<number>): number[] {
  return [...ids].sort((a, b) => a - b);
}
