import type { Module, ModuleGraph } from "@bundler/module-graph";
import { type LocalExport, exportTable } from "./export-table";
import { starExports } from "./star-exports";

/** Where a chain of re-exports ends. */
export interface ResolvedExport {
  module: Module;
  /** What is read from `module`. Empty for its namespace. */
  ids: string[];
  /** The statement that exports `ids[0]`, if `module` declares that binding. */
  local?: LocalExport;
  /** The last module on the way, whose statement requests `module`. */
  importer?: Module;
}

/**
 * Follows re-exports from `module`, and through the namespaces that they expose, for as long as `canEnter` allows.
 * Gives nothing if they go round in a circle.
 */
export function resolveExport(
  moduleGraph: ModuleGraph,
  module: Module,
  ids: string[],
  canEnter?: (module: Module) => boolean,
): ResolvedExport | undefined {
  let importer: Module | undefined;
  let seen: Set<object> | undefined;
  let seenAtLength = ids.length;
  for (let steps = 0; ids.length > 0 && (!canEnter || canEnter(module)); steps++) {
    const table = exportTable(module);
    if (!table) break;
    const [name] = ids;
    const local = table.locals.get(name);
    if (local) return { module, ids, local, importer };
    const named = table.reexports.get(name);
    const step =
      named ?? (table.stars.length > 0 ? starExports(moduleGraph, module).sources.get(name) : undefined);
    const next = step && moduleGraph.getResolvedModule(step);
    if (!next) break;
    // Nearly every chain is short, so only a long one is watched. A circle must pass a named re-export.
    if (named && steps > 16) {
      if (!seen || seenAtLength !== ids.length) [seen, seenAtLength] = [new Set(), ids.length];
      if (seen.has(named)) return undefined;
      seen.add(named);
    }
    if (named) ids = [...named.ids, ...ids.slice(1)];
    importer = module;
    module = next;
  }
  return { module, ids, importer };
}
