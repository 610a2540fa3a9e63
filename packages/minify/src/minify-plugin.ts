import type { Compiler } from "@bundler/compiler";
import { Compilation } from "@bundler/compiler";
import type { Minifier, MinifySettings } from "./types";

const NAME = "MinifyPlugin";

/** The default of `optimization.minimizer`. */
export class MinifyPlugin {
  constructor(readonly options: MinifySettings & { minify?: Minifier } = {}) {}

  apply(compiler: Compiler): void {
    const { minifyAssets } = require("./minify-assets") as typeof import("./minify-assets");
    const { minify, ...settings } = this.options;
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.chunkHash.tap(NAME, (_chunk, hash) => {
        hash.update(NAME + JSON.stringify(settings));
      });
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage, additionalAssets: true }, (assets) =>
        minifyAssets(compilation, Object.keys(assets), settings, minify),
      );
    });
  }
}
