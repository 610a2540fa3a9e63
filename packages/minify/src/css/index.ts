export type { CssMinifyOptions } from "./lightningcss";

type Tool = typeof import("./lightningcss");

/** Most builds minify no sheet, so the code for it loads on first use. */
const tool = (): Tool => require("./lightningcss") as Tool;

export const minifyCss: Tool["minifyCss"] = (...args) => tool().minifyCss(...args);
export const minifyCssAssets: Tool["minifyCssAssets"] = (...args) => tool().minifyCssAssets(...args);
