// The parts of a config that users name in their own code, under the names that they know.
import type { Configuration, ExternalItemFunctionData, RuleSetRule, StatsOptions } from "@bundler/config";

type Option<Name extends keyof Configuration> = NonNullable<Configuration[Name]>;

export type Entry = Option<"entry">;
export type EntryObject = Exclude<Entry, string | string[] | ((...args: never[]) => unknown)>;
export type Externals = Option<"externals">;
export type ExternalItemFunctionPromise = (data: ExternalItemFunctionData) => Promise<unknown>;
export type ModuleOptions = Option<"module">;
export type MultiStatsOptions = StatsOptions;
export interface ResolvePluginInstance {
  // oxlint-disable-next-line typescript/no-explicit-any -- plugins type it with their own copy of enhanced-resolve
  apply(resolver: any): void;
}
export type RuleSetUse = NonNullable<RuleSetRule["use"]>;
export type TemplatePath = NonNullable<Option<"output">["filename"]>;
