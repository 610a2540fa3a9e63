import type { Chunk } from "@bundler/chunks";
import {
  type ChunkFormatContext,
  chunkHasJs,
  chunksBeforeStartup,
  type Compilation,
  type Compiler,
  getJavascriptHooks,
  scriptEntryModules,
} from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Id, type Startup, templates } from "@bundler/runtime-templates";
import { RawSource, type Source } from "webpack-sources";

/** How the factories of a chunk without a runtime become a file. */
export interface ChunkFormat {
  name: string;
  /** What such a chunk requires of its runtime in order to start its entries. */
  entryRequirements(needsOtherChunks: boolean): string[];
  render(table: Source, context: ChunkFormatContext, compilation: Compilation): Source;
  /** Everything else that the file's text depends on. */
  identity(chunk: Chunk, compilation: Compilation): string;
  setUp?(compilation: Compilation): void;
}

export function applyChunkFormat(compiler: Compiler, format: ChunkFormat): void {
  compiler.hooks.thisCompilation.tap(format.name, (compilation) => {
    const hooks = getJavascriptHooks(compilation);
    compilation.hooks.additionalChunkRuntimeRequirements.tap(
      format.name,
      (chunk, requirements, { chunkGraph }) => {
        if (chunk.hasRuntime() || scriptEntryModules(chunk, chunkGraph).length === 0) return;
        const needsOtherChunks = chunksBeforeStartup(chunk, chunkGraph).length > 0;
        requirements.add(RuntimeGlobals.require);
        for (const requirement of format.entryRequirements(needsOtherChunks)) requirements.add(requirement);
      },
    );
    hooks.renderChunk.tap(format.name, (table, context) => format.render(table, context, compilation));
    hooks.chunkHash.tap(format.name, (chunk, hash) => {
      hash.update(format.identity(chunk, compilation));
      if (!chunk.hasRuntime()) hash.update(format.name + JSON.stringify(startupOf(chunk, compilation)));
    });
    format.setUp?.(compilation);
  });
}

/** The chunk with the runtime that a chunk's entries use. */
export function runtimeChunkOf(chunk: Chunk, { chunkGraph }: Compilation): Chunk | undefined {
  for (const [, entrypoint] of chunkGraph.getChunkEntryModulesWithChunkGroupIterable(chunk)) {
    return entrypoint?.getRuntimeChunk() ?? undefined;
  }
  return undefined;
}

export function scriptsBeforeStartup(chunk: Chunk, { chunkGraph }: Compilation): Chunk[] {
  return chunksBeforeStartup(chunk, chunkGraph).filter((other) => chunkHasJs(other, chunkGraph));
}

function startupOf(chunk: Chunk, compilation: Compilation): Startup | undefined {
  const { chunkGraph } = compilation;
  const runtimeChunk = runtimeChunkOf(chunk, compilation);
  const modules = scriptEntryModules(chunk, chunkGraph);
  if (!runtimeChunk || modules.length === 0) return undefined;
  return {
    moduleIds: modules.map((module) => chunkGraph.getModuleId(module) as Id),
    chunkIds: scriptsBeforeStartup(chunk, compilation).map((other) => other.id as Id),
    markMain: chunkGraph.getTreeRuntimeRequirements(runtimeChunk).has(RuntimeGlobals.entryModuleId),
  };
}

/** The code that starts a chunk's entries, with what libraries add to it. Nothing if the chunk has no entries. */
export function renderStartup(
  context: ChunkFormatContext,
  compilation: Compilation,
  chunks: Startup["chunks"],
): Source | undefined {
  if (context.inlinedStartup) return context.inlinedStartup;
  const startup = startupOf(context.chunk, compilation);
  if (!startup) return undefined;
  const code = new RawSource(`${templates.startup.runEntries({ ...startup, chunks })}\n`);
  const [last] = scriptEntryModules(context.chunk, context.chunkGraph).slice(-1);
  return getJavascriptHooks(compilation).renderStartup.call(code, last, { ...context, inlined: false });
}

export function returnsExports({ chunk, chunkGraph }: ChunkFormatContext): boolean {
  return chunkGraph.getChunkRuntimeRequirements(chunk).has(RuntimeGlobals.returnExportsFromRuntime);
}
