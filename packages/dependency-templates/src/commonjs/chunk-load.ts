import type { ChunkGraph } from "@bundler/chunks";
import { type AsyncDependenciesBlock, RuntimeGlobals } from "@bundler/module-graph";
import type { RuntimeTemplate } from "./runtime-template";

export interface ChunkLoad {
  block?: AsyncDependenciesBlock;
  /** The syntax that asked for the load, for the comment. */
  message?: string;
  chunkGraph: ChunkGraph;
  runtimeRequirements: Set<string>;
}

export function chunkLoadExpression(template: RuntimeTemplate, load: ChunkLoad): string {
  const { block, message, chunkGraph, runtimeRequirements } = load;
  const comment = template.comment({ message, chunkName: block?.chunkName });
  const group = block && chunkGraph.getBlockChunkGroup(block);
  // A chunk with a runtime is already running when this code is.
  const chunks = group?.chunks.filter((chunk) => chunk.id !== null && !chunk.hasRuntime()) ?? [];
  if (chunks.length === 0) return `Promise.resolve(${comment.trim()})`;

  runtimeRequirements.add(RuntimeGlobals.ensureChunk);
  const priority = group?.options.fetchPriority;
  if (priority) runtimeRequirements.add(RuntimeGlobals.hasFetchPriority);
  const calls = chunks.map(
    (chunk) => JSON.stringify(chunk.id) + (priority ? `, ${JSON.stringify(priority)}` : ""),
  );
  if (calls.length === 1) return `${RuntimeGlobals.ensureChunk}(${comment}${calls[0]})`;
  return `Promise.all(${comment}[${calls.map((args) => `${RuntimeGlobals.ensureChunk}(${args})`).join(", ")}])`;
}
