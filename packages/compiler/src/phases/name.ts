import type { Diagnostic } from "@bundler/diagnostics";
import type { Compilation } from "../core/compilation";

/** The name phase: plugins give ids to modules and chunks, first from the records and then by their own rules. */
export function nameModulesAndChunks(compilation: Compilation, recording: boolean): void {
  const { hooks, modules, chunks, records } = compilation;
  hooks.reviveModules.call(modules, records);
  hooks.beforeModuleIds.call(modules);
  hooks.moduleIds.call(modules);
  hooks.optimizeModuleIds.call(modules);
  hooks.afterOptimizeModuleIds.call(modules);

  hooks.reviveChunks.call(chunks, records);
  hooks.beforeChunkIds.call(chunks);
  hooks.chunkIds.call(chunks);
  hooks.optimizeChunkIds.call(chunks);
  hooks.afterOptimizeChunkIds.call(chunks);

  nameRuntimes(compilation);
  for (const group of compilation.chunkGroups) group.sortItems();
  sortProblems(compilation);

  if (!recording) return;
  hooks.recordModules.call(modules, records);
  hooks.recordChunks.call(chunks, records);
}

/** Puts what was reported as I/O happened to end in an order that the sources decide. */
export function sortProblems(compilation: Compilation): void {
  compilation.errors.sort(byPlace);
  compilation.warnings.sort(byPlace);
  compilation.children.sort(
    (a, b) => compare(a.name ?? "", b.name ?? "") || compare(a.hash ?? "", b.hash ?? ""),
  );
}

/** A runtime's id is that of the chunk that holds it. */
function nameRuntimes({ chunkGraph, entrypoints, asyncEntrypoints }: Compilation): void {
  for (const entrypoint of [...entrypoints.values(), ...asyncEntrypoints]) {
    const runtime = entrypoint.options.runtime || entrypoint.name;
    const id = entrypoint.getRuntimeChunk()?.id;
    if (runtime && id !== null && id !== undefined) chunkGraph.setRuntimeId(runtime, id);
  }
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  const start = ({ loc }: Diagnostic): { line: number; column?: number } =>
    (loc && "start" in loc && loc.start) || { line: 0 };
  return (
    compare(a.module?.identifier?.() ?? "", b.module?.identifier?.() ?? "") ||
    start(a).line - start(b).line ||
    (start(a).column ?? 0) - (start(b).column ?? 0) ||
    (a.range?.[0] ?? 0) - (b.range?.[0] ?? 0) ||
    compare(a.message, b.message)
  );
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
