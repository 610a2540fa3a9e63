import type { SyntaxTable } from "../walker";

export { URLDependency, type UrlHint, WorkerDependency } from "./dependencies";
export type { UrlSettings } from "./url-syntax";

export const urlSyntax: SyntaxTable = {
  "source-phase": () => (require("./source-phase") as typeof import("./source-phase")).sourcePhaseSyntax,
  url: () => (require("./url-syntax") as typeof import("./url-syntax")).newUrlSyntax,
};
