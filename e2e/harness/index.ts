export { build, type BuildResult } from "./build";
export { launchBrowser, serve } from "./browser";
export { project, run, write } from "./project";
export { watch } from "./watch";
export { ADD_WASM } from "./wasm";
