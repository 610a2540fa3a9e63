import type { Chunk, ChunkGraph, ModuleBlock } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import {
  type AsyncDependenciesBlock,
  type DependenciesBlock,
  getRuntimeKey,
  type Module,
  type ModuleGraph,
} from "@bundler/module-graph";
import { describeData, shorten } from "./describe";

const TABLES = ["namedChunks", "namedChunkGroups", "entrypoints"] as const;
const LISTS = ["chunkGroups", "asyncEntrypoints"] as const;

type Chunking = Pick<
  Compilation,
  | "chunkGraph"
  | "chunks"
  | "usedChunkIds"
  | "usedModuleIds"
  | (typeof TABLES)[number]
  | (typeof LISTS)[number]
>;

/** All that making chunks reads of a module. */
interface Outline {
  edges: string;
  sourceTypes: string;
  blocks: AsyncDependenciesBlock[] | undefined;
}

/** The chunks of the last build, what they were made from, and what has been worked out from their modules' code. */
export class Chunks {
  readonly blocks = new Map<Module, ModuleBlock>();
  private last: Chunking | undefined;
  private readonly outlines = new Map<Module, Outline>();
  private readonly splitting = new Set<Module>();
  /** Of the modules whose size had a say. */
  private sizes = new Map<Module, string>();
  private roots = new Map<Chunk, { roots: Module[]; size: number }>();
  private summaries = new Map<Chunk, Map<string, unknown>>();
  /** Split points of modules that were built again, each with the one that the chunks know. */
  private renewed: [old: AsyncDependenciesBlock, block: AsyncDependenciesBlock][] = [];

  get chunkGraph(): ChunkGraph | undefined {
    return this.last?.chunkGraph;
  }

  /** Notes the modules as they are now. Says why the chunks don't hold, if one of them differs. */
  compare(
    compilation: Compilation,
    linked: Iterable<Module>,
    imported: Iterable<Module>,
  ): string | undefined {
    const { moduleGraph, requestShortener } = compilation;
    const nameOf = (module: Module): string => module.readableIdentifier(requestShortener);
    let obstacle: string | undefined;
    this.renewed = [];
    for (const module of linked) {
      const old = this.outlines.get(module);
      const outline = outlineOf(module, moduleGraph);
      this.outlines.set(module, outline);
      this.blocks.delete(module);
      if (outline.blocks) this.splitting.add(module);
      else this.splitting.delete(module);
      if (obstacle || !old) continue;
      if (old.edges !== outline.edges || old.sourceTypes !== outline.sourceTypes)
        obstacle = `the imports or exports of ${nameOf(module)} have changed`;
      else if (this.sizes.has(module) && this.sizes.get(module) !== sizeOf(module))
        obstacle = `the size of ${nameOf(module)} has a say in how chunks are split`;
      else
        old.blocks?.forEach((block, index) => this.renewed.push([block, outline.blocks?.[index] ?? block]));
    }
    // An image is part of a script only if a script imports it.
    for (const module of imported) {
      const outline = this.outlines.get(module);
      const sourceTypes = outline && sourceTypesOf(module);
      if (!outline || !sourceTypes || outline.sourceTypes === sourceTypes) continue;
      outline.sourceTypes = sourceTypes;
      obstacle ??= `the importers of ${nameOf(module)} have changed`;
    }
    return obstacle;
  }

  forget(module: Module): void {
    for (const table of [this.outlines, this.blocks, this.splitting]) table.delete(module);
  }

  withSplitPoints(): Iterable<Module> {
    return this.splitting;
  }

  forgetAll(): void {
    for (const table of [this.outlines, this.blocks, this.splitting, this.roots]) table.clear();
  }

  /** Takes the runtime out of the last build's chunks, since every build makes its own. Gives its modules. */
  dropRuntime(): Module[] {
    return this.last?.chunkGraph.resetRuntime(this.last.chunks) ?? [];
  }

  /** Gives the compilation the chunks of the last build. */
  install(compilation: Compilation): void {
    const last = this.last as Chunking;
    compilation.chunkGraph.adopt(last.chunkGraph, last.chunks);
    for (const [old, block] of this.renewed.splice(0)) compilation.chunkGraph.replaceBlock(old, block);
    for (const chunk of last.chunks) {
      chunk.rendered = false;
      compilation.chunks.add(chunk);
    }
    for (const name of TABLES)
      for (const [key, value] of last[name]) compilation[name].set(key, value as never);
    for (const name of LISTS) for (const group of last[name]) compilation[name].push(group as never);
    compilation.usedChunkIds = last.usedChunkIds;
    compilation.usedModuleIds = last.usedModuleIds;
  }

  /** Before new chunks are made. A chunk is named for its roots, which are the same if its modules and their imports are. */
  beginNew({ chunkGraph }: Compilation, linked: ReadonlySet<Module>): void {
    const { last, roots: earlier } = this;
    const roots = (this.roots = new Map());
    chunkGraph.rememberRoots = (chunk, find) => {
      const members = membersOf(chunk, chunkGraph);
      const [first] = members;
      const isTwin = (old: Chunk): boolean =>
        earlier.get(old)?.size === members.size &&
        isSameSet(membersOf(old, (last as Chunking).chunkGraph), members);
      const isTouched =
        linked.size > members.size ? intersects(members, linked) : intersects(linked, members);
      const twin = first && !isTouched && last?.chunkGraph.getModuleChunks(first).find(isTwin);
      const known = (twin && earlier.get(twin)) || { roots: find(), size: members.size };
      roots.set(chunk, known);
      return [...known.roots];
    };
  }

  /** Once new chunks have their ids. Gives the modules that may have another id or other chunks than they had. */
  noteNew({ chunks, chunkGraph, moduleGraph, modules }: Compilation): Set<Module> {
    this.sizes = new Map(Array.from(moduleGraph.weighed, (module) => [module, sizeOf(module)]));
    const { last, summaries } = this;
    const moved = new Set<Module>();
    this.summaries = new Map();
    if (!last) return moved;

    const unmatched = new Map(Array.from(last.chunks, (chunk) => [chunk.id, chunk]));
    for (const chunk of chunks) {
      const old = unmatched.get(chunk.id);
      if (old && isSameChunk(old, last.chunkGraph, chunk, chunkGraph)) {
        unmatched.delete(chunk.id);
        this.summaries.set(chunk, summaries.get(old) ?? new Map());
      } else for (const module of chunkGraph.getChunkModulesIterable(chunk)) moved.add(module);
    }
    for (const old of unmatched.values())
      for (const module of last.chunkGraph.getChunkModulesIterable(old)) moved.add(module);
    for (const module of modules)
      if (chunkGraph.getModuleId(module) !== last.chunkGraph.getModuleId(module)) moved.add(module);
    return moved;
  }

  /** Keeps the compilation's chunks for the next build. */
  keep(compilation: Compilation): void {
    const { chunkGraph, chunks, usedChunkIds, usedModuleIds } = compilation;
    const rest = Object.fromEntries([...TABLES, ...LISTS].map((name) => [name, compilation[name]]));
    this.last = { ...rest, chunkGraph, chunks, usedChunkIds, usedModuleIds } as Chunking;
  }

  remember<T>(chunk: Chunk, key: string, compute: () => T): T {
    let summary = this.summaries.get(chunk);
    if (!summary) this.summaries.set(chunk, (summary = new Map()));
    if (!summary.has(key)) summary.set(key, compute());
    return summary.get(key) as T;
  }

  /** Forgets what was worked out from the code of a chunk's modules. */
  forgetSummary(chunk: Chunk): void {
    this.summaries.delete(chunk);
  }
}

function isSameChunk(a: Chunk, aGraph: ChunkGraph, b: Chunk, bGraph: ChunkGraph): boolean {
  if (a.filenameTemplate !== b.filenameTemplate || describeChunk(a, aGraph) !== describeChunk(b, bGraph))
    return false;
  return isSameSet(membersOf(a, aGraph), membersOf(b, bGraph));
}

function membersOf(chunk: Chunk, chunkGraph: ChunkGraph): ReadonlySet<Module> {
  return chunkGraph.getChunkModulesIterable(chunk) as ReadonlySet<Module>;
}

function isSameSet<T>(a: ReadonlySet<T>, b: ReadonlySet<T>): boolean {
  if (a.size !== b.size) return false;
  for (const member of b) if (!a.has(member)) return false;
  return true;
}

function intersects<T>(few: Iterable<T>, many: ReadonlySet<T>): boolean {
  for (const member of few) if (many.has(member)) return true;
  return false;
}

function describeChunk(chunk: Chunk, chunkGraph: ChunkGraph): string {
  const entries = Array.from(chunkGraph.getChunkEntryModulesIterable(chunk), ({ debugId }) => debugId);
  return `${chunk.name} ${getRuntimeKey(chunk.runtime)} ${chunk.hasRuntime()} ${chunk.canBeInitial()} ${entries}`;
}

function outlineOf(module: Module, moduleGraph: ModuleGraph): Outline {
  const blocks: AsyncDependenciesBlock[] = [];
  const describe = (block: DependenciesBlock): string => {
    const edges = new Set<string>();
    for (const dependency of block.dependencies) {
      const connection = moduleGraph.getConnection(dependency);
      if (!connection) continue;
      const { module: target, resolvedModule, weak } = connection;
      const state = String(connection.getActiveState(undefined));
      edges.add(`${target.debugId} ${resolvedModule.debugId} ${state} ${weak} ${dependency.sourceOrder}`);
    }
    let text = [...edges].join();
    for (const inner of block.blocks) {
      blocks.push(inner);
      text += `(${inner.request} ${describeData(inner.groupOptions)} ${describe(inner)})`;
    }
    return text;
  };
  const edges = shorten(describe(module));
  return {
    edges,
    sourceTypes: sourceTypesOf(module),
    blocks: blocks.length > 0 ? blocks : undefined,
  };
}

export function sourceTypesOf(module: Module): string {
  const types = module.getSourceTypes();
  return types.size === 1 ? (types.values().next().value as string) : `${[...types]},`;
}

function sizeOf(module: Module): string {
  return Array.from(module.getSourceTypes(), (type) => module.size(type)).join();
}
