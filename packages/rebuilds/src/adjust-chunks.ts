import type { Chunk, ChunkAdjustment, ChunkGraph, ChunkLayout } from "@bundler/chunks";
import type { Module, ModuleGraph } from "@bundler/module-graph";

type Planned = ChunkLayout["planned"][number];

/** The modules that come to one chunk, and those that go. */
export interface Move {
  chunk: Chunk;
  joined: Module[];
  left: Module[];
}

export interface Moves extends ChunkAdjustment {
  moves: Move[];
}

/**
 * Compares a new plan with the one that the chunks were made from. If it differs only in scripts that one chunk alone
 * gains or loses, and no optimiser has had a say in that chunk's own modules, this gives those. Otherwise nothing.
 */
export function findMoves(
  layout: ChunkLayout,
  planned: readonly Planned[],
  chunks: ReadonlySet<Chunk>,
  chunkGraph: ChunkGraph,
  isScript: (module: Module) => boolean,
): Moves | undefined {
  if (!haveSameGroups(layout.planned, planned)) return undefined;
  const { moduleGraph } = chunkGraph;
  const found: Moves = { moves: [], joined: [], left: [], anchors: [] };
  for (const [index, next] of planned.entries()) {
    const last = layout.planned[index];
    if (isSameList(last.modules, next.modules) && isSameList(last.postOrder, next.postOrder)) continue;
    // The order of anything else is that of its file.
    const others = (list: readonly Module[]): Module[] => list.filter((module) => !isScript(module));
    if (!isSameList(others(last.postOrder), others(next.postOrder))) return undefined;
    if (!isSameList(others(last.modules), others(next.modules))) return undefined;

    const [before, after] = [new Set(last.modules), new Set(next.modules)];
    const joined = next.modules.filter((module) => !before.has(module));
    const left = last.modules.filter((module) => !after.has(module));
    if (joined.length + left.length === 0) continue;
    const chunk = layout.chunks[index];
    const isOwn = (module: Module): boolean =>
      chunkGraph.getNumberOfModuleChunks(module) === 1 &&
      chunkGraph.isModuleInChunk(module, chunk) &&
      !wasConsidered(module, moduleGraph);
    const anchor = next.modules.find((module) => before.has(module) && isOwn(module));
    if (!chunks.has(chunk) || !anchor || !left.every(isOwn)) return undefined;
    if (joined.some((module) => chunkGraph.isModuleInAnyChunk(module))) return undefined;
    found.moves.push({ chunk, joined, left });
    found.anchors.push(anchor);
    for (const module of joined) found.joined.push(module);
    for (const module of left) found.left.push(module);
  }
  return new Set(found.joined).size === found.joined.length ? found : undefined;
}

function wasConsidered(module: Module, moduleGraph: ModuleGraph): boolean {
  return (
    moduleGraph.weighed.has(module) || moduleGraph.getReasons(module).some((reason) => "chunk" in reason)
  );
}

function haveSameGroups(last: readonly Planned[], next: readonly Planned[]): boolean {
  if (last.length !== next.length) return false;
  const [lastPlaces, nextPlaces] = [last, next].map(
    (list) => new Map(list.map((one, index) => [one, index])),
  );
  return last.every((a, index) => {
    const b = next[index];
    return (
      a.kind === b.kind &&
      a.name === b.name &&
      isSameList(a.runtime, b.runtime) &&
      isSameList(a.children, b.children, (x, y) => lastPlaces.get(x) === nextPlaces.get(y)) &&
      isSameList(a.splitPoints, b.splitPoints, (x, y) => x === y || isSameSplitPoint(x, y))
    );
  });
}

/** The owner has been linked again. Its split points are known to be what they were. */
function isSameSplitPoint(a: Planned["splitPoints"][number], b: Planned["splitPoints"][number]): boolean {
  return a.owner === b.owner && a.block.request === b.block.request && a.name === b.name;
}

export function isSameList<T>(a: readonly T[], b: readonly T[], isSame = (x: T, y: T) => x === y): boolean {
  return a.length === b.length && a.every((member, index) => isSame(member, b[index]));
}
