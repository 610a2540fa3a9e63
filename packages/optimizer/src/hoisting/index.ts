export { ConcatenatedModule } from "./concatenated-module";
export { InlineExportsPlugin } from "./inline-exports";
export { type ModuleConcatenationOptions, ModuleConcatenationPlugin } from "./plugin";
