import type { Compiler } from "@bundler/compiler";
import { DependencyTemplate } from "@bundler/dependency-templates";
import { JsonExportsDependency } from "./json-facts";

const NAME = "JsonModulesPlugin";

/** The `json` module type. */
export class JsonModulesPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory: { hooks } }) => {
      compilation.dependencyTemplates.set(JsonExportsDependency, new DependencyTemplate());
      hooks.createParser.for("json").tap(NAME, (options) => {
        const { JsonParser } = require("./json-parser") as typeof import("./json-parser");
        return new JsonParser(options);
      });
      hooks.createGenerator.for("json").tap(NAME, (options) => {
        const { JsonGenerator } = require("./json-generator") as typeof import("./json-generator");
        return new JsonGenerator(options);
      });
    });
  }
}
