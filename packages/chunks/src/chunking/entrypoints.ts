import type { Entry } from "@bundler/chunk-graph";
import type { Dependency, Module } from "@bundler/module-graph";
import type { Chunk } from "../chunk";
import { compareModulesByIdentifier } from "../comparators";
import { Entrypoint } from "../entrypoint";
import { allowsLazyChunks } from "./blocks";
import { type EntryLinks, readEntryLinks } from "./entry-links";
import type { ChunkingState } from "./state";

/** Makes an entry point and a chunk for each entry, and returns what the builder must know of them. */
export function createEntrypoints(compilation: ChunkingState): Entry<Module>[] {
  const links = readEntryLinks(compilation.entries, (error) => compilation.errors.push(error));
  const { globalEntry, chunkGraph, moduleGraph } = compilation;
  const modulesOf = (dependencies: Dependency[]): Module[] =>
    dependencies.flatMap((dependency) => moduleGraph.getModule(dependency) ?? []);

  const entries: Entry<Module>[] = [];
  for (const [name, { dependencies, includeDependencies, options }] of compilation.entries) {
    const entrypoint = new Entrypoint({ ...options, name });
    const chunk = openEntrypoint(entrypoint, compilation);
    compilation.entrypoints.set(name, entrypoint);

    const started = [...globalEntry.dependencies, ...dependencies];
    for (const dependency of started) {
      entrypoint.addOrigin(null, { name }, (dependency as { request?: string }).request ?? "");
    }
    const modules = modulesOf(started);
    for (const module of modules) chunkGraph.connectChunkAndEntryModule(chunk, module, entrypoint);
    // Plugins add these as their builds finish, in no fixed order.
    const included = [globalEntry.includeDependencies, includeDependencies].flatMap((list) =>
      modulesOf(list).sort(compareModulesByIdentifier),
    );
    const roots = [...modules, ...included];
    // webpack numbers such an entry's modules from the last, and extracted style sheets follow those numbers.
    if (links.get(name)?.dependOn.length) roots.reverse();
    entries.push({
      name,
      modules: roots,
      ...links.get(name),
      lazyChunks: allowsLazyChunks(options, compilation.outputOptions),
    });
  }
  for (const [name, link] of links) linkEntrypoint(name, link, compilation);
  return entries;
}

/** Adds an entry point to the compilation, with the chunk that starts it. */
export function openEntrypoint(entrypoint: Entrypoint, compilation: ChunkingState): Chunk {
  const { name, filename } = entrypoint.options;
  const chunk = compilation.addChunk(name);
  if (filename) chunk.filenameTemplate = filename;
  entrypoint.pushChunk(chunk);
  chunk.addGroup(entrypoint);
  entrypoint.setEntrypointChunk(chunk);
  compilation.chunkGroups.push(entrypoint);
  if (name) compilation.namedChunkGroups.set(name, entrypoint);
  return chunk;
}

function linkEntrypoint(name: string, { dependOn, runtime }: EntryLinks, compilation: ChunkingState): void {
  const entrypointOf = (key: string) => compilation.entrypoints.get(key) as Entrypoint;
  const entrypoint = entrypointOf(name);
  for (const parent of dependOn.map(entrypointOf)) {
    parent.addChild(entrypoint);
    entrypoint.addParent(parent);
    entrypoint.addDependOn(parent);
  }
  if (runtime !== undefined) {
    const chunk = compilation.addChunk(runtime);
    chunk.preventIntegration = true;
    entrypoint.unshiftChunk(chunk);
    chunk.addGroup(entrypoint);
    entrypoint.setRuntimeChunk(chunk);
  } else if (dependOn.length === 0) {
    entrypoint.setRuntimeChunk(entrypoint.getEntrypointChunk());
  }
}
