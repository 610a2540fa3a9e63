import type { Chunk, ChunkGroup } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { Module } from "@bundler/module-graph";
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

/** The imports by which a group first reaches a module. Each importer was entered before it and left after it. */
function importChain({ moduleGraph }: Compilation, group: ChunkGroup, module: Module): Module[] {
  const entered = (other: Module): number => group.getModulePreOrderIndex(other) ?? Number.NaN;
  const left = (other: Module): number => group.getModulePostOrderIndex(other) ?? Number.NaN;
  const chain = [module];
  for (;;) {
    const [importer] = moduleGraph
      .getIncomingConnections(chain[0])
      .flatMap(({ resolvedOriginModule }) => resolvedOriginModule ?? [])
      .filter((other) => entered(other) < entered(chain[0]) && left(other) > left(chain[0]))
      .sort((a, b) => entered(b) - entered(a));
    if (!importer) return chain;
    chain.unshift(importer);
  }
}
