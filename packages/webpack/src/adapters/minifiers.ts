// The built-in minifiers as `minify` functions of minimizer-webpack-plugin, which gives them one file by its name.
import { type CssMinifyOptions, type HtmlMinifyOptions, minifyCss, minifyHtml } from "@bundler/minify";

type Input = Record<string, string>;

function forFiles<F extends object>(names: RegExp, minify: F) {
  return Object.assign(minify, {
    filter: (name: string): boolean => names.test(name),
    // A worker gets the function as text, without what it imports.
    supportsWorker: (): boolean => false,
    getMinimizerVersion: (): string => require("@bundler/minify/package.json").version,
  });
}

export const cssMinify = forFiles(
  /\.css(?:$|\?)/i,
  (input: Input, inputMap?: object, options: CssMinifyOptions = {}) => {
    const [[name, text]] = Object.entries(input);
    const { code, map } = minifyCss(text, options, inputMap !== undefined);
    return { code, map: map && { version: 3, file: name, sources: [name], sourcesContent: [text], ...map } };
  },
);

export const htmlMinify = forFiles(
  /\.html?(?:$|\?)/i,
  (input: Input, _inputMap?: object, options?: HtmlMinifyOptions) => ({
    code: minifyHtml(Object.values(input)[0], options),
  }),
);
