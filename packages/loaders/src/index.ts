export {
  parseInlineRequest,
  parseLoader,
  stringifyLoader,
  stringifyRequest,
  type InlineRequest,
} from "./inline-request";
export { compileCondition } from "./conditions";
export { compileUse } from "./use";
export { readLoaderOptions } from "./loader-options";
export { LocalLoaders } from "./local-loaders";
export { RuleSet } from "./rule-set";
export type * from "./rule-types";
export * from "./run-loaders";
