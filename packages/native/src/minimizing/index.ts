import type { MinimizerStandIn } from "../stand-in";

/** The plugins that minify. `@bundler/minify` stands in for them. */
export const MINIMIZER_STAND_INS: MinimizerStandIn[] = [
  {
    tool: "terser-webpack-plugin",
    versions: "^5.2",
    className: "TerserPlugin",
    replaceMinimizer: (use) => (require("./terser") as typeof import("./terser")).replaceTerser(use),
  },
  {
    tool: "css-minimizer-webpack-plugin",
    versions: ">=3.2 <9",
    className: "CssMinimizerPlugin",
    replaceMinimizer: (use) => (require("./css") as typeof import("./css")).replaceCssMinimizer(use),
  },
];
