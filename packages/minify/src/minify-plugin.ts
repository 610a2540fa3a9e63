import { Compilation, type Compiler } from "@bundler/compiler";
import type { Minifier, MinifySettings } from "./types";

const NAME = "MinifyPlugin";

export interface MinifyPluginOptions extends MinifySettings {
  /** Takes the place of `minifyScript`. */
  minify?: Minifier;
  /** `false` leaves licence comments in their file. */
  extractComments?: boolean;
  /** Which scripts to minify, by the name of the asset. By default, those that end in `.js`, `.cjs` or `.mjs`. */
  filter?: (name: string) => boolean;
}

/** The default of `optimization.minimizer`. */
export class MinifyPlugin {
  constructor(readonly options: MinifyPluginOptions = {}) {}

  apply(compiler: Compiler): void {
    const { minifyAssets, prepareMinifier } = require("./minify-assets") as typeof import("./minify-assets");
    const { minify, extractComments = true, filter = isScript, ...settings } = this.options;
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.chunkHash.tap(NAME, (_chunk, hash) => {
        if (!minify) prepareMinifier(compilation, settings);
        hash.update(NAME + JSON.stringify(settings) + (extractComments ? "" : "inline"));
      });
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage, additionalAssets: true }, (assets) =>
        minifyAssets(compilation, Object.keys(assets).filter(filter), { settings, minify, extractComments }),
      );
    });
  }
}

function isScript(name: string): boolean {
  return /\.[cm]?js(?:$|\?)/i.test(name);
}
