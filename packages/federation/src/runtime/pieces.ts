import type { Chunk } from "@bundler/chunks";
import type { Compiler, RuntimeModule } from "@bundler/compiler";
import { type Module, RuntimeGlobals } from "@bundler/module-graph";
import { Piece, type Site } from "@bundler/runtime";
import { type Id, literal } from "@bundler/runtime-templates";
import { registerDependencies } from "../written-module";
import { consumesCode } from "./consumes";
import { remotesCode } from "./remotes";
import { shareScopesCode } from "./share-scopes";

/** Runtime requirements. */
export const LOADS_REMOTES = "remotes";
export const CONSUMES = "consumes";

/** A module's part in setting up a share scope, which it gives as the code generation data `share-init`. */
export interface ShareInit {
  scope: string;
  /** Offers come first, so that the remotes find them. */
  role: "offer" | "remote";
  code: string;
}

/** The modules of one source type that a runtime can reach. */
export interface Gathered {
  /** The code of an object literal from each module's id to its code. */
  table: string;
  /** The modules' ids, by the id of each chunk that holds some. */
  byChunk: Record<Id, Id[]>;
  /** The ids of those in chunks that entries start with. */
  initial: Id[];
}

const NAME = "SharingRuntime";
const WARN = 'function(text) { if (typeof console != "undefined") console.warn(text); }';
const { ensureChunkHandlers, moduleFactoriesAddOnly, moduleCache, hasOwnProperty } = RuntimeGlobals;
const LOADING_NEEDS = [ensureChunkHandlers, moduleFactoriesAddOnly, moduleCache];
const enabled = new WeakSet<Compiler>();

/** Gives a compiler the pieces of the runtime that containers, remotes and shared modules ask for. */
export function enableSharing(compiler: Compiler): void {
  if (enabled.has(compiler)) return;
  enabled.add(compiler);
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    registerDependencies(compilation);
    const { runtimeRequirementInTree } = compilation.hooks;
    const provide = (requirement: string, needs: string[], create: () => RuntimeModule): void =>
      runtimeRequirementInTree.for(requirement).tap(NAME, (chunk, requirements, { chunkGraph }) => {
        for (const need of needs) requirements.add(need);
        compilation.addRuntimeModule(chunk, create(), chunkGraph);
      });
    const { ignoreBrowserWarnings, uniqueName } = compilation.outputOptions;
    const warn = ignoreBrowserWarnings ? "function() {}" : WARN;
    const scopes = (site: Site): string => shareScopesCode(shareInits(site), uniqueName, warn);
    const remotes = (site: Site): string => remotesCode(gather(site, "remote"));
    const consumes = (site: Site): string => consumesCode(gather(site, "consume-shared"), warn);
    const handler = { stage: Piece.STAGE_ATTACH, scoped: true };
    provide(
      RuntimeGlobals.initializeSharing,
      [RuntimeGlobals.require, RuntimeGlobals.shareScopeMap, hasOwnProperty],
      () => new Piece("sharing", scopes, { scoped: true }),
    );
    provide(LOADS_REMOTES, LOADING_NEEDS, () => new Piece("remotes loading", remotes, handler));
    provide(CONSUMES, LOADING_NEEDS, () => new Piece("consumes", consumes, handler));
    runtimeRequirementInTree
      .for(RuntimeGlobals.shareScopeMap)
      .tap(NAME, (_chunk, requirements) => void requirements.add(RuntimeGlobals.initializeSharing));
  });
}

function* reachable({ chunk: runtime, chunkGraph }: Site, type: string): Iterable<[Chunk, Module]> {
  for (const chunk of runtime.getAllReferencedChunks()) {
    for (const module of chunkGraph.getChunkModulesIterableBySourceType(chunk, type) ?? [])
      yield [chunk, module];
  }
}

function shareInits(site: Site): ShareInit[] {
  const inits = new Map<string, ShareInit>();
  for (const [chunk, module] of reachable(site, "share-init")) {
    const init = site.compilation.codeGenerationResults.getData(
      module,
      chunk.runtime,
      "share-init",
    ) as ShareInit;
    if (init) inits.set(`${init.role} ${init.scope} ${init.code}`, init);
  }
  return [...inits].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, init]) => init);
}

function gather(site: Site, type: string): Gathered {
  const rows = new Set<string>();
  const byChunk = new Map<Id, Id[]>();
  const initial = new Set<Id>();
  for (const [chunk, module] of reachable(site, type)) {
    const id = site.chunkGraph.getModuleId(module) as Id;
    const code = site.compilation.codeGenerationResults.getSource(module, chunk.runtime, type)?.source();
    if (!code) continue;
    rows.add(`${literal(id)}: ${code}`);
    byChunk.set(chunk.id as Id, [...(byChunk.get(chunk.id as Id) ?? []), id].sort());
    if (chunk.canBeInitial() || chunk === site.chunk) initial.add(id);
  }
  return {
    table: `{\n  ${[...rows].sort().join(",\n  ")}\n}`,
    byChunk: Object.fromEntries([...byChunk].sort()),
    initial: [...initial].sort(),
  };
}
