export * from "./exports";
export * from "./hints/plugin";
export * from "./hoisting";
export * from "./chunks";
export { MinifyPlugin } from "@bundler/minify";
export type { Minifier, MinifyInput, MinifyOutput, MinifySettings } from "@bundler/minify";
