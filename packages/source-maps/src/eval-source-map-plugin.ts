import type { Compiler } from "@bundler/compiler";
import { wrapModulesInEval } from "./eval-wrapper";
import type { SourceMapOptions } from "./options";
import { trackOrigins } from "./options";

const NAME = "EvalSourceMapDevToolPlugin";

/** `devtool: "eval-source-map"`: each module is a script with its own inline map. */
export class EvalSourceMapDevToolPlugin {
  readonly options: SourceMapOptions;

  /** A string stands for `append`. */
  constructor(options: SourceMapOptions | string = {}) {
    this.options = typeof options === "string" ? { append: options } : options;
  }

  apply(compiler: Compiler): void {
    const { options } = this;
    const { inlineMapFooter } = require("./module-maps") as typeof import("./module-maps");
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      trackOrigins(compilation, NAME, options);
      wrapModulesInEval(compilation, NAME, options, (source, module, namespace) =>
        inlineMapFooter(source, module, { ...options, namespace }, compilation),
      );
    });
  }
}
