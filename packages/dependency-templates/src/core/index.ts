export { applyTemplates } from "./apply-templates";
export { ConcatenationScope, type ModuleReferenceOptions } from "./concatenation-scope";
export { ConstDependencyTemplate } from "./const-template";
export { DependencyTemplate, DependencyTemplates, type DependencyClass } from "./dependency-templates";
export { InitFragment, type Fragment } from "./init-fragment";
export type { GeneratedCode, GenerateContext, TemplateContext } from "./template-context";
