import type { Compilation, Compiler } from "@bundler/compiler";

/** Drops the warnings for which a test returns true. It is behind the `ignoreWarnings` option. */
export class IgnoreWarningsPlugin {
  constructor(private readonly tests: readonly ((warning: Error, compilation: Compilation) => boolean)[]) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("IgnoreWarningsPlugin", (compilation) => {
      compilation.hooks.processWarnings.tap("IgnoreWarningsPlugin", (warnings) =>
        warnings.filter((warning) => !this.tests.some((test) => test(warning, compilation))),
      );
    });
  }
}
