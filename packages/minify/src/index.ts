export { type CssMinifyOptions, minifyCss, minifyCssAssets } from "./css";
export { MinifyPlugin } from "./minify-plugin";
export type { MinifiedBy, Minifier, MinifyInput, MinifyOutput, MinifySettings } from "./types";
