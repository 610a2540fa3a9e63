import { Compilation, type Compiler, type Plugin } from "@bundler/compiler";
import { minifyCssAssets } from "@bundler/minify";
import { matchObject } from "@bundler/module-graph";
import type { Declined, MinimizerUse } from "../stand-in";
import { optionsOf, usesTool } from "./options";

const NAME = "CssMinimizerStandIn";
const TAP = { name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE, additionalAssets: true };

export function replaceCssMinimizer({ plugin }: MinimizerUse): Plugin | Declined {
  const options = optionsOf(plugin);
  if (!usesTool(plugin, "cssnanoMinify")) return { declined: "it is given another minifier than cssnano" };
  const { preset = "default", ...others } = options.minimizer?.options ?? {};
  if (preset !== "default" || Object.keys(others).length > 0) return { declined: "cssnano is given options" };
  return (compiler: Compiler) => {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.processAssets.tap(TAP, (assets) => {
        const names = Object.keys(assets).filter((name) => matchObject(options, name));
        // cssnano adds no prefixes, and lowers nothing.
        if (names.length > 0)
          minifyCssAssets(compilation, names, { vendorPrefixes: false, lowerSyntax: false });
      });
    });
  };
}
