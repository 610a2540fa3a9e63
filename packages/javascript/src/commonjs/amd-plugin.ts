import type { Compiler } from "@bundler/compiler";
import { ModuleExportsTemplate } from "@bundler/dependency-templates";
import { RuntimeGlobals } from "@bundler/module-graph";
import { AMD_DEFINER, AMDRequireItemDependency } from "@bundler/parser";
import { onJavascriptParser } from "../modules/parsers";
import { provideConstant } from "./runtime-constant";
import { requestSettings } from "./settings";

const NAME = "AmdPlugin";
const INDIRECT_DEFINE = 'function () { throw new Error("define cannot be used indirectly in a bundle."); }';

/** `define(hasList, local)` gives the function that takes the source's arguments. `local` names an inner module. */
const DEFINER = `function (module, exports) {
\tfunction define(hasList, local) {
\t\tvar own = define.module = local === undefined ? module : (define.locals[local] = { id: local, exports: {} });
\t\tvar first = define.exports = own === module ? exports : own.exports;
\t\treturn function () {
\t\t\tvar value = arguments[arguments.length - 1];
\t\t\tif (typeof value === "function") value = value.apply(first, hasList ? arguments[arguments.length - 2] : [${RuntimeGlobals.require}, first, own]);
\t\t\tif (value !== undefined) own.exports = value;
\t\t};
\t}
\tdefine.locals = Object.create(null);
\treturn define;
}`;

/** AMD's `define` and `require([…])`, which is also what UMD modules find. */
export class AmdPlugin {
  /** `amdOptions` is the value of `define.amd`. */
  constructor(private readonly amdOptions: object = {}) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      compilation.dependencyFactories.set(AMDRequireItemDependency, normalModuleFactory);
      compilation.dependencyTemplates.set(AMDRequireItemDependency, new ModuleExportsTemplate());
      provideConstant(compilation, "amd module", AMD_DEFINER, DEFINER, RuntimeGlobals.require);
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
