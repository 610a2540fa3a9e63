export type { StatsFactory } from "./json/factory";
export type { NormalizedStatsOptions } from "./options";
export { statsReporter } from "./reporter";
export type { StatsPrinter } from "./text/printer";
export { formatSize } from "./text/style";
