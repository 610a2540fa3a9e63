import type { Compiler } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import type { JavascriptParser } from "@bundler/parser";

export interface ModuleConcatenationOptions {
  /** Renamed functions and classes keep their `name`. Pointless before a minifier that renames them again. */
  keepNames?: boolean;
  /** Hoists only the entries of libraries that need plain `export` statements. */
  onlyPlainExports?: boolean;
  /** With `false`, CommonJS modules and what they require stay outside the scope that uses them. */
  commonjs?: boolean;
}

/** Scope hoisting: puts modules that only one part of the graph imports into one scope with it. */
export class ModuleConcatenationPlugin {
  constructor(private readonly options: ModuleConcatenationOptions = {}) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("ModuleConcatenationPlugin", (compilation, { normalModuleFactory }) => {
      for (const type of ["javascript/auto", "javascript/esm", "javascript/dynamic"]) {
        normalModuleFactory.hooks.parser.for(type).tap("ModuleConcatenationPlugin", (parser) => {
          (parser as JavascriptParser).use("scope-facts");
        });
      }
      compilation.hooks.optimizeChunkModules.tap({ name: "ModuleConcatenationPlugin", stage: 0 }, () => {
        const { hoistModules } = require("./hoist") as typeof import("./hoist");
        hoistModules(compilation, this.options);
      });
      compilation.hooks.runtimeRequirementInTree
        .for(RuntimeGlobals.nestedModule)
        .tap("ModuleConcatenationPlugin", (chunk, requirements) => {
          const { NestedModuleRuntimeModule } =
            require("./nested-runtime") as typeof import("./nested-runtime");
          requirements.add(RuntimeGlobals.requireScope);
          compilation.addRuntimeModule(chunk, new NestedModuleRuntimeModule());
          return true;
        });
    });
  }
}
