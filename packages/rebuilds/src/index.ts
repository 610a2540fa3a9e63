import type { Compiler } from "@bundler/compiler";
import { Rebuild } from "./rebuild";

export { codeReadsNeighboursOnly, isPlainScript } from "./signature";
export { graphObserver } from "./taps";

/** Lets each build of a compiler reuse what still holds of the last. */
export class RebuildPlugin {
  apply(compiler: Compiler): void {
    let last: Rebuild | undefined;
    compiler.hooks.thisCompilation.tap({ name: "RebuildPlugin", stage: -Infinity }, (compilation) => {
      compilation.rebuild = last = new Rebuild(compilation, last);
    });
    compiler.hooks.shutdown.tap("RebuildPlugin", () => (last = undefined));
  }
}
