export { ownModulePath } from "./own-modules";
export { loadTranspiler } from "./oxc";
export { PathMapper } from "./path-mapper";
export { translateFile, type FileSettings, type SourceFile, type Translation } from "./translate-file";
export { applyTranslation, lateMapOf, ScriptTranslator, type TranslatorSettings } from "./translator";
export { transpile, type TranspileOptions, type Transpiled } from "./transpile";
export { Tsconfigs, type CompilerOptions } from "./tsconfigs";
