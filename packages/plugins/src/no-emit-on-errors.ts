import type { Compilation, Compiler } from "@bundler/compiler";

/** Writes neither files nor records for a build that has errors. */
export class NoEmitOnErrorsPlugin {
  apply(compiler: Compiler): void {
    const veto = (compilation: Compilation) => (compilation.getStats().hasErrors() ? false : undefined);
    compiler.hooks.shouldEmit.tap("NoEmitOnErrorsPlugin", veto);
    compiler.hooks.compilation.tap("NoEmitOnErrorsPlugin", (compilation) => {
      compilation.hooks.shouldRecord.tap("NoEmitOnErrorsPlugin", () => veto(compilation));
    });
  }
}
