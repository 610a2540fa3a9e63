import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import { formatPlace, some } from "../format";
import type { ChunkRecord, RouteRecord } from "../report";
import { outputOf } from "./files";
import { membersOf, rootOf } from "./modules";
import type { Places } from "./places";

/** Names the chunks, and records them and the routes that fetch them. */
export class ChunkRecording {
  readonly indexes: Map<Chunk, number>;
  readonly labels = new Map<Chunk, string>();
  private readonly contents = new Map<Chunk, Set<Module>>();

  constructor(
    private readonly compilation: Compilation,
    private readonly nameOf: (module: Module) => string,
    private readonly places: Places,
  ) {
    this.indexes = new Map([...compilation.chunks].map((chunk, index) => [chunk, index]));
    const taken = new Set<string>();
    for (const chunk of compilation.chunks) {
      const stem = chunk.name ?? this.describe(chunk);
      let label = stem;
      for (let number = 2; taken.has(label); number++) label = `${stem} (${number})`;
      taken.add(label);
      this.labels.set(chunk, label);
    }
  }

  chunks(): ChunkRecord[] {
    const assets = new Set(
      outputOf(this.compilation).flatMap(({ name, info }) => (info.page === undefined ? name : [])),
    );
    return [...this.labels].map(([chunk, label]) => {
      const groups = [...chunk.groupsIterable];
      const lazy = groups
        .flatMap((group) => [...group.getChildren(), ...group.asyncEntrypointsIterable])
        .filter((child) => child.origins.some(({ module }) => !module || this.holds(chunk, module)));
      return {
        label,
        id: chunk.id ?? undefined,
        initial: chunk.canBeInitial(),
        hasRuntime: chunk.hasRuntime(),
        reason:
          chunk.chunkReason ??
          some([...new Set(groups.flatMap((group) => this.originsOf(group)))], 2).join(", "),
        loads: this.indexesOf(lazy.flatMap((group) => group.chunks)),
        assets: [...chunk.auxiliaryFiles].filter((name) => assets.has(name)).sort(),
      };
    });
  }

  routes(): RouteRecord[] {
    const routes = this.compilation.chunkGroups.map((group): RouteRecord => {
      const [target] = this.targetsOf(group);
      const main = group.chunks.find((chunk) => target && this.holds(chunk, target)) ?? group.chunks.at(-1);
      return {
        label: group.name ?? (target ? this.nameOf(target) : ((main && this.labels.get(main)) ?? "")),
        initial: group.isInitial(),
        chunk: main && this.indexes.get(main),
        chunks: this.indexesOf(group.chunks.filter((chunk) => !isLoadedBefore(group, chunk))),
      };
    });
    // Each `import()` of one module has a group of its own.
    return [
      ...new Map(
        routes.filter(({ chunks }) => chunks.length > 0).map((route) => [JSON.stringify(route), route]),
      ).values(),
    ];
  }

  /** The module that `import()` names, or else the first script that the chunk is made for. */
  private describe(chunk: Chunk): string {
    const named = [...chunk.groupsIterable]
      .flatMap((group) => this.targetsOf(group))
      .filter((target) => this.holds(chunk, target));
    const roots = named.length > 0 ? named : this.compilation.chunkGraph.getChunkRootModules(chunk);
    const scripts = roots.filter(({ type }) => type.startsWith("javascript"));
    return (scripts.length > 0 ? scripts : roots).map(this.nameOf).sort()[0] ?? String(chunk.id);
  }

  private targetsOf(group: ChunkGroup): Module[] {
    const { moduleGraph } = this.compilation;
    const dependencies = group.getBlocks().flatMap((block) => block.dependencies);
    return dependencies.flatMap((dependency) => moduleGraph.getResolvedModule(dependency) ?? []).map(rootOf);
  }

  private holds(chunk: Chunk, module: Module): boolean {
    let content = this.contents.get(chunk);
    if (!content) {
      const modules = this.compilation.chunkGraph.getChunkModules(chunk);
      this.contents.set(chunk, (content = new Set([...modules, ...modules.flatMap(membersOf)])));
    }
    return content.has(module);
  }

  private originsOf(group: ChunkGroup): string[] {
    if (group.isInitial()) return [`the entry "${group.name}"`];
    return group.origins.map(({ module, loc, request }) => {
      const line =
        module && this.places.lineOfRequest(rootOf(module), { loc, request: request ?? undefined });
      return `the split point at ${module ? formatPlace(this.nameOf(module), line ?? undefined) : "an entry"}`;
    });
  }

  private indexesOf(chunks: Chunk[]): number[] {
    return [...new Set(chunks)].flatMap((chunk) => this.indexes.get(chunk) ?? []);
  }
}

/** Whether every way from an entry to a group leads through another group that has the chunk. */
function isLoadedBefore(group: ChunkGroup, chunk: Chunk): boolean {
  const without = new Set([group]);
  for (const step of without) {
    const parents = step.getParents();
    if (parents.length === 0) return false;
    for (const parent of parents) if (!chunk.isInGroup(parent)) without.add(parent);
  }
  return true;
}
