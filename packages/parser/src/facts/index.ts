import type { SyntaxTable } from "../walker";

export { PureExpressionDependency } from "./pure-expression-dependency";
export { hasSealedNamespace } from "./sealed-namespace";
export type { PuritySettings } from "./pure-functions";
export type { Binding, BindingKind, ScopeFacts } from "./scope-facts";
export type { SideEffect } from "./side-effects";

export const factSyntax: SyntaxTable = {
  "scope-facts": () => (require("./scope-syntax") as typeof import("./scope-syntax")).scopeFactSyntax,
  "side-effects": () => (require("./side-effects") as typeof import("./side-effects")).sideEffectSyntax,
  "inner-graph": () => (require("./inner-graph") as typeof import("./inner-graph")).innerGraphSyntax,
};
