export { awaitDependency, usesGenerator, wrapAsyncModule } from "./async-module";
export {
  type Access,
  MISSING_EXPORT,
  type ModuleHandle,
  accessExport,
  earlyHandle,
  namespaceArguments,
  placeAccess,
  withMembers,
} from "./export-access";
export { type Getter, defineGetters, sealNamespace } from "./export-getters";
export {
  HarmonyCompatibilityTemplate,
  HarmonyExportExpressionTemplate,
  HarmonyExportSpecifierTemplate,
  setNameCall,
} from "./export-templates";
export { exportFromImport, importStatement } from "./import-statement";
export {
  HarmonyEvaluatedImportSpecifierTemplate,
  HarmonyImportSpecifierTemplate,
  HarmonyImportTemplate,
} from "./import-templates";
export { HarmonyExportImportedSpecifierTemplate } from "./reexport-template";
