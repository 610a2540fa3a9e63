export { type DependencyMeta, ExternalModule } from "./externals/external-module";
export { ExternalsPlugin } from "./externals/externals-plugin";
export { isWrapperArgument } from "./externals/names";
export { ElectronTargetPlugin, NodeTargetPlugin, presetPlugins } from "./externals/presets";
export { AbstractLibraryPlugin, type LibraryContext } from "./libraries/abstract-library-plugin";
export { EnableLibraryPlugin } from "./libraries/enable-library-plugin";

/** Takes `global@url` apart. */
export function splitScriptRequest(request: string): [url: string, global: string] {
  return (require("./externals/generate") as typeof import("./externals/generate")).splitScriptRequest(
    request,
  );
}
