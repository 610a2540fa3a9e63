import type { Compiler } from "@bundler/compiler";
import { ModuleExportsTemplate } from "@bundler/dependency-templates";
import { RuntimeGlobals } from "@bundler/module-graph";
import { AMDRequireItemDependency } from "@bundler/parser";
import { onJavascriptParser } from "../modules/parsers";
import { provideConstant } from "./runtime-constant";
import { requestSettings } from "./settings";

const NAME = "AmdPlugin";
const INDIRECT_DEFINE = 'function () { throw new Error("define cannot be used indirectly in a bundle."); }';

/** AMD's `define` and `require([…])`, which is also what UMD modules find. */
export class AmdPlugin {
  /** `amdOptions` is the value of `define.amd`. */
  constructor(private readonly amdOptions: object = {}) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      compilation.dependencyFactories.set(AMDRequireItemDependency, normalModuleFactory);
      compilation.dependencyTemplates.set(AMDRequireItemDependency, new ModuleExportsTemplate());
      provideConstant(compilation, "amd define", RuntimeGlobals.amdDefine, INDIRECT_DEFINE);
      provideConstant(compilation, "amd options", RuntimeGlobals.amdOptions, JSON.stringify(this.amdOptions));
      onJavascriptParser(normalModuleFactory, NAME, (parser, options) => {
        if (parser.sourceType === "module") return;
        if (options.amd !== false) parser.use("amd", requestSettings(options, compilation));
        if (options.requireJs) parser.use("require-js");
      });
    });
  }
}
