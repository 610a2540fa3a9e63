import type { SyntaxPlugin } from "../walker";

export { type ImportedBinding, harmonySpecifierTag, isHarmony } from "./esm-state";
export type { EsmSettings } from "./esm-syntax";
export {
  DEFAULT_BINDING,
  HarmonyCompatibilityDependency,
  HarmonyExportExpressionDependency,
  HarmonyExportSpecifierDependency,
} from "./export-dependencies";
export { type ExportTable, type LocalExport, exportTable } from "./export-table";
export {
  type ExportPresenceMode,
  exportPresenceModeOf,
  ExportPresenceModes,
  HarmonyImportDependency,
  HarmonyImportSideEffectDependency,
  importVariable,
} from "./import-dependency";
export type { HoistingNotes, NamedValue } from "./hoisting-notes";
export {
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyImportSpecifierDependency,
  ReferenceFlags,
} from "./import-specifier-dependency";
export { exportsTypeFor, withoutInteropDefault } from "./interop";
export { HarmonyExportImportedSpecifierDependency, StarExportsDependency } from "./reexport-dependency";
export { type ResolvedExport, resolveExport } from "./resolve-export";
export { isDynamicStar, starExports } from "./star-exports";
export { isNeededIn, type UsedByExports } from "./used-by-exports";

export const esmSyntax: Record<string, () => SyntaxPlugin> = {
  esm: () => (require("./esm-syntax") as typeof import("./esm-syntax")).esmModuleSyntax,
};
