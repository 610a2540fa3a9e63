import type { NormalModuleFactory } from "@bundler/compiler";
import type { JavascriptParserOptions } from "@bundler/config";
import type { JavascriptParser, SourceType } from "@bundler/parser";

/** The types of JavaScript module, and how each is parsed. */
export const SOURCE_TYPES: Readonly<Record<string, SourceType>> = {
  "javascript/auto": "auto",
  "javascript/dynamic": "script",
  "javascript/esm": "module",
};

/** Calls `setUp` with each JavaScript parser that the factory makes. */
export function onJavascriptParser(
  factory: NormalModuleFactory,
  pluginName: string,
  setUp: (parser: JavascriptParser, options: JavascriptParserOptions) => void,
): void {
  for (const type of Object.keys(SOURCE_TYPES)) {
    factory.hooks.parser.for(type).tap(pluginName, (parser, options) => {
      setUp(parser as JavascriptParser, options as JavascriptParserOptions);
    });
  }
}
