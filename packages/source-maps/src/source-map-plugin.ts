import type { Compiler } from "@bundler/compiler";
import { Compilation } from "@bundler/compiler";
import type { SourceMapOptions } from "./options";
import { trackOrigins } from "./options";

const NAME = "SourceMapDevToolPlugin";

/** Gives each script and style sheet a source map, in a file beside it or inline. */
export class SourceMapDevToolPlugin {
  constructor(readonly options: SourceMapOptions = {}) {
    if (options.append === false && !options.filename) {
      throw new Error(`${NAME} needs a "filename" when "append" is false, or the map would go nowhere.`);
    }
  }

  apply(compiler: Compiler): void {
    const { AssetMaps } = require("./asset-maps") as typeof import("./asset-maps");
    const stage = Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING;
    const memory = { maps: new WeakMap(), names: new WeakMap() };
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      trackOrigins(compilation, NAME, this.options);
      const maps = new AssetMaps(
        compilation,
        this.options,
        compilation.compiler.watchMode ? memory : undefined,
      );
      compilation.hooks.processAssets.tap({ name: NAME, stage, additionalAssets: true }, (assets) =>
        maps.addTo(Object.keys(assets)),
      );
    });
  }
}
