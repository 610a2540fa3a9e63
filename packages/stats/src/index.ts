export type { StatsFactory } from "./json/factory";
export { UsersFile } from "./json/place";
export type { NormalizedStatsOptions } from "./options";
export { statsReporter } from "./reporter";
export type { StatsPrinter } from "./text/printer";
export { formatSize } from "./text/style";
