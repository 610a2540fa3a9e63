export { lateMapOf, ScriptTranslator, type TranslatorSettings } from "./translator";
export { ownModulePath } from "./own-modules";
export { PathMapper } from "./path-mapper";
export { loadTranspiler, transpile, type TranspileOptions, type Transpiled } from "./transpile";
export { Tsconfigs, type CompilerOptions } from "./tsconfigs";
