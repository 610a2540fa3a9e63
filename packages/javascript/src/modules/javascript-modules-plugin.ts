import {
  chunkHasJs,
  type Compiler,
  getChunkFilenameTemplate,
  getJavascriptHooks,
  NormalModule,
} from "@bundler/compiler";
import type { JavascriptParserOptions } from "@bundler/config";
import { JavascriptParser, type ParseFunction } from "@bundler/parser";
import { JavascriptGenerator } from "./javascript-generator";
import { SOURCE_TYPES } from "./parsers";
import { syntaxHint } from "./syntax-hint";

const NAME = "JavascriptModulesPlugin";

/** Gives each type of JavaScript module its parser and its generator. */
export class JavascriptModulesPlugin {
  static readonly getCompilationHooks = getJavascriptHooks;
  static readonly getChunkFilenameTemplate = getChunkFilenameTemplate;
  static readonly chunkHasJs = chunkHasJs;

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory: { hooks } }) => {
      NormalModule.getCompilationHooks(compilation).parseErrorHint.tap(NAME, (fault, module) =>
        syntaxHint(fault, module, compilation.requestShortener),
      );
      for (const [type, sourceType] of Object.entries(SOURCE_TYPES)) {
        hooks.createParser.for(type).tap(NAME, (options) => {
          const parse = (options as JavascriptParserOptions).parse ?? compiler.parts.parse;
          return new JavascriptParser(sourceType, { parse: parse as ParseFunction | undefined });
        });
        hooks.createGenerator.for(type).tap(NAME, () => new JavascriptGenerator());
      }
    });
  }
}
