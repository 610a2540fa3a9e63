import type { Compiler } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";
import { ThreadOffloader } from "./offloader";
import { ThreadPolicy } from "./policy";

const NAME = "ThreadsPlugin";

/** Moves loaders, translation and parsing to worker threads, once a build is large enough to gain by it. */
export class ThreadsPlugin {
  apply(compiler: Compiler): void {
    const policy = new ThreadPolicy(compiler);
    const { hooks } = compiler;
    // Child compilers inherit this tap.
    hooks.compilation.tap(NAME, (compilation) => {
      compilation.offloader = new ThreadOffloader(compilation, policy);
    });
    // A single build has better uses for the threads' memory once its modules are made.
    hooks.thisCompilation.tap(NAME, (compilation) => {
      if (!compiler.watchMode)
        compilation.hooks.finishModules.tap(repeatable(NAME, -Infinity), () => policy.release());
    });
    hooks.afterDone.tap(NAME, () => void (compiler.watchMode || policy.release()));
    hooks.watchClose.tap(NAME, () => policy.release());
    hooks.shutdown.tap(NAME, () => policy.release());
  }
}
