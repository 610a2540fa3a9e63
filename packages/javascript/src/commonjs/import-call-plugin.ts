import type { Compiler } from "@bundler/compiler";
import { ImportTemplate } from "@bundler/dependency-templates";
import { RuntimeGlobals } from "@bundler/module-graph";
import { ImportDependency, ImportEagerDependency, ImportWeakDependency } from "@bundler/parser";
import { onJavascriptParser } from "../modules/parsers";
import { provideConstant } from "./runtime-constant";
import { importCallSettings } from "./settings";

const NAME = "ImportCallPlugin";

/** `import()`, and its forerunner `System.import()`. */
export class ImportCallPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      for (const dependencyClass of [ImportDependency, ImportEagerDependency, ImportWeakDependency]) {
        compilation.dependencyFactories.set(dependencyClass, normalModuleFactory);
        compilation.dependencyTemplates.set(dependencyClass, new ImportTemplate());
      }
      const message = "System.import can't be called indirectly in a bundle.";
      const system = `{ "import": function () { throw new Error("${message}"); } }`;
      provideConstant(compilation, "system", RuntimeGlobals.system, system);
      onJavascriptParser(normalModuleFactory, NAME, (parser, options) => {
        const settings = importCallSettings(options, compilation);
        if (options.import !== false) parser.use("import-call", settings);
        if (options.system && parser.sourceType !== "module") parser.use("system", settings);
      });
    });
  }
}
