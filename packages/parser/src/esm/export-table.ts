import type { Module } from "@bundler/module-graph";
import type {
  HarmonyExportExpressionDependency,
  HarmonyExportSpecifierDependency,
} from "./export-dependencies";
import type { HarmonyExportImportedSpecifierDependency } from "./reexport-dependency";

export type LocalExport = HarmonyExportSpecifierDependency | HarmonyExportExpressionDependency;

/** An ES module's export statements, by name. */
export interface ExportTable {
  locals: Map<string, LocalExport>;
  reexports: Map<string, HarmonyExportImportedSpecifierDependency>;
  stars: HarmonyExportImportedSpecifierDependency[];
}

/** Keyed by `buildInfo`, which a module replaces when it is built again. */
const tables = new WeakMap<object, ExportTable>();

/** Gives nothing for a module that isn't an ES module made from source. */
export function exportTable(module: Module): ExportTable | undefined {
  const { buildInfo } = module;
  if (!buildInfo?.esmSyntax) return undefined;
  let table = tables.get(buildInfo);
  if (!table) tables.set(buildInfo, (table = buildTable(module)));
  return table;
}

function buildTable(module: Module): ExportTable {
  const table: ExportTable = { locals: new Map(), reexports: new Map(), stars: [] };
  for (const dependency of module.dependencies) {
    switch (dependency.type) {
      case "harmony export specifier": {
        const local = dependency as HarmonyExportSpecifierDependency;
        table.locals.set(local.name, local);
        break;
      }
      case "harmony export expression":
        table.locals.set("default", dependency as HarmonyExportExpressionDependency);
        break;
      case "harmony export imported specifier": {
        const reexport = dependency as HarmonyExportImportedSpecifierDependency;
        if (reexport.name === null) table.stars.push(reexport);
        else table.reexports.set(reexport.name, reexport);
      }
    }
  }
  return table;
}

export function hasOwnExport(table: ExportTable, name: string): boolean {
  return table.locals.has(name) || table.reexports.has(name);
}
