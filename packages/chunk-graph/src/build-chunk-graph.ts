import { Bitset } from "./bitset";
import type { Draft } from "./drafts";
import { Drafts } from "./drafts";
import { orderEntries } from "./entry-order";
import type { Block, ChunkInput, ChunkPlan, NestedSplitPoint, PlannedChunk, SplitPoint } from "./types";
import { Walker } from "./walker";

interface Build<M, S extends SplitPoint<M> & Block<M, S>> {
  readonly drafts: Drafts<M, S>;
  readonly walker: Walker<M, S>;
  /** Drafts to walk, again if need be. A set visits what is added while it is walked. */
  readonly stale: Set<Draft<M, S>>;
  readonly nameClashes: Set<S>;
}

/**
 * Gives each entry and split point a chunk with the modules that it needs, less those that are
 * available: loaded on every way that leads to it.
 *
 * A new way to a chunk can only take from what is available there and add to its runtimes, so
 * walking each chunk again when either changes comes to an end, even where split points form cycles.
 */
export function buildChunkGraph<M, S extends SplitPoint<M> & Block<M, S> = NestedSplitPoint<M>>(
  input: ChunkInput<M, S>,
): ChunkPlan<M, S> {
  const build: Build<M, S> = {
    drafts: new Drafts(),
    walker: new Walker((module) => input.blockOf(module)),
    stale: new Set(),
    nameClashes: new Set(),
  };
  fillEntries(input, build);
  for (const draft of build.stale) {
    build.stale.delete(draft);
    fill(draft, build);
  }
  return { chunks: finish(build), nameClashes: [...build.nameClashes] };
}

function fillEntries<M, S extends SplitPoint<M> & Block<M, S>>(
  { entries }: ChunkInput<M, S>,
  build: Build<M, S>,
): void {
  for (const entry of entries) build.drafts.addEntry(entry);
  const draftOf = (name: string) => build.drafts.entries.get(name) as Draft<M, S>;
  for (const entry of orderEntries(entries)) {
    const draft = draftOf(entry.name);
    if (!entry.dependOn?.length) draft.addRuntime([entry.runtime ?? entry.name]);
    // Unlike the parents of a lazy chunk, all of these are loaded, so their modules add up.
    for (const parent of entry.dependOn?.map(draftOf) ?? []) {
      draft.available = parent.loaded().union(draft.available ?? Bitset.EMPTY);
      draft.addRuntime(parent.runtime);
    }
    fill(draft, build);
  }
}

function fill<M, S extends SplitPoint<M> & Block<M, S>>(
  draft: Draft<M, S>,
  { drafts, walker, stale, nameClashes }: Build<M, S>,
): void {
  draft.walk = walker.walk([...draft.roots], {
    available: draft.available ?? Bitset.EMPTY,
    runtime: draft.runtime,
    staysInline(splitPoint) {
      if (!splitPoint.entry && !draft.lazyChunks) return true;
      if (splitPoint.name && drafts.entries.has(splitPoint.name)) {
        nameClashes.add(splitPoint);
        return true;
      }
      const child = drafts.draftFor(splitPoint, draft);
      draft.children.add(child);
      if (!child.roots.has(splitPoint)) stale.add(child);
      child.roots.add(splitPoint);
      return false;
    },
  });
  let loaded: Bitset | undefined;
  for (const child of draft.children) {
    if (child.kind !== "lazy") continue;
    if (child.addParent(draft.runtime, (loaded ??= draft.loaded()))) stale.add(child);
  }
}

/** Turns numbers back into modules, and drops the lazy chunks that would load nothing. */
function finish<M, S extends SplitPoint<M> & Block<M, S>>({
  drafts,
  walker,
}: Build<M, S>): PlannedChunk<M, S>[] {
  const moduleAt = (number: number): M => walker.modules[number];
  const chunks = new Map<Draft<M, S>, PlannedChunk<M, S> & { children: PlannedChunk<M, S>[] }>();
  for (const draft of drafts.all) {
    const { kind, name, runtime, walk } = draft;
    if (kind === "lazy" && walk.preOrder.length === 0 && draft.children.size === 0) continue;
    chunks.set(draft, {
      kind,
      name,
      runtime,
      modules: walk.preOrder.map(moduleAt),
      postOrder: walk.postOrder.map(moduleAt),
      splitPoints: kind === "entry" ? [] : ([...draft.roots] as S[]),
      children: [],
    });
  }
  for (const [draft, { children }] of chunks) {
    for (const child of draft.children) {
      const planned = chunks.get(child);
      if (planned) children.push(planned);
    }
  }
  return [...chunks.values()];
}
