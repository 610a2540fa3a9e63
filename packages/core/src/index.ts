export { applyOptions, createCompiler, createMultiCompiler } from "./create-compiler";
export { builtInPlugins } from "./built-in-plugins";
