export { ConfigError, type ConfigProblem } from "./config-error";
export { applyBaseDefaults, applyDefaults } from "./apply-defaults";
export * from "./flags";
export { normalize } from "./normalize";
export type { RuleSetCondition, RuleSetLogicalConditions } from "./options/conditions";
export type { DevMiddlewareOptions, DevServerOptions } from "./options/dev-server";
export type { EntryDescription, EntryStatic } from "./options/entry";
export type {
  ExternalItem,
  ExternalItemFunction,
  ExternalItemFunctionData,
  ExternalItemValue,
  ExternalsType,
} from "./options/externals";
export type { LibraryName, LibraryOptions } from "./options/library";
export type { ResolveOptions } from "./options/resolve";
export type { RuleSetLoader, RuleSetRule, RuleSetUseFunction, RuleSetUseItem } from "./options/rules";
export type { CacheGroupOptions } from "./options/split-chunks";
export type { StatsOptions, StatsValue } from "./options/stats";
export type { HigherTypes, PluginFunction, PluginInstance } from "./schema/values";
export type { Platform } from "./targets/target";
export type * from "./types";
export { validate, validateDevServer, validateModuleOptions } from "./validation";
export { ancestorsOf, readManifest } from "./manifest";
export { browserslistFiles, forgetBrowserslist, hasBrowserslistConfig } from "./targets/browserslist-config";
export { type Engines, enginesOf } from "./targets/engines";
export type { FederationOptions } from "./options/federation";
export { validateFederationOptions } from "./validation";
export { cacheDirectory } from "./defaults/folders";
