import type { SyntaxPlugin } from "../walker";

const api = () => require("./hot-api") as typeof import("./hot-api");

export const hotSyntax: Record<string, () => SyntaxPlugin> = { hot: () => api().hotApiSyntax };

/** What `module.hot` and `import.meta.webpackHot` become. It is loaded only for builds with hot updates. */
export function hotApi(): typeof import("./hot-api") {
  return api();
}

export type { AcceptCallbackDependency, HotRequestDependency } from "./hot-api";
