import type { Compiler } from "@bundler/compiler";
import { addResourceHints } from "./resource-hints";
import { PROVIDERS } from "./providers";

const NAME = "RuntimePlugin";

/** Adds to each runtime chunk the pieces that its modules require, and no others. */
export class RuntimePlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      for (const [requirement, provide] of Object.entries(PROVIDERS)) {
        compilation.hooks.runtimeRequirementInTree
          .for(requirement)
          .tap(NAME, (chunk, requirements, context) => {
            const { chunkGraph } = context;
            const need = (...others: string[]): void => others.forEach((other) => requirements.add(other));
            const piece = provide({ compilation, chunk, chunkGraph, requirements, need });
            if (piece) compilation.addRuntimeModule(chunk, piece, chunkGraph);
          });
      }
      addResourceHints(compilation);
    });
  }
}
