export { AssetModulesPlugin } from "./asset-modules-plugin";
export { HttpUriPlugin, type HttpUriPluginOptions } from "./http/http-uri-plugin";
export { DataUriPlugin, FileUriPlugin } from "./scheme-plugins";

/** For plugins that change a module's kind of asset. Each is loaded when it is first read. */
export const assetClasses = {
  get AssetParser(): typeof import("./asset-parser").AssetParser {
    return require("./asset-parser").AssetParser;
  },
  get AssetGenerator(): typeof import("./asset-generator").AssetGenerator {
    return require("./asset-generator").AssetGenerator;
  },
};
