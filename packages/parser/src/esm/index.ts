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
export type { ImportMetaSettings, PathMode } from "./import-meta";
export {
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyImportSpecifierDependency,
  ReferenceFlags,
} from "./import-specifier-dependency";
export { exportsTypeFor, withoutInteropDefault } from "./interop";
export { HarmonyExportImportedSpecifierDependency, StarExportsDependency } from "./reexport-dependency";
export { type ResolvedExport, resolveExport } from "./resolve-export";
export { hasSealedNamespace } from "./sealed-namespace";
export { isDynamicStar, starExports } from "./star-exports";

export const esmSyntax: Record<string, () => SyntaxPlugin> = {
  esm: () => (require("./esm-syntax") as typeof import("./esm-syntax")).esmModuleSyntax,
  defer: () => (require("./defer-syntax") as typeof import("./defer-syntax")).deferSyntax,
  "import-meta": () => (require("./import-meta") as typeof import("./import-meta")).importMetaSyntax,
};
