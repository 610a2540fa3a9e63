import type { Compiler } from "@bundler/compiler";
import type { Options } from "@bundler/config";

const optimizer = () => require("@bundler/optimizer") as typeof import("@bundler/optimizer");

export function hoistingPlugins({ optimization, output }: Options): { apply(compiler: Compiler): void }[] {
  const plugins = [];
  if (optimization.inlineExports) plugins.push(new (optimizer().InlineExportsPlugin)());
  const hasModuleLibrary = output.enabledLibraryTypes?.some(
    (type) => type === "module" || type === "modern-module",
  );
  if (optimization.concatenateModules || hasModuleLibrary) {
    plugins.push(
      new (optimizer().ModuleConcatenationPlugin)({
        keepNames: !usesOnlyDefaultMinifier(optimization),
        onlyPlainExports: !optimization.concatenateModules,
        commonjs:
          typeof optimization.concatenateModules !== "object" || optimization.concatenateModules.commonjs,
      }),
    );
  }
  return plugins;
}

/** Another minifier, or ours with options, may have been told to keep names. */
function usesOnlyDefaultMinifier({ minimize, minimizeOptions, minimizer }: Options["optimization"]): boolean {
  const isDefault = (minimizer ?? []).every((each: unknown) => each === "...");
  return Boolean(minimize) && isDefault && minimizeOptions.javascript === undefined;
}
