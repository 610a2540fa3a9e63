import { type CssMinifyOptions, minifyCss } from "@bundler/minify";

/** The built-in CSS minifier as a `minify` function of minimizer-webpack-plugin, which gives it one file by its name. */
export function cssMinify(input: Record<string, string>, inputMap?: object, options: CssMinifyOptions = {}) {
  const [[name, text]] = Object.entries(input);
  const { code, map } = minifyCss(text, options, inputMap !== undefined);
  return { code, map: map && { version: 3, file: name, sources: [name], sourcesContent: [text], ...map } };
}

cssMinify.filter = (name: string): boolean => /\.css(?:$|\?)/i.test(name);
// A worker gets the function as text, without what it imports.
cssMinify.supportsWorker = (): boolean => false;
cssMinify.getMinimizerVersion = (): string => require("@bundler/minify/package.json").version;
