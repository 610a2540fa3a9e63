import type { Chunk } from "@bundler/chunks";
import { type Compilation, type ModuleCreation, NormalModule } from "@bundler/compiler";
import type { Dependency, Module } from "@bundler/module-graph";

const CHUNK_FIELDS = [
  "chunkGraph",
  "codeGenerationResults",
  "chunks",
  "chunkGroups",
  "namedChunks",
  "namedChunkGroups",
  "entrypoints",
  "asyncEntrypoints",
  "usedChunkIds",
  "usedModuleIds",
] as const;

/** A compilation's graphs as they stood once ids were given, and what they were made from. */
export interface Graphs {
  moduleGraph: Compilation["moduleGraph"];
  modules: Set<Module>;
  chunking: Pick<Compilation, (typeof CHUNK_FIELDS)[number]>;
  entries: unknown;
  /** The requests that no module made, by `rootKey`. */
  roots: Map<string, Dependency[]>;
  /** The warnings of the phases that made the graphs. */
  warnings: Error[];
  /** The size of each module whose size had a say in the chunks. */
  weighed: Map<Module, string>;
  /** The modules that may ask to be built again while their files and the defined values are unchanged. */
  volatile: Set<Module>;
  /** Modules that can't be built without the make phase. */
  askers: WeakSet<Module>;
  /** One module of each type, to wake the features that load when their type is first met. */
  samples: Module[];
  /** What is known of the modules of each chunk, until one of them changes. */
  summaries: Map<Chunk, Map<string, unknown>>;
}

export function captureGraphs(
  compilation: Compilation,
  rest: Pick<Graphs, "roots" | "warnings" | "askers">,
): Graphs {
  const { moduleGraph, modules } = compilation;
  const weighed = new Map<Module, string>();
  const samples = new Map<string, Module>();
  for (const module of modules) {
    if (moduleGraph.nodeOf(module).weighed) weighed.set(module, weightOf(module));
    if (module instanceof NormalModule) samples.set(module.type, module);
  }
  return {
    ...rest,
    moduleGraph,
    modules: new Set(modules),
    chunking: Object.fromEntries(CHUNK_FIELDS.map((name) => [name, compilation[name]])) as Graphs["chunking"],
    entries: describeEntries(compilation),
    weighed,
    volatile: new Set([...modules].filter(isVolatile)),
    samples: [...samples.values()],
    summaries: new Map(),
  };
}

export function weightOf(module: Module): string {
  return Array.from(module.getSourceTypes(), (type) => module.size(type)).join();
}

export function isVolatile({ needBuild, buildInfo }: Module): boolean {
  if (needBuild !== NormalModule.prototype.needBuild || !buildInfo.cacheable) return true;
  return [...(buildInfo.valueDependencies?.values() ?? [])].includes(undefined);
}

export function rootKey({ dependencies, context, contextInfo, recursive }: ModuleCreation): string {
  return JSON.stringify([dependencies.map(describeRequest), context, contextInfo, recursive]);
}

export function describeEntries({ globalEntry, entries }: Compilation): unknown {
  return [globalEntry, ...entries.values()].map(({ dependencies, includeDependencies, options }) => [
    dependencies.map(describeRequest),
    includeDependencies.map(describeRequest).sort(),
    options,
  ]);
}

function describeRequest(dependency: Dependency): string {
  return `${dependency.constructor.name} ${dependency.category} ${dependency.getResourceIdentifier()}`;
}
