import type { Chunk } from "@bundler/chunks";
import { Compilation } from "@bundler/compiler";
import { compareBuilds } from "./compare";
import { type BuildState, chunkState, type Id, own } from "./state";
import { writeDifference } from "./write";

const NAME = "HotModuleReplacementPlugin";

/**
 * Writes the way from the last recorded build to this one. A build that is not recorded, as one with errors may not
 * be, writes none, so the next update passes over it.
 */
export function emitUpdates(compilation: Compilation): void {
  const { hooks } = compilation;
  const before = compilation.records.hot as BuildState | undefined;
  const hashes = new Map<Chunk, string>();
  let state: BuildState;
  let recording = false;

  hooks.fullHash.tap(NAME, (hash) => {
    hashes.clear();
    for (const chunk of compilation.chunks) hashes.set(chunk, chunk.hash ?? "");
    const surroundings = surroundingsOf(compilation);
    const generation = before ? before.generation + Number(differs(before, hashes, surroundings)) : 0;
    if (generation > 0) hash.update(`generation ${generation}`);
    state = { hash: "", generation, surroundings, chunks: Object.create(null) };
  });

  hooks.recordHash.tap(NAME, () => void (recording = true));

  hooks.processAssets.tap({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
    if (!recording) return;
    state.hash = compilation.hash ?? "";
    for (const [chunk, hash] of hashes) {
      const id = chunk.id as Id;
      state.chunks[id] = chunkState(compilation, chunk, hash, before && own(before.chunks, id));
    }
    if (before && before.hash !== state.hash)
      writeDifference(compilation, compareBuilds(before, state), before.hash);
  });

  hooks.record.tap(NAME, (_, records) => void (records.hot = state));
}

function surroundingsOf({ children, errors, warnings }: Compilation): string {
  return [...children.map(({ hash }) => hash), errors.length, warnings.length].join();
}

function differs(before: BuildState, hashes: Map<Chunk, string>, surroundings: string): boolean {
  if (before.surroundings !== surroundings || Object.keys(before.chunks).length !== hashes.size) return true;
  return [...hashes].some(([chunk, hash]) => own(before.chunks, chunk.id as Id)?.hash !== hash);
}
