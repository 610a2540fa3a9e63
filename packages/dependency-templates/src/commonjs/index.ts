export { promisedNamespaceMode } from "./namespace";
export { type ModuleRequest, RuntimeTemplate, type TemplateCompilation } from "./runtime-template";
export * from "./export-templates";
export * from "./request-templates";
