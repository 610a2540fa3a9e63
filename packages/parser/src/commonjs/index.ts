import type { SyntaxTable } from "../walker";

export { AMD_DEFINER } from "./local-amd-modules";
export type { CreateRequireSettings } from "./create-require";
export {
  ContextDependency,
  ContextElementDependency,
  type ContextMode,
  type ContextOptions,
  type GlobOptions,
  describeUses,
} from "./dependencies/context-dependencies";
export * from "./dependencies/edit-dependencies";
export * from "./dependencies/export-dependencies";
export { type ExportUses, REQUIRED_EXPORT } from "./dependencies/export-uses";
export * from "./dependencies/import-dependencies";
export {
  AMDRequireItemDependency,
  CommonJsRequireDependency,
  type MemberKey,
  RequireEnsureItemDependency,
  RequireIncludeDependency,
  RequireResolveDependency,
  hasRequiredExport,
} from "./dependencies/require-dependencies";
export type { ImportCallSettings } from "./import-call";
export type { RequestSettings } from "./settings";

const amd = () => require("./amd/amd-syntax") as typeof import("./amd/amd-syntax");
const rare = () => require("./rare-syntaxes") as typeof import("./rare-syntaxes");

export const commonjsSyntax: SyntaxTable = {
  require: () => (require("./require-syntax") as typeof import("./require-syntax")).requireSyntax,
  "commonjs-exports": () =>
    (require("./exports/exports-syntax") as typeof import("./exports/exports-syntax")).exportsSyntax,
  "module-object": () =>
    (require("./module-object-syntax") as typeof import("./module-object-syntax")).moduleObjectSyntax,
  "import-call": () => (require("./import-call") as typeof import("./import-call")).importCallSyntax,
  defer: () => (require("./defer-syntax") as typeof import("./defer-syntax")).deferSyntax,
  "follow-uses": () => (require("./follow-uses") as typeof import("./follow-uses")).followUsesSyntax,
  "create-require": () =>
    (require("./create-require") as typeof import("./create-require")).createRequireSyntax,
  system: () => (require("./system-syntax") as typeof import("./system-syntax")).systemSyntax,
  amd: () => amd().amdSyntax,
  "require-js": () => amd().requireJsSyntax,
  "require-ensure": () => rare().requireEnsureSyntax,
  "require-include": () => rare().requireIncludeSyntax,
  "require-context": () => rare().requireContextSyntax,
  "webpack-context": () => rare().webpackContextSyntax,
  glob: () => rare().globSyntax,
};
