import type { Compiler } from "@bundler/compiler";

/** Overrides what `compiler.platform` says of the target. */
export class PlatformPlugin {
  constructor(readonly platform: Partial<Compiler["platform"]>) {}

  apply(compiler: Compiler): void {
    compiler.hooks.environment.tap("PlatformPlugin", () => {
      compiler.platform = { ...compiler.platform, ...this.platform };
    });
  }
}
