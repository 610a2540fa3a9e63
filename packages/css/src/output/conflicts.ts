import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
import { importOrderOf } from "./import-order";
import type { Conflict } from "./order";

export function conflictWarning(compilation: Compilation, chunk: Chunk, conflict: Conflict): Diagnostic {
  const { first, second, group, opposite } = conflict;
  const nameOf = (module: Module): string =>
    module.readableIdentifier(compilation.requestShortener).replace(/^css /, "");
  const describe = (where: ChunkGroup, ...modules: Module[]): string[] =>
    modules.map((module, index) => {
      const chain = importChain(compilation, where, module).map(nameOf).join(" → ");
      return `  ${index === 0 ? "first" : "then "} ${chain}`;
    });
  const lines = [
    `Conflicting order between ${nameOf(first)} and ${nameOf(second)}, which share the chunk ${chunk.name ?? chunk.id}.`,
    "This order is kept:",
    ...describe(group, first, second),
    "This one is not:",
    ...describe(opposite, second, first),
  ];
  const hint = "Import them in one order everywhere, or keep them in separate chunks.";
  return Object.assign(new Diagnostic(lines.join("\n"), { code: "css-order", hint }), { chunk });
}

/** The imports by which a group first reaches a module. */
function importChain(compilation: Compilation, group: ChunkGroup, module: Module): Module[] {
  const { importers } = importOrderOf(compilation, group);
  const chain: Module[] = [];
  for (let step: Module | undefined = module; step; step = importers.get(step)) chain.unshift(step);
  return chain;
}
