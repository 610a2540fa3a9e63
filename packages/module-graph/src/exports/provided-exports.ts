import { forEachDependency } from "../block";
import type { Dependency } from "../dependency";
import type { Module } from "../module";
import type { ModuleGraph } from "../module-graph";
import type { ExportInfo, ExportsInfo } from "./exports-info";
import type { ExportSpec, ExportsSpec } from "./specs";

/** One dependency's exports, as they are being recorded. */
interface Contribution {
  moduleGraph: ModuleGraph;
  dependency: Dependency;
  spec: ExportsSpec;
  /** Has the module looked at again when the exports of `source` change. */
  watch(source: Module): void;
}

/**
 * Finds what each module exports. A re-export depends on its source, so this runs to a fixed point; given
 * `modules` with dependencies before their importers, each module outside a cycle is visited once.
 */
export function findProvidedExports(modules: Iterable<Module>, moduleGraph: ModuleGraph): void {
  const pending = new Set<Module>();
  for (const module of modules) {
    const exports = moduleGraph.getExportsInfo(module);
    exports.setHasProvideInfo();
    if (module.buildMeta?.exportsType) pending.add(module);
    else exports.setUnknownExportsProvided();
  }

  const watchers = new Map<Module, Set<Module>>();
  for (const module of pending) {
    pending.delete(module);
    const exports = moduleGraph.getExportsInfo(module);
    const watch = (source: Module): void => {
      const known = watchers.get(source);
      if (known) known.add(module);
      else watchers.set(source, new Set([module]));
    };
    let changed = false;
    forEachDependency(module, (dependency) => {
      const spec = dependency.getExports(moduleGraph);
      if (spec && record(exports, { moduleGraph, dependency, spec, watch })) changed = true;
    });
    if (changed) for (const watcher of watchers.get(module) ?? []) pending.add(watcher);
  }
}

function record(exports: ExportsInfo, contribution: Contribution): boolean {
  const { dependency, spec } = contribution;
  spec.dependencies?.forEach(contribution.watch);
  for (const name of spec.hideExports ?? []) exports.getExportInfo(name).unsetTarget(dependency);
  if (spec.exports !== true) return recordNames(exports, spec.exports ?? [], contribution);
  return exports.setUnknownExportsProvided(
    spec.canMangle,
    spec.excludeExports,
    dependency,
    spec.from,
    spec.priority,
  );
}

function recordNames(
  exports: ExportsInfo,
  names: readonly (string | ExportSpec)[],
  contribution: Contribution,
): boolean {
  let changed = false;
  for (const item of names) {
    const named: ExportSpec = typeof item === "string" ? { name: item } : item;
    const info = exports.getExportInfo(named.name);
    if (recordFlags(info, named, contribution.spec)) changed = true;
    if (named.exports && recordNames(info.createNestedExportsInfo(), named.exports, contribution))
      changed = true;
    if (recordTarget(info, named, contribution)) changed = true;
  }
  return changed;
}

function recordFlags(info: ExportInfo, named: ExportSpec, spec: ExportsSpec): boolean {
  const fixedName = (named.canMangle ?? spec.canMangle) === false && info.canMangleProvide !== false;
  const terminal = (named.terminalBinding ?? spec.terminalBinding) === true && !info.terminalBinding;
  const changed = info.provided !== true || fixedName || terminal;
  info.provided = true;
  if (fixedName) info.canMangleProvide = false;
  if (terminal) info.terminalBinding = true;

  return changed;
}

function recordTarget(
  info: ExportInfo,
  named: ExportSpec,
  { moduleGraph, dependency, spec, watch }: Contribution,
): boolean {
  const from = named.from ?? spec.from;
  let changed = false;
  if (from && named.hidden) {
    changed = info.unsetTarget(dependency);
  } else if (from) {
    const path = named.export === undefined ? [named.name] : named.export;
    changed = info.setTarget(dependency, from, path, named.priority ?? spec.priority);
  }

  // A re-export has the properties of its source. One step is enough, since the source has those of its own.
  const links = info.getLinks();
  const target =
    links.length === 1
      ? { module: links[0].connection.module, export: links[0].export }
      : info.getTarget(moduleGraph);
  if (target) watch(target.module);
  const properties = target && moduleGraph.getExportsInfo(target.module).getNestedExportsInfo(target.export);
  if (info.exportsInfoOwned) {
    return (properties !== info.exportsInfo && info.exportsInfo?.setRedirectNamedTo(properties)) || changed;
  }
  changed ||= info.exportsInfo !== properties;
  info.exportsInfo = properties;
  return changed;
}
