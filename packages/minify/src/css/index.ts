export { type CssMinifyOptions, optionsAfterLoaders } from "./options";

// Most builds minify no sheet, so the code for it loads on first use.
export const minifyCss: typeof import("./minify").minifyCss = (...args) =>
  (require("./minify") as typeof import("./minify")).minifyCss(...args);

export const minifyCssAssets: typeof import("./assets").minifyCssAssets = (...args) =>
  (require("./assets") as typeof import("./assets")).minifyCssAssets(...args);
