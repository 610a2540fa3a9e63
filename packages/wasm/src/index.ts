export { AsyncWebAssemblyModulesPlugin, WebAssemblyModulesPlugin } from "./modules-plugins";
export { EnableWasmLoadingPlugin } from "./loading-plugin";
export { WebAssemblySourcePlugin } from "./source-phase-plugin";
