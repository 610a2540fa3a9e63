import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import * as chunks from "./chunk-checks";
import * as modules from "./module-checks";
import { osDependentRules } from "./rule-checks";

interface Check {
  /** One line for each finding. */
  find(compilation: Compilation): string[];
  heading: string;
  hint: string;
  /** It finds mistakes rather than costs, so it is reported even without `performance.hints`. */
  isMistake?: boolean;
}

/** By the name of the option that switches each on. */
export const CHECKS: Record<string, Check> = {
  cacheEffectiveness: {
    find: modules.uncacheableModules,
    heading: "These modules are built again every time",
    hint: "One of their loaders calls this.cacheable(false).",
  },
  circularDependencies: {
    find: modules.cycles,
    heading: "The modules of each of these groups import each other",
    hint: "`bundler check` says which cycles read a binding before it is set.",
  },
  conflictingResourceHints: {
    find: chunks.prefetchedAndPreloaded,
    heading: "These chunks are both prefetched and preloaded",
    hint: "Keep webpackPreload for a chunk that is needed at once, and webpackPrefetch for any other.",
    isMistake: true,
  },
  duplicateModules: {
    find: chunks.duplicateModules,
    heading: "These modules are in several chunks",
    hint: "Lower optimization.splitChunks.minSize, or give them a cache group.",
  },
  duplicatePackages: {
    find: modules.duplicatePackages,
    heading: "These packages are bundled more than once",
    hint: "`bundler check` shows what imports each copy.",
  },
  dynamicExports: {
    find: modules.dynamicExports,
    heading: "The exports of these modules are known only at run time, so none can be dropped",
    hint: "Write each export by name, or use an ES module.",
  },
  missingSideEffects: {
    find: modules.unflaggedPackages,
    heading: "These packages have modules that are bundled only because they may have side effects",
    hint: "If they have none, say so with a rule that sets sideEffects: false.",
  },
  osDependentRules: {
    find: osDependentRules,
    heading: "These conditions match paths on only one kind of system",
    hint: String.raw`Write a separator as [\\/].`,
    isMistake: true,
  },
  redundantDynamicImports: {
    find: chunks.redundantImports,
    heading: "These import() calls ask for a module that is always loaded by then",
    hint: "`bundler why` shows what else imports it.",
  },
  scopeHoistingBailouts: {
    find: modules.unhoistedModules,
    heading: "These modules can't share a scope with their importers",
    hint: "`bundler why` gives the reason for any module.",
  },
  splitChunksCapped: {
    find: chunks.cappedSplits,
    heading: "A limit on requests kept these cache groups from splitting a chunk",
    hint: "Raise maxInitialRequests or maxAsyncRequests in optimization.splitChunks.",
  },
  unsplitVendors: {
    find: chunks.unsplitVendors,
    heading: "These initial chunks hold packages too, which every edit makes users download again",
    hint: 'Set optimization.splitChunks.chunks to "all".',
  },
};

const LISTED = 10;

export function runCheck(
  name: string,
  { find, heading, hint }: Check,
  compilation: Compilation,
): Diagnostic[] {
  const lines = [...new Set(find(compilation))].sort();
  if (lines.length === 0) return [];
  const shown =
    lines.length > LISTED ? [...lines.slice(0, LISTED), `and ${lines.length - LISTED} more`] : lines;
  const code = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [new Diagnostic(`${heading}:\n  ${shown.join("\n  ")}`, { code, hint })];
}
