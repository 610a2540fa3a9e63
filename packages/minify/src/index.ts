import type { Minifier } from "./types";

export { type CssMinifyOptions, minifyCss, minifyCssAssets, optionsAfterLoaders } from "./css";
export { type HtmlMinifyOptions, minifyHtml, minifyHtmlAssets } from "./html";
export { MinifyPlugin, type MinifyPluginOptions } from "./minify-plugin";
export { optionThatNeedsTerser } from "./scripts/oxc-options";
export type { MinifiedBy, Minifier, MinifyInput, MinifyOutput, MinifySettings } from "./types";

/** Minifies one script. The tools load on first use. */
export const minifyScript: Minifier = (input) =>
  (require("./scripts") as typeof import("./scripts")).minifyScript(input);
