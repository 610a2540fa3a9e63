import type { Module, ModuleGraph } from "@bundler/module-graph";
import { type ExportTable, exportTable, hasOwnExport } from "./export-table";
import type { HarmonyExportImportedSpecifierDependency as Star } from "./reexport-dependency";

/** What a module's `export *` statements give it, as far as that is known at build time. */
export interface StarExports {
  /** The statement that each name comes through. */
  sources: Map<string, Star>;
  /** The same, by statement. */
  names: Map<Star, string[]>;
  /** Names that lead to two different bindings, with the modules that have those. They aren't exported. */
  ambiguous: Map<string, Module[]>;
  /** The modules reached whose exports don't come from ES syntax, and so may still change while linking. */
  foreign: Module[];
  /** Some of the statements were never followed, since no import needed them. */
  partial: boolean;
}

interface StarMeta {
  starExports?: StarExports;
}

export function starExports(moduleGraph: ModuleGraph, module: Module): StarExports {
  return (moduleGraph.getMeta(module) as StarMeta).starExports ?? refreshStarExports(moduleGraph, module);
}

/** Works the answer out again, for when the exports of a foreign module have changed. */
export function refreshStarExports(moduleGraph: ModuleGraph, module: Module): StarExports {
  const result: StarExports = {
    sources: new Map(),
    names: new Map(),
    ambiguous: new Map(),
    foreign: [],
    partial: false,
  };
  const table = exportTable(module);
  if (table) {
    const conflicting = inheritNames(moduleGraph, module, table, result)
      ? []
      : collectNames(moduleGraph, module, table, result);
    for (const name of conflicting) resolveConflict(moduleGraph, module, table, name, result);
    for (const star of table.stars) result.names.set(star, []);
    for (const [name, star] of result.sources) result.names.get(star)?.push(name);
  }
  return ((moduleGraph.getMeta(module) as StarMeta).starExports = result);
}

/** A sole star takes over its target's answer, if that is known and final. This keeps a long chain linear. */
function inheritNames(
  moduleGraph: ModuleGraph,
  root: Module,
  table: ExportTable,
  result: StarExports,
): boolean {
  const [star] = table.stars;
  const target =
    table.stars.length === 1 &&
    moduleGraph.getCycleStart(root) === Infinity &&
    moduleGraph.getResolvedModule(star);
  const inner = target && exportTable(target);
  const known = inner && moduleGraph.getMetaIfExisting<StarMeta>(target)?.starExports;
  if (!known || known.foreign.length > 0) return false;
  const isPassedOn = (name: string): boolean => name !== "default" && !hasOwnExport(table, name);
  for (const names of [inner.locals, inner.reexports, known.sources]) {
    for (const name of names.keys()) if (isPassedOn(name)) result.sources.set(name, star);
  }
  result.ambiguous = new Map([...known.ambiguous].filter(([name]) => isPassedOn(name)));
  result.partial = known.partial;
  return true;
}

/** Visits each module that the stars reach once, and returns the names that more than one of them has. */
function collectNames(
  moduleGraph: ModuleGraph,
  root: Module,
  table: ExportTable,
  result: StarExports,
): Set<string> {
  const conflicting = new Set<string>();
  const seen = new Set([root]);
  // Breadth first, so that a name comes by the shortest way, and two modules in a cycle don't refer to each other for it.
  const pending = table.stars.map((star) => [star, star]);
  for (const [star, next] of pending) {
    const module = moduleGraph.getResolvedModule(next);
    if (!module && moduleGraph.isUnread(next)) result.partial = true;
    if (!module || seen.has(module)) continue;
    seen.add(module);
    const inner = exportTable(module);
    if (inner) for (const innerStar of inner.stars) pending.push([star, innerStar]);
    else result.foreign.push(module);
    const names = inner
      ? [...inner.locals.keys(), ...inner.reexports.keys()]
      : providedNames(moduleGraph, module);
    for (const name of names) {
      if (name === "default" || hasOwnExport(table, name)) continue;
      if (result.sources.has(name)) conflicting.add(name);
      else result.sources.set(name, star);
    }
  }
  return conflicting;
}

function providedNames(moduleGraph: ModuleGraph, module: Module): string[] {
  const names: string[] = [];
  for (const info of moduleGraph.getExportsInfo(module).exports) {
    if (info.provided === true && info.name !== "__esModule") names.push(info.name);
  }
  return names;
}

/** Follows a name that several modules export down every path, as the language's ResolveExport does. */
function resolveConflict(
  moduleGraph: ModuleGraph,
  root: Module,
  table: ExportTable,
  name: string,
  result: StarExports,
): void {
  const seen = new Map([[root, new Set([name])]]);
  const bindings = new Map<Module, Set<string | null>>();
  let count = 0;
  let winner: Star | undefined;
  const pending = table.stars.map((star): [first: Star, next: Star, name: string | undefined] => [
    star,
    star,
    name,
  ]);
  for (const [star, dependency, wanted] of pending) {
    const module = moduleGraph.getResolvedModule(dependency);
    if (!module || (wanted !== undefined && !addPair(seen, module, wanted))) continue;
    const inner = exportTable(module);
    const local = wanted === undefined ? null : inner?.locals.get(wanted)?.id;
    if (local !== undefined) {
      winner ??= star;
      if (addPair(bindings, module, local)) count++;
    } else if (inner) {
      const reexport = inner.reexports.get(wanted as string);
      if (reexport) pending.push([star, reexport, reexport.ids[0]]);
      else for (const innerStar of inner.stars) pending.push([star, innerStar, wanted]);
    } else if (dependency.name !== null || moduleGraph.isExportProvided(module, wanted as string)) {
      // Whether two such exports are one binding can't be known, so the nearest is taken.
      winner ??= star;
    }
  }
  if (count > 1) {
    result.sources.delete(name);
    result.ambiguous.set(name, [...bindings.keys()]);
  } else if (winner) result.sources.set(name, winner);
}

function addPair<Value>(pairs: Map<Module, Set<Value>>, module: Module, value: Value): boolean {
  const values = pairs.get(module) ?? new Set();
  if (values.has(value)) return false;
  pairs.set(module, values.add(value));
  return true;
}

/** Whether the statement may give names that are known only at run time. */
export function isDynamicStar(moduleGraph: ModuleGraph, star: Star): boolean {
  const target = moduleGraph.getResolvedModule(star);
  return Boolean(target && moduleGraph.getExportsInfo(target).otherExportsInfo.provided !== false);
}
