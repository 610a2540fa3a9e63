export { decodeText, type DecodedText, isUtf16 } from "@bundler/resolver";
export * from "./embedded-url";
export { WarnCaseSensitiveModulesPlugin } from "./case-collisions-plugin";
export { EmittedPath, hashContent } from "./emitted-path";
export { Generator, Parser, type GeneratorContext, type ParserState } from "./generator";
export type { LoaderContext } from "./loader-context";
export { LoaderDependency, LoaderImportDependency } from "./loader-dependencies";
export type { NormalModuleHooks } from "./module-hooks";
export { NormalModule, type NormalModuleCreateData, type ResourceData } from "./normal-module";
export { NormalModuleFactory, type NormalModuleFactoryOptions } from "./normal-module-factory";
export type {
  ConsultedPaths,
  CreateData,
  ModuleSettings,
  ResolveData,
  ResourceWithData,
} from "./resolve-data";
export type { ExecuteModuleOptions, ExecuteModuleResult } from "./execute-module";
