import { type BuildState, type ChunkState, type Hashes, type Id, own } from "./state";

/** What a runtime reads first. `c`, `r` and `m` are webpack's fields, which plugins' handlers are given. */
export interface Manifest {
  /** Chunks that have an update. */
  c: Id[];
  /** Chunks that are gone. */
  r: Id[];
  /** Modules that are gone. */
  m: Id[];
  /** Whoever has the first chunk needs all of the second: modules moved there, or are newly imported from there. */
  w?: [has: Id, needs: Id][];
  /** Modules that are sent though their code is the same, so that one who has them keeps them. */
  s?: Id[];
}

/** The part of a chunk that goes into a file. */
export interface ChunkUpdate {
  modules: Set<string>;
  runtimeModules: Set<string>;
}

export interface Difference {
  /** By runtime. */
  manifests: Map<string, Manifest>;
  /** By chunk id. */
  updates: Map<Id, ChunkUpdate>;
  /** Chunks that are sent whole. */
  wholes: Set<Id>;
}

export function compareBuilds(before: BuildState, after: BuildState): Difference {
  const difference: Difference = { manifests: new Map(), updates: new Map(), wholes: new Set() };
  const oldChunks = Object.values(before.chunks);
  for (const runtime of new Set(oldChunks.flatMap(({ runtimes }) => runtimes))) {
    const isOwn = (chunk: ChunkState) => chunk.runtimes.includes(runtime);
    const manifest = compareRuntime(
      oldChunks.filter(isOwn),
      Object.values(after.chunks).filter(isOwn),
      difference,
    );
    difference.manifests.set(runtime, manifest);
  }
  return difference;
}

function compareRuntime(
  before: ChunkState[],
  after: ChunkState[],
  { updates, wholes }: Difference,
): Manifest {
  const manifest: Manifest = { c: [], r: [], m: [] };
  const current = new Map(after.map((chunk) => [chunk.id, chunk]));
  const removed = new Set<string>();
  const same = new Set<string>();
  const noteSent = (chunk: ChunkState, ids: Iterable<string>) => {
    for (const id of ids) {
      const copies = holdersOf(id, before);
      if (copies.length > 0 && copies.every(({ modules }) => modules[id] === chunk.modules[id])) same.add(id);
    }
  };

  for (const old of before) {
    const chunk = current.get(old.id);
    const needed = new Set<ChunkState>();
    if (!chunk) manifest.r.push(old.id);
    else {
      const modules = changedKeys(old.modules, chunk.modules);
      const runtimeModules = changedKeys(old.runtimeModules, chunk.runtimeModules);
      if (modules.size + runtimeModules.size > 0) {
        manifest.c.push(chunk.id);
        updates.set(chunk.id, { modules, runtimeModules });
        noteSent(chunk, modules);
      }
      for (const id of newSiblings(old, chunk, modules.size > 0)) {
        const sibling = current.get(id);
        if (sibling) needed.add(sibling);
      }
    }
    for (const id of chunk?.modules === old.modules ? [] : Object.keys(old.modules)) {
      if (chunk && Object.hasOwn(chunk.modules, id)) continue;
      const holders = holdersOf(id, after);
      if (holders.length === 0) removed.add(id);
      else if (!holders.some((holder) => needed.has(holder))) needed.add(holders[0]);
    }
    for (const whole of needed) {
      (manifest.w ??= []).push([old.id, whole.id]);
      wholes.add(whole.id);
      noteSent(whole, Object.keys(whole.modules));
    }
  }
  manifest.m = [...removed].map(asId);
  if (same.size > 0) manifest.s = [...same].map(asId);
  return manifest;
}

/** The chunks that one who has loaded `old` may lack, and may now need beside it. */
function newSiblings(old: ChunkState, chunk: ChunkState, isEdited: boolean): Id[] {
  const unmatched = old.siblings.map(String);
  let added = 0;
  for (const list of chunk.siblings) {
    const at = unmatched.indexOf(String(list));
    if (at < 0) added++;
    else unmatched.splice(at, 1);
  }
  // A new way of loading the chunk is no concern of those who took an old one.
  if (unmatched.length === 0 && (added === 0 || !isEdited)) return [];
  return chunk.siblings.flat().filter((id) => !old.siblings.every((list) => list.includes(id)));
}

function changedKeys(before: Hashes, after: Hashes): Set<string> {
  return new Set(before === after ? [] : Object.keys(after).filter((key) => own(before, key) !== after[key]));
}

function holdersOf(moduleId: string, chunks: ChunkState[]): ChunkState[] {
  return chunks.filter(({ modules }) => Object.hasOwn(modules, moduleId));
}

/** A key of a table was a number if it reads as one. */
function asId(key: string): Id {
  return String(Number(key)) === key && key !== "NaN" ? Number(key) : key;
}
