import type { Module, ModuleGraph } from "@bundler/module-graph";
import { exportTable } from "@bundler/parser";
import {
  describeExport,
  describeExports,
  describeKind,
  isPureByAnalysis,
  isReexport,
  shorten,
} from "./describe";

/** All that the linking of other modules reads of a module, by whom it concerns. */
export interface Interface {
  /** Every importer. */
  whole: string;
  /** Those who import that name: a line for each export of an ES module. */
  names: string;
  /** Those who pass its exports on. */
  reexports: string;
}

/** Which of a module's exports have changed. `true` concerns every importer, whatever it imports. */
type Change = Set<string> | true;

export function interfaceOf(module: Module, moduleGraph: ModuleGraph, nameOf = debugIdOf): Interface {
  const exports = moduleGraph.getExportsInfo(module);
  const isByName =
    module.buildMeta?.exportsType === "namespace" && exports.otherExportsInfo.provided === false;
  let whole = describeKind(module) + (isByName ? "" : describeExports(module, moduleGraph, nameOf));
  let names = "";
  for (const info of isByName ? exports.orderedExports : []) {
    const described = describeExport(info, exports, nameOf);
    if (described) names += `${JSON.stringify(info.name)}\t${described.replaceAll("\n", " ")}\n`;
  }
  let reexports = describeAliases(module);
  const passesEffectsOn = isPureByAnalysis(module);
  for (const dependency of module.dependencies) {
    if (!passesEffectsOn && !isReexport(dependency)) continue;
    const target = moduleGraph.getResolvedModule(dependency);
    const described = target ? nameOf(target) : moduleGraph.isUnread(dependency);
    if (isReexport(dependency)) reexports += ` ${dependency.exportedName}<${described}`;
    else if (target) whole += ` ${described}`;
  }
  return { whole: shorten(whole), names, reexports: shorten(reexports) };
}

export function isSameInterface(a: Interface, b: Interface): boolean {
  return a.whole === b.whole && a.names === b.names && a.reexports === b.reexports;
}

/**
 * The modules, and all that pass their exports on. With them come those whose side effects are their imports', above the
 * ones that `isWhole` picks. Each is given with whether its change may concern every importer.
 */
export function withReexporters(
  altered: Iterable<Module>,
  moduleGraph: ModuleGraph,
  isWhole: (module: Module) => boolean,
): Map<Module, boolean> {
  const sources = new Map(Array.from(altered, (module) => [module, isWhole(module)]));
  const pending = new Set(sources.keys());
  for (const source of pending) {
    pending.delete(source);
    const whole = sources.get(source) as boolean;
    for (const { resolvedOriginModule: importer, dependency } of moduleGraph.getIncomingConnections(source)) {
      if (!importer || !dependency) continue;
      const known = sources.get(importer);
      if (known || known === whole) continue;
      if (!(whole && isPureByAnalysis(importer)) && !dependency.getExports(moduleGraph)) continue;
      sources.set(importer, whole);
      pending.add(importer);
    }
  }
  return sources;
}

/** The modules that import what has changed in `sources`, which are linked by now. */
export function importersOfChanges(
  sources: Map<Module, boolean>,
  moduleGraph: ModuleGraph,
  interfaces: (module: Module) => [before: Interface | undefined, after: Interface],
  mustFollow: (importer: Module) => boolean,
): Set<Module> {
  const changes = new Map<Module, Change>();
  for (const [module, isWhole] of sources) {
    const [before, after] = interfaces(module);
    changes.set(
      module,
      isWhole || (before !== undefined && before.whole !== after.whole) || changedNames(before, after),
    );
  }
  while (passChangesOn(changes, moduleGraph));

  const importers = new Set<Module>();
  for (const [module, change] of changes) {
    for (const { resolvedOriginModule: importer, dependency } of moduleGraph.getIncomingConnections(module)) {
      if (!importer || !dependency || importers.has(importer)) continue;
      const names = change === true ? null : dependency.importedNames;
      if (!names || names.some((name) => (change as Set<string>).has(name)) || mustFollow(importer))
        importers.add(importer);
    }
  }
  return importers;
}

/** A re-export changes with what it leads to, though it reads the same. Returns whether that added anything. */
function passChangesOn(changes: Map<Module, Change>, moduleGraph: ModuleGraph): boolean {
  let hasGrown = false;
  for (const [module, own] of changes) {
    if (own === true) continue;
    for (const info of moduleGraph.getExportsInfo(module).ownedExports) {
      const isChanged = info.getLinks().some(({ connection, export: path }) => {
        const behind = changes.get(connection.module);
        return behind === true || (behind !== undefined && (!path || behind.has(path[0])));
      });
      if (isChanged && own.size < own.add(info.name).size) hasGrown = true;
    }
  }
  return hasGrown;
}

function changedNames(before: Interface | undefined, after: Interface): Set<string> {
  const [old, current] = [new Set(before?.names.split("\n")), new Set(after.names.split("\n"))];
  const lines = [...old, ...current].filter((line) => line && old.has(line) !== current.has(line));
  return new Set(lines.map((line) => JSON.parse(line.slice(0, line.indexOf("\t")))));
}

function debugIdOf({ debugId }: Module): unknown {
  return debugId;
}

/** Two `export *` that give one name are no clash if they lead to one binding. */
function describeAliases(module: Module): string {
  const locals = [...(exportTable(module)?.locals ?? [])];
  if (locals.length < 2 || new Set(locals.map(([, { id }]) => id)).size === locals.length) return "";
  return locals.map(([name, { id }]) => `${name}:${id}`).join();
}
