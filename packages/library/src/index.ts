export { type DependencyMeta, ExternalModule, isWrapperArgument } from "./externals/external-module";
export { ExternalsPlugin } from "./externals/externals-plugin";
export { ElectronTargetPlugin, NodeTargetPlugin, presetPlugins } from "./externals/presets";
export { AbstractLibraryPlugin, type LibraryContext } from "./libraries/abstract-library-plugin";
export { EnableLibraryPlugin } from "./libraries/enable-library-plugin";
