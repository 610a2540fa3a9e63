import type { SyntaxTable } from "../walker";

export type { DefineSettings } from "./define";
export { type DefinedValue, definedVersions } from "./definitions";
export {
  ExportsInfoDependency,
  SetupCodeDependency,
  ProvidedDependency,
  WebpackIsIncludedDependency,
} from "./dependencies";
export type { ImportMetaSettings, PathMode } from "./import-meta";
export type { NodeGlobalSettings } from "./node-globals";
export type { PrologueSettings } from "./prologue";
export type { ProvideSettings } from "./provide";
export type { RuntimeVariableSettings } from "./runtime-variables";

export const constantSyntax: SyntaxTable = {
  "dead-branches": () => (require("./dead-branches") as typeof import("./dead-branches")).deadBranchSyntax,
  define: () => (require("./define") as typeof import("./define")).defineSyntax,
  "import-meta": () => (require("./import-meta") as typeof import("./import-meta")).importMetaSyntax,
  "node-globals": () => (require("./node-globals") as typeof import("./node-globals")).nodeGlobalSyntax,
  prologue: () => (require("./prologue") as typeof import("./prologue")).prologueSyntax,
  provide: () => (require("./provide") as typeof import("./provide")).provideSyntax,
  "reserved-names": () =>
    (require("./reserved-names") as typeof import("./reserved-names")).reservedNameSyntax,
  "strict-violations": () =>
    (require("./strict-violations") as typeof import("./strict-violations")).strictViolationSyntax,
  "runtime-variables": () =>
    (require("./runtime-variables") as typeof import("./runtime-variables")).runtimeVariableSyntax,
};
