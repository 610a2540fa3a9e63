import type { NormalModuleFactory } from "@bundler/compiler";
import type { JavascriptParser, PuritySettings } from "@bundler/parser";

/** Has every JavaScript parser gather one kind of fact. */
export function useFactSyntax(
  factory: NormalModuleFactory,
  pluginName: string,
  syntax: "side-effects" | "inner-graph",
): void {
  for (const type of ["javascript/auto", "javascript/esm", "javascript/dynamic"]) {
    factory.hooks.parser.for(type).tap(pluginName, (parser, options) => {
      const { pureFunctions } = options as PuritySettings;
      (parser as JavascriptParser).use(syntax, { pureFunctions } satisfies PuritySettings);
    });
  }
}
