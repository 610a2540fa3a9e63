import type { Compiler } from "@bundler/compiler";
import type { Options } from "@bundler/config";

const optimizer = () => require("@bundler/optimizer") as typeof import("@bundler/optimizer");

/** The plugins that remove unused code. */
export function exportsPlugins({ optimization }: Options): { apply(compiler: Compiler): void }[] {
  const { sideEffects, usedExports, innerGraph, mangleExports } = optimization;
  const plugins = [];
  if (sideEffects) plugins.push(new (optimizer().SideEffectsFlagPlugin)(sideEffects === true));
  if (usedExports) plugins.push(new (optimizer().FlagDependencyUsagePlugin)(usedExports === "global"));
  if (innerGraph) plugins.push(new (optimizer().InnerGraphPlugin)());
  if (mangleExports) plugins.push(new (optimizer().MangleExportsPlugin)(mangleExports !== "size"));
  return plugins;
}
