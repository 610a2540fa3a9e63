import type { Compilation } from "@bundler/compiler";
import { append, count, formatPlace, formatSize, joinSections, section } from "../format";
import { findEarlyReads, type EarlyRead } from "./early-reads";
import { recordBuild } from "../record/recorder";
import { formatChain, Graph, type Chain } from "./graph";
import { findEarlyRequires } from "./require-cycles";
import { packagesOf } from "./why";

export interface Duplicate {
  name: string;
  copies: { version?: string; folder: string; size: number; chain?: Chain }[];
}

export interface CheckAnswer {
  duplicates: Duplicate[];
  earlyReads: EarlyRead[];
}

/** Finds packages that are bundled twice, and cycles of `import` or `require` that read a binding before it is set. */
export function check(compilation: Compilation): CheckAnswer {
  return {
    duplicates: findDuplicates(new Graph(recordBuild(compilation))),
    earlyReads: [...findEarlyReads(compilation), ...findEarlyRequires(compilation)],
  };
}

function findDuplicates(graph: Graph): Duplicate[] {
  const { modules } = graph.build;
  const byName = new Map<string, Duplicate["copies"]>();
  for (const {
    package: { name, version, folder },
    modules: places,
  } of packagesOf(graph).values()) {
    const bundled = places.filter((place) => modules[place].chunks.length > 0);
    const size = bundled.reduce((sum, place) => sum + modules[place].size, 0);
    if (bundled.length > 0)
      append(byName, name, { version, folder, size, chain: graph.chainsTo(places, 1)[0] });
  }
  return [...byName].filter(([, copies]) => copies.length > 1).map(([name, copies]) => ({ name, copies }));
}

export function formatCheck({ duplicates, earlyReads }: CheckAnswer): string {
  const twice = duplicates.map(({ name, copies }) =>
    section(
      `warning[duplicate-package] ${name} is bundled ${count(copies.length, "time")}`,
      copies.map(
        ({ version = "no version", folder, size, chain }) =>
          section(
            `${version} in ${folder}, ${formatSize(size)} of source`,
            chain ? [formatChain(chain)] : [],
          ) || `${version} in ${folder}`,
      ),
    ),
  );
  return (
    joinSections([...twice, ...earlyReads.map(formatEarlyRead)]) ||
    "No package is bundled twice, and no import cycle reads a binding before it is set."
  );
}

function formatEarlyRead({ module, line, binding, declaredIn, throws, required, chain }: EarlyRead): string {
  const [fault, outcome, advice] =
    required === "replaced"
      ? [
          `uses "${binding}", which was required before ${declaredIn} replaced its module.exports`,
          "It stays the earlier object",
          `Assign module.exports before the require in ${declaredIn}, or require it later, inside a function.`,
        ]
      : [
          `reads "${binding}" before ${declaredIn} has set it`,
          throws ? "That throws a ReferenceError" : "It is still undefined then",
          `Move "${binding}" to a module outside the cycle, or read it later, inside a function.`,
        ];
  return section(`warning[early-read] ${formatPlace(module, line)} ${fault}`, [
    `${outcome}, because of this cycle:`,
    chain.map((step) => formatPlace(step.module, step.line)).join("\n  → "),
    advice,
  ]);
}
