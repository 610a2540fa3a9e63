export { MinifyPlugin } from "./minify-plugin";
export type { Minifier, MinifyInput, MinifyOutput, MinifySettings } from "./types";
