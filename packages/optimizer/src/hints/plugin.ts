import type { AssetInfo, Compilation, Compiler } from "@bundler/compiler";
import type { Source } from "webpack-sources";

export interface SizeLimitOptions {
  hints?: false | "warning" | "error" | "stats";
  maxAssetSize?: number;
  maxEntrypointSize?: number;
  assetFilter?: (name: string, source: Source, info: AssetInfo) => boolean;
}

const CHANNELS = { warning: "warnings", error: "errors", stats: "hints" } as const;
const overLimit = new WeakSet<object>();

function report(compilation: Compilation, hints: SizeLimitOptions["hints"], found: Error[]): void {
  if (hints) compilation[CHANNELS[hints]].push(...found);
}

/** Reports the assets and entry points that are larger than `performance` allows. */
export class SizeLimitsPlugin {
  constructor(readonly options: SizeLimitOptions) {}

  /** Takes an asset's source, or an entry point. */
  static isOverSizeLimit(thing: object): boolean {
    return overLimit.has(thing);
  }

  apply(compiler: Compiler): void {
    compiler.hooks.afterEmit.tap("SizeLimitsPlugin", (compilation) => {
      const { checkSizes } = require("./size-limits") as typeof import("./size-limits");
      report(compilation, this.options.hints, checkSizes(compilation, this.options, overLimit));
    });
  }
}

/** Runs the checks that `performance` switches on. It comes last, so that no finding changes a hash. */
export class PerformanceChecksPlugin {
  constructor(readonly options: SizeLimitOptions & Record<string, unknown>) {}

  apply(compiler: Compiler): void {
    const { options } = this;
    if (!Object.values(options).includes(true)) return;
    compiler.hooks.afterEmit.tap("PerformanceChecksPlugin", (compilation) => {
      const { CHECKS, runCheck } = require("./checks") as typeof import("./checks");
      for (const [name, check] of Object.entries(CHECKS)) {
        const channel = options.hints || (check.isMistake && "warning");
        if (channel && (options[name] ?? options.all))
          report(compilation, channel, runCheck(name, check, compilation));
      }
    });
  }
}
