import type { Chunk, ChunkSizeOptions } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Heap } from "./heap";
import { mergeChunks } from "./tidy";

interface MergeRule {
  name: string;
  sizes: ChunkSizeOptions;
  /** How good merging the two would be, given their sizes apart and together. `undefined` forbids it. */
  score(a: Chunk, b: Chunk, apart: number, together: number): number | undefined;
  isDone?(): boolean;
}

export function limitChunkCount(
  compilation: Compilation,
  options: ChunkSizeOptions & { maxChunks: number },
): void {
  mergeBestPairs(compilation, {
    name: "LimitChunkCountPlugin",
    sizes: options,
    score: (_a, _b, apart, together) => apart - together,
    isDone: () => compilation.chunks.size <= options.maxChunks,
  });
}

export function mergeSmallChunks(
  compilation: Compilation,
  options: ChunkSizeOptions & { minChunkSize: number },
): void {
  const isSmall = (chunk: Chunk): boolean =>
    compilation.chunkGraph.getChunkModulesSize(chunk) < options.minChunkSize;
  mergeBestPairs(compilation, {
    name: "MinChunkSizePlugin",
    sizes: options,
    score: (a, b, apart, together) => (isSmall(a) || isSmall(b) ? apart - together : undefined),
  });
}

export function mergeOverlappingChunks(compilation: Compilation, minSizeReduce: number): void {
  mergeBestPairs(compilation, {
    name: "AggressiveMergingPlugin",
    sizes: { chunkOverhead: 0 },
    score(a, b, apart, together) {
      if (a.canBeInitial() || b.canBeInitial()) return undefined;
      return apart / together >= minSizeReduce ? apart / together : undefined;
    },
  });
}

/** A chunk as it is between two merges. A pair with an outdated side is skipped when its turn comes. */
interface Side {
  chunk: Chunk;
  place: number;
  outdated: boolean;
}

interface Pair {
  a: Side;
  b: Side;
  score: number;
  together: number;
}

function mergeBestPairs(compilation: Compilation, rule: MergeRule): void {
  if (rule.isDone?.()) return;
  const { chunkGraph } = compilation;
  const sides = new Set<Side>();
  const pairs = new Heap<Pair>(
    (x, y) => y.score - x.score || x.together - y.together || x.a.place - y.a.place || x.b.place - y.b.place,
  );
  const offer = (chunk: Chunk, place: number): void => {
    const b = { chunk, place, outdated: false };
    const size = chunkGraph.getChunkSize(chunk, rule.sizes);
    for (const a of sides) {
      if (!chunkGraph.canChunksBeIntegrated(a.chunk, chunk)) continue;
      const together = chunkGraph.getIntegratedChunksSize(a.chunk, chunk, rule.sizes);
      const apart = size + chunkGraph.getChunkSize(a.chunk, rule.sizes);
      const score = rule.score(a.chunk, chunk, apart, together);
      if (score !== undefined) pairs.push({ a, b, score, together });
    }
    sides.add(b);
  };
  [...compilation.chunks].forEach(offer);

  for (let pair = pairs.pop(); pair && !rule.isDone?.(); pair = pairs.pop()) {
    if (pair.a.outdated || pair.b.outdated) continue;
    const [host, guest] = pair.b.chunk.hasRuntime() ? [pair.b, pair.a] : [pair.a, pair.b];
    for (const side of [host, guest]) {
      side.outdated = true;
      sides.delete(side);
    }
    mergeChunks(compilation, host.chunk, guest.chunk, rule.name);
    offer(host.chunk, host.place);
  }
}
