import type { Compiler } from "@bundler/compiler";
import { ProvidedDependency, type ProvideSettings } from "@bundler/parser";
import { onJavascriptParser } from "../modules/parsers";
import { ProvidedTemplate } from "./templates";

const NAME = "ProvidePlugin";

/** Imports a module wherever a free name is used: `{ $: "jquery", map: ["lodash", "map"] }`. */
export class ProvidePlugin {
  constructor(public definitions: Record<string, string | string[]>) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      compilation.dependencyFactories.set(ProvidedDependency, normalModuleFactory);
      compilation.dependencyTemplates.set(ProvidedDependency, new ProvidedTemplate());
      const settings: ProvideSettings = Object.fromEntries(
        Object.entries(this.definitions).map(([name, target]) => [name, [target].flat()]),
      );
      onJavascriptParser(normalModuleFactory, NAME, (parser) => parser.use("provide", settings));
    });
  }
}
