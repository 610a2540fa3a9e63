import { stripVTControlCharacters } from "node:util";
import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import type { BuildRecord, ModuleRecord } from "../report";
import { ChunkRecording } from "./chunks";
import { recordDecisions, type Naming } from "./decisions";
import { digest, recordFiles } from "./files";
import {
  groupModules,
  membersOf,
  nameModules,
  packageFinder,
  recordExports,
  recordImports,
  rootOf,
} from "./modules";
import { Places } from "./places";
import { sizeOf } from "./shares";
import { isExtracted } from "./sheets";

/** A finished compilation as plain data. */
export function recordBuild(compilation: Compilation): BuildRecord {
  const { name = "", options, requestShortener } = compilation;
  const groups = groupModules(compilation);
  const indexes = new Map(groups.flatMap((group, index) => group.map((module) => [module, index])));
  const names = [
    ...nameModules(
      groups.map(([leader]) => leader),
      compilation,
    ).values(),
  ];
  const places = new Places(compilation);
  const naming: Naming = {
    module: (module) =>
      names[indexes.get(rootOf(module)) ?? -1] ?? module.readableIdentifier(requestShortener),
    chunk: (chunk) => chunks.labels.get(chunk) ?? "a chunk that was merged later",
    path: (path) => requestShortener.shorten(path),
  };
  const chunks: ChunkRecording = new ChunkRecording(compilation, naming.module, places);
  const packageOf = packageFinder(compilation);
  const modules = groups.map((group, index): ModuleRecord => {
    const extracted = group.filter(isExtracted);
    return {
      name: names[index],
      package: group.map(packageOf).find(Boolean),
      size: (extracted.length > 0 ? extracted : group).reduce((sum, module) => sum + sizeOf(module), 0),
      sourceHash: digest(group.length > 1 ? group.map(textOf).join("") : textOf(group[0])),
      entries: [],
      imports: recordImports(group, compilation, indexes, places),
      exports: recordExports(group, compilation),
      chunks: [],
      // Whether the script that stands for an extracted sheet is hoisted says nothing about the sheet.
      decisions: [...new Set([group[0], ...extracted])]
        .flatMap((module) => recordDecisions(module, compilation, naming, places))
        .filter(({ topic }) => extracted.length === 0 || topic === "chunks"),
    };
  });
  const recordOf = (module: Module | null): ModuleRecord | undefined =>
    modules[(module && indexes.get(module)) ?? -1];
  addChunks(compilation, chunks.indexes, recordOf);
  addEntries(compilation, recordOf);
  return {
    name,
    mode: options.mode ?? "production",
    modules,
    chunks: chunks.chunks(),
    routes: chunks.routes(),
    files: recordFiles(compilation, indexes, chunks.indexes),
    errors: errorsOf(compilation),
  };
}

type RecordOf = (module: Module | null) => ModuleRecord | undefined;

function textOf(module: Module): string | Buffer {
  return isExtracted(module) ? module.content : (module.originalSource()?.source() ?? "");
}

function addChunks({ chunkGraph }: Compilation, indexes: Map<Chunk, number>, recordOf: RecordOf): void {
  for (const [chunk, index] of indexes) {
    for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
      const root = recordOf(rootOf(module));
      if (root) root.id ??= chunkGraph.getModuleId(module) ?? undefined;
      for (const member of membersOf(module)) {
        const chunks = recordOf(member)?.chunks;
        if (chunks && chunks.at(-1) !== index) chunks.push(index);
      }
    }
  }
}

function addEntries({ globalEntry, entries, moduleGraph }: Compilation, recordOf: RecordOf): void {
  for (const [name, entry] of entries) {
    for (const { dependencies, includeDependencies } of [globalEntry, entry])
      for (const dependency of [...dependencies, ...includeDependencies])
        recordOf(moduleGraph.getResolvedModule(dependency))?.entries.push(name);
  }
}

/** Reports are passed around, so they don't name the project's folder. */
function errorsOf(compilation: Compilation): string[] {
  const stats = compilation.getStats();
  if (!stats.hasErrors()) return [];
  const { errors = [] } = stats.toJson({ all: false, errors: true });
  return errors.map(({ message }) =>
    stripVTControlCharacters(message).replaceAll(compilation.compiler.context, "."),
  );
}
