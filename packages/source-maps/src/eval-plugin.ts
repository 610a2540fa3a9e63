import type { Compiler } from "@bundler/compiler";
import { toSourceUrl, wrapModulesInEval } from "./eval-wrapper";
import type { ModuleFilenameTemplate } from "./module-filenames";
import { createFilename } from "./module-filenames";

export interface EvalDevToolOptions {
  namespace?: string;
  /** The comment that names the module. `[url]` is the name. */
  sourceUrlComment?: string;
  moduleFilenameTemplate?: ModuleFilenameTemplate;
}

const NAME = "EvalDevToolModulePlugin";

/** `devtool: "eval"`: each module is a named script, with no map. */
export class EvalDevToolModulePlugin {
  constructor(readonly options: EvalDevToolOptions = {}) {}

  apply(compiler: Compiler): void {
    const comment = this.options.sourceUrlComment || "\n//# sourceURL=[url]";
    const moduleFilenameTemplate =
      this.options.moduleFilenameTemplate || "webpack://[namespace]/[resource-path]?[loaders]";
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      wrapModulesInEval(compilation, NAME, this.options, (_source, module, namespace) => {
        const { requestShortener, chunkGraph, outputOptions } = compilation;
        const naming = { requestShortener, chunkGraph, hashFunction: outputOptions.hashFunction };
        const url = toSourceUrl(createFilename(module, { moduleFilenameTemplate, namespace }, naming));
        return `\n${comment.replaceAll("[url]", () => url)}`;
      });
    });
  }
}
