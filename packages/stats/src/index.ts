import type { Compilation } from "@bundler/compiler";
import { createStatsFactory } from "./json/factory";
import type { StatsCompilation } from "./json/types";
import type { NormalizedStatsOptions } from "./options";
import type { StatsPrinter } from "./text/printer";

export { createStatsFactory, type StatsFactory } from "./json/factory";
export type * from "./json/types";
export { normalizeStatsOptions, type NormalizedStatsOptions } from "./options";
export type { StatsPrinter };

export function toJson(compilation: Compilation, options: NormalizedStatsOptions): StatsCompilation {
  return createStatsFactory(compilation, options).create("compilation", compilation, {
    compilation,
  }) as StatsCompilation;
}

export function toText(compilation: Compilation, options: NormalizedStatsOptions): string {
  return createStatsPrinter(compilation, options).print("compilation", toJson(compilation, options)) ?? "";
}

export function createStatsPrinter(compilation: Compilation, options: NormalizedStatsOptions): StatsPrinter {
  const printer = new (require("./text/printer") as typeof import("./text/printer")).StatsPrinter(options);
  compilation.hooks.statsPrinter.call(printer, options);
  return printer;
}
