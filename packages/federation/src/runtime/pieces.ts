import type { Compiler } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { Piece, reachableModules, type Site } from "@bundler/runtime";
import { type Id, literal, templates } from "@bundler/runtime-templates";
import { registerDependencies } from "../written-module";
import { consumesCode } from "./consumes";
import { remotesCode } from "./remotes";

/** Runtime requirements. */
export const LOADS_REMOTES = "remotes loading";
export const CONSUMES = "consumes";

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
const NEEDS = [
  RuntimeGlobals.ensureChunkHandlers,
  RuntimeGlobals.moduleFactoriesAddOnly,
  RuntimeGlobals.moduleCache,
];
const enabled = new WeakSet<Compiler>();

/** Gives a compiler the pieces of the runtime that remotes and shared modules ask for. */
export function enableSharing(compiler: Compiler): void {
  if (enabled.has(compiler)) return;
  enabled.add(compiler);
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    registerDependencies(compilation);
    const warn = templates.shareScopes.warnFunction(compilation.outputOptions.ignoreBrowserWarnings);
    const writers = {
      [LOADS_REMOTES]: (site: Site) => remotesCode(gather(site, "remote")),
      [CONSUMES]: (site: Site) => consumesCode(gather(site, "consume-shared"), warn),
    };
    for (const [name, write] of Object.entries(writers)) {
      compilation.hooks.runtimeRequirementInTree
        .for(name)
        .tap(NAME, (chunk, requirements, { chunkGraph }) => {
          for (const need of NEEDS) requirements.add(need);
          const piece = new Piece(name, write, { stage: Piece.STAGE_ATTACH, scoped: true });
          compilation.addRuntimeModule(chunk, piece, chunkGraph);
        });
    }
  });
}

function gather(site: Site, type: string): Gathered {
  const rows = new Set<string>();
  const byChunk = new Map<Id, Id[]>();
  const initial = new Set<Id>();
  for (const [chunk, module] of reachableModules(site, type)) {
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
