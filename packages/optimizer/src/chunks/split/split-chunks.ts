import type { Sizes } from "@bundler/chunk-graph";
import type { Chunk, ChunkAdjustment } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { type Candidate, kindsBelow, sizesOf } from "./candidate";
import { Candidates } from "./candidates";
import { type CacheGroup, cacheGroupMatcher, fallbackLimits, type SplitChunksOptions } from "./options";

/** Moves modules into common chunks, the most valuable split first, and then cuts chunks that are too large. */
export function splitChunks(compilation: Compilation, options: SplitChunksOptions): void {
  const { chunkGraph, moduleGraph } = compilation;
  const candidates = new Candidates(compilation);
  candidates.collect(cacheGroupMatcher(options, { chunkGraph, moduleGraph }));

  const limited = new Map<Chunk, CacheGroup[]>();
  for (let best = candidates.takeBest(); best; best = candidates.takeBest()) {
    const chunk = trySplit(best, candidates, compilation);
    if (chunk && hasMaxSize(best.group)) limited.set(chunk, [...(limited.get(chunk) ?? []), best.group]);
  }

  const fallback = fallbackLimits(options);
  if (limited.size === 0 && !hasMaxSize(fallback)) return;
  const { cutToSize } = require("./max-size") as typeof import("./max-size");
  for (const chunk of Array.from(compilation.chunks)) {
    const limits = limited.get(chunk) ?? (fallback.selects(chunk) ? [fallback] : []);
    if (limits.length > 0) cutToSize(chunk, limits, options.hidePathInfo ?? false, compilation);
  }
}

/** Whether no cache group would take any of these modules, each of which is in one chunk. */
export function ignores(
  { chunkGraph, moduleGraph }: Compilation,
  options: SplitChunksOptions,
  { joined, left, anchors }: ChunkAdjustment,
): boolean {
  const groupsFor = cacheGroupMatcher(options, { chunkGraph, moduleGraph });
  const modules = [...joined, ...left, ...anchors];
  if (modules.length > 0 && hasMaxSize(fallbackLimits(options))) return false;
  const isIgnored = modules.every((module) => groupsFor(module).every(({ minChunks }) => minChunks > 1));
  // A test that has looked at a size would have to look again when that changes.
  return isIgnored && !modules.some((module) => moduleGraph.weighed.has(module));
}

function hasMaxSize(limits: Pick<CacheGroup, "maxAsyncSize" | "maxInitialSize">): boolean {
  return Object.keys({ ...limits.maxAsyncSize, ...limits.maxInitialSize }).length > 0;
}

/** Returns the chunk that now holds the modules. A candidate that must shrink first goes back in line. */
function trySplit(candidate: Candidate, candidates: Candidates, compilation: Compilation): Chunk | undefined {
  const { group, isEnforced } = candidate;
  const { chunkGraph } = compilation;
  const existing = existingChunkFor(candidate, compilation);
  const modules = [...candidate.modules.keys()];
  const wanted = [...candidate.chunks].filter((chunk) => chunk !== existing);
  const holders = wanted.filter((chunk) =>
    modules.some((module) => chunkGraph.isModuleInChunk(module, chunk)),
  );
  const sources = holders.filter((chunk) => {
    if (isEnforced || hasRoomForRequest(chunk, group)) return true;
    compilation.moduleGraph.addReason(modules[0], { code: "split-capped", cacheGroup: group.key, chunk });
    return false;
  });
  if (sources.length < wanted.length) {
    candidates.retry(
      candidate,
      existing && candidate.chunks.has(existing) ? [existing, ...sources] : sources,
    );
    return undefined;
  }
  if (!isEnforced && !existing && sources.length === 1) {
    const remaining = remainingSizes(sources[0], candidate, compilation);
    if (candidate.dropKinds(kindsBelow(remaining, group.minRemainingSize))) {
      candidates.retry(candidate, sources);
      return undefined;
    }
  }
  if (!existing && sources.length === 0) return undefined;

  const target = existing ?? compilation.addChunk(candidate.name);
  if (!existing) candidates.ownChunks.add(target);
  move(candidate, sources, target, existing !== undefined && !candidate.name, compilation);
  candidates.withdraw(modules, new Set([...sources, target]));
  return target;
}

/** The chunk with the candidate's name or, where the group allows, one that holds just its modules. */
function existingChunkFor(
  { name, group, chunks, modules }: Candidate,
  { chunkGraph, namedChunks, chunks: all }: Compilation,
): Chunk | undefined {
  if (name) {
    const named = namedChunks.get(name);
    // An emptied chunk may have left its name behind.
    if (named && !all.has(named)) namedChunks.delete(name);
    return namedChunks.get(name);
  }
  if (!group.reuseExistingChunk) return undefined;
  const fitting = [...chunks].filter(
    (chunk) =>
      chunkGraph.getNumberOfChunkModules(chunk) === modules.size &&
      // Loading an entry's chunk for another's sake would start that entry.
      (chunks.size === 1 || chunkGraph.getNumberOfEntryModules(chunk) === 0) &&
      chunkGraph.getChunkModules(chunk).every((module) => modules.has(module)),
  );
  const rank = (chunk: Chunk): number => chunk.name?.length ?? Number.MAX_SAFE_INTEGER;
  return fitting.sort((a, b) => rank(a) - rank(b))[0];
}

function hasRoomForRequest(chunk: Chunk, limits: CacheGroup): boolean {
  for (const group of chunk.groupsIterable) {
    const most = group.isInitial() ? limits.maxInitialRequests : limits.maxAsyncRequests;
    if (group.chunks.length >= most) return false;
  }
  return true;
}

function remainingSizes(chunk: Chunk, candidate: Candidate, { chunkGraph }: Compilation): Sizes {
  const remaining: Sizes = {};
  if (Object.values(candidate.group.minRemainingSize).every((size) => size === 0)) return remaining;
  for (const module of chunkGraph.getChunkModulesIterable(chunk)) {
    if (candidate.modules.has(module)) continue;
    for (const [kind, size] of Object.entries(sizesOf(module))) {
      remaining[kind] = (remaining[kind] ?? 0) + size;
    }
  }
  return remaining;
}

function move(
  { group, name, modules }: Candidate,
  sources: Chunk[],
  target: Chunk,
  reused: boolean,
  compilation: Compilation,
): void {
  const { chunkGraph, moduleGraph } = compilation;
  for (const source of sources) source.split(target);
  target.chunkReason = `${reused ? "reused as split chunk" : "split chunk"} (cache group: ${group.key})`;
  if (name) target.chunkReason += ` (name: ${name})`;
  if (group.filename) target.filenameTemplate = group.filename;
  if (group.idHint) target.idNameHints.add(group.idHint);

  const reason = { code: "split-chunk", cacheGroup: group.key, chunk: target, sharedBy: sources.length };
  for (const module of modules.keys()) {
    if (!module.chunkCondition(target, compilation)) continue;
    chunkGraph.connectChunkAndModule(target, module);
    for (const source of sources) chunkGraph.disconnectChunkAndModule(source, module);
    moduleGraph.addReason(module, reason);
  }
}
