export { AssetModulesPlugin } from "./asset-modules-plugin";
export { DataUriPlugin, FileUriPlugin } from "./scheme-plugins";
