import type { Compiler } from "@bundler/compiler";
import type { Options } from "@bundler/config";
import type { NormalizedStatsOptions } from "@bundler/stats";

const stats = () => require("@bundler/stats") as typeof import("@bundler/stats");

const statsReporter = {
  apply(compiler: Compiler): void {
    compiler.statsReporter = {
      normalize: (compilation, options, context) =>
        stats().normalizeStatsOptions(compilation, options, context),
      toJson: (compilation, options) => stats().toJson(compilation, options as NormalizedStatsOptions),
      toString: (compilation, options) => stats().toText(compilation, options as NormalizedStatsOptions),
    };
  },
};

export function reportingPlugins(_options: Options): { apply(compiler: Compiler): void }[] {
  return [statsReporter];
}
