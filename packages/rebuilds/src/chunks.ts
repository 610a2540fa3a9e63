import {
  type Chunk,
  type ChunkGraph,
  type ChunkLayout,
  createChunks,
  findRootModules,
  type ModuleBlock,
  planChunks,
  reorderChunks,
} from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import {
  type AsyncDependenciesBlock,
  getRuntimeKey,
  type Module,
  TRANSITIVE_ONLY,
} from "@bundler/module-graph";
import { findMoves, isSameList, type Move } from "./adjust-chunks";
import { isScriptOnly, leadsPastScripts, type Outline, outlineOf, sourceTypesOf } from "./outlines";
import type { RegisteredTap } from "./taps";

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

/** How the modules differ from those that the chunks were made from. */
export interface Difference {
  /** What rules out keeping the chunks. */
  obstacle: string | undefined;
  /** The modules whose imports are not what they were, each with the modules that it imported. */
  rewired: Map<Module, Module[]>;
}

/** The chunks of the last build, what they were made from, and what has been worked out from their modules' code. */
export class Chunks {
  private readonly blocks = new Map<Module, ModuleBlock>();
  private last: Chunking | undefined;
  private layout: ChunkLayout | undefined;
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

  /** Notes the modules as they are now. */
  compare(compilation: Compilation, linked: Iterable<Module>, imported: Iterable<Module>): Difference {
    const { moduleGraph, requestShortener } = compilation;
    const nameOf = (module: Module): string => module.readableIdentifier(requestShortener);
    let obstacle: string | undefined;
    const rewired: Difference["rewired"] = new Map();
    this.renewed = [];
    for (const module of linked) {
      const old = this.outlines.get(module);
      const outline = outlineOf(module, moduleGraph);
      this.outlines.set(module, outline);
      this.blocks.delete(module);
      if (outline.blocks) this.splitting.add(module);
      else this.splitting.delete(module);
      if (obstacle || !old) continue;
      if (old.edges !== outline.edges) rewired.set(module, old.targets);
      if (old.splitPoints !== outline.splitPoints || old.sourceTypes !== outline.sourceTypes)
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
    return { obstacle, rewired };
  }

  /**
   * Brings the last build's chunks up to date for changed imports, if all that follows from those is that a chunk gains or
   * loses scripts of its own, and each tap that made the chunks agrees. Gives the modules that came or went, or else nothing.
   * The compilation has the chunks if it gives any.
   */
  adjust(compilation: Compilation, { rewired }: Difference, taps: RegisteredTap[]): Module[] | undefined {
    const { last, layout, outlines } = this;
    if (!last || !layout || taps.some((tap) => !tap.adjust)) return undefined;
    // The order of style sheets follows every import that leads to one, in use or not.
    const matters = leadsPastScripts(outlines);
    for (const [module, old] of rewired) {
      const { targets } = outlines.get(module) as Outline;
      const differing = (a: Module[], b: Module[]): Module[] => a.filter((target) => !b.includes(target));
      const [gone, added] = [differing(old, targets), differing(targets, old)];
      if ([...gone, ...added].some(matters)) return undefined;
      if (!isSameList(differing(old, gone), differing(targets, added)) && targets.some(matters))
        return undefined;
    }

    const plan = rewired.size > 0 ? planChunks(compilation, layout.entries, this.blocks) : undefined;
    const planned = plan?.chunks ?? layout.planned;
    const isScript = (module: Module): boolean => isScriptOnly(outlines.get(module));
    const found = findMoves(layout, planned, last.chunks, last.chunkGraph, isScript);
    if (!found || plan?.nameClashes.length || !this.keepsRoots(found.moves, rewired.keys())) return undefined;
    const answers = taps.map((tap) => tap.adjust?.(found));
    if (!answers.every(Boolean)) return undefined;

    this.install(compilation);
    const { chunkGraph, moduleGraph } = compilation;
    for (const { chunk, joined, left } of found.moves) {
      for (const module of joined) chunkGraph.connectChunkAndModule(chunk, module);
      for (const module of left) chunkGraph.disconnectChunkAndModule(chunk, module);
      for (const module of left) chunkGraph.forgetModule(module);
      this.forgetSummary(chunk);
      const known = this.roots.get(chunk);
      if (known) known.size += joined.length - left.length;
    }
    if (plan) reorderChunks(layout, planned, moduleGraph);
    for (const answer of answers) if (typeof answer === "function") answer();
    return [...found.joined, ...found.left];
  }

  /** Whether each chunk that is named for its roots would have the same. */
  private keepsRoots(moves: Move[], rewired: Iterable<Module>): boolean {
    const { chunkGraph } = this.last as Chunking;
    const touched = new Set(moves.map(({ chunk }) => chunk));
    for (const module of rewired) {
      // Imports may be passed on by a module that is in no chunk itself.
      if (module.getSideEffectsConnectionState(chunkGraph.moduleGraph) === TRANSITIVE_ONLY) return false;
      for (const chunk of chunkGraph.getModuleChunksIterable(module)) touched.add(chunk);
    }
    return [...touched].every((chunk) => {
      const known = this.roots.get(chunk);
      if (!known) return true;
      const members = new Set(membersOf(chunk, chunkGraph));
      for (const move of moves.filter((one) => one.chunk === chunk)) {
        for (const module of move.joined) members.add(module);
        for (const module of move.left) members.delete(module);
      }
      return isSameList(known.roots, findRootModules(members, chunkGraph.moduleGraph));
    });
  }

  /** `remembers` says that what is read of each module may serve the next build. */
  create(compilation: Compilation, remembers: boolean): void {
    const layout = createChunks(compilation, remembers ? this.blocks : undefined);
    this.layout = remembers ? layout : undefined;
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

function sizeOf(module: Module): string {
  return Array.from(module.getSourceTypes(), (type) => module.size(type)).join();
}
