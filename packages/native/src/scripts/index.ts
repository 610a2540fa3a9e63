import type { Declined, LoaderStandIn, LoaderUse } from "../stand-in";
import { loaderFor, type Plan } from "./plan";

function standIn(tool: string, versions: string, plan: (use: LoaderUse) => Plan | Declined): LoaderStandIn {
  return { tool, versions, replaceLoader: (use) => loaderFor(tool, use, plan(use)) };
}

const babel = () => require("./babel-loader") as typeof import("./babel-loader");
const ts = () => require("./ts-loader") as typeof import("./ts-loader");
const swc = () => require("./swc-loader") as typeof import("./swc-loader");
const esbuild = () => require("./esbuild-loader") as typeof import("./esbuild-loader");

/** The loaders that translate scripts. oxc stands in for them all. */
export const SCRIPT_STAND_INS = [
  // Loading Babel and its presets takes too long for a hint.
  standIn("babel-loader", "^8.2 || ^9 || ^10", (use) =>
    use.forHint ? { oxc: {}, guards: [] } : babel().planBabel(use),
  ),
  standIn("ts-loader", "^9", (use) => ts().planTsLoader(use)),
  standIn("swc-loader", "^0.2", (use) => swc().planSwc(use)),
  standIn("esbuild-loader", "^4", (use) => esbuild().planEsbuild(use)),
];
