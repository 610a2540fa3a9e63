import type { ModuleGraphConnection } from "../connection";
import type { Module } from "../module";
import type { ModuleGraph } from "../module-graph";
import type { ExportInfo } from "./exports-info";

/** One step of a re-export: the connection, and the path in its module (none for the namespace). */
export interface ReexportLink {
  /** The dependency that made it. */
  key: object | undefined;
  connection: ModuleGraphConnection;
  export: string[] | undefined;
  priority: number;
}

/** Where a chain of re-exports ends. */
export interface ExportTarget {
  module: Module;
  connection: ModuleGraphConnection;
  export: string[] | undefined;
}

/** Whether to look through a target to the one behind it. */
export type TargetFilter = (target: ExportTarget) => boolean;

export const CIRCULAR_TARGET: unique symbol = Symbol("circular re-export");

/** Follows re-exports while `filter` allows. Where an export has several, they must end at one place. */
export function resolveTarget(
  info: ExportInfo,
  moduleGraph: ModuleGraph,
  filter: TargetFilter,
  visited: Set<ExportInfo> = new Set(),
): ExportTarget | typeof CIRCULAR_TARGET | undefined {
  if (visited.has(info)) return CIRCULAR_TARGET;
  const links = info.getLinks();
  visited.add(info);
  if (links.length === 1) return follow(links[0], moduleGraph, filter, visited);

  let agreed: ExportTarget | undefined;
  for (const link of links) {
    const end = follow(link, moduleGraph, filter, new Set(visited));
    if (end === CIRCULAR_TARGET) return end;
    if (agreed && (agreed.module !== end.module || !samePath(agreed.export, end.export))) return undefined;
    agreed ??= end;
  }
  return agreed;
}

function follow(
  link: ReexportLink,
  moduleGraph: ModuleGraph,
  filter: TargetFilter,
  visited: Set<ExportInfo>,
): ExportTarget | typeof CIRCULAR_TARGET {
  let target = stepOver(link.connection, link.export, undefined);
  while (target.export !== undefined && filter(target)) {
    const info = moduleGraph.getExportInfo(target.module, target.export[0]);
    if (visited.has(info)) return CIRCULAR_TARGET;
    const links = info.getLinks();
    if (links.length === 0) break;
    // A chain is a loop here, so that only forks take stack.
    const next = links.length === 1 ? links[0] : resolveTarget(info, moduleGraph, filter, visited);
    if (next === CIRCULAR_TARGET) return next;
    if (next === undefined) break;
    visited.add(info);
    target = stepOver(next.connection, next.export, target.export);
  }
  return target;
}

function stepOver(
  connection: ModuleGraphConnection,
  path: string[] | undefined,
  outer: string[] | undefined,
): ExportTarget {
  const whole = outer && outer.length > 1 ? [...(path ?? []), ...outer.slice(1)] : path;
  return { module: connection.module, connection, export: whole };
}

/** The first target in a module that `accepts`: `undefined` if `info` is no re-export, `false` if there is none. */
export function findTarget(
  info: ExportInfo,
  moduleGraph: ModuleGraph,
  accepts: (module: Module) => boolean,
): ExportTarget | false | null | undefined {
  const visited = new Set<ExportInfo>();
  let target: ExportTarget | undefined;
  for (let current = info; !visited.has(current);) {
    visited.add(current);
    const [link] = current.getLinks();
    if (!link) return target && false;
    target = stepOver(link.connection, link.export, target?.export);
    if (accepts(target.module)) return target;
    if (!target.export) return false;
    current = moduleGraph.getExportInfo(target.module, target.export[0]);
  }
  return null;
}

export function samePath(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  return a.length === b.length && a.every((name, i) => name === b[i]);
}
