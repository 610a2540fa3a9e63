import type { RuleSetRule } from "../options/rules";
import type { Facts } from "./facts";

/** Later rules win, so a type that an import asks for comes after the types that file names imply. */
export function defaultRules({ experiments, future }: Facts): RuleSetRule[] {
  const wasmType = experiments.asyncWebAssembly ? "webassembly/async" : "webassembly/sync";
  return [
    { mimetype: "application/node", type: "javascript/auto" },
    { test: /\.json$/i, type: "json" },
    { mimetype: "application/json", type: "json" },
    ...scriptRules("js", "javascript"),
    ...(experiments.asyncWebAssembly || experiments.syncWebAssembly ? wasmRules(wasmType) : []),
    ...(experiments.css ? cssRules() : []),
    ...(experiments.html ? htmlRules() : []),
    ...(experiments.typescript ? scriptRules("ts", "typescript") : []),
    { dependency: "url", oneOf: [{ scheme: /^data$/, type: "asset/inline" }, { type: "asset/resource" }] },
    ...attributeRules("json", { type: "json", parser: { namedExports: false } }),
    ...attributeRules("text", { type: "asset/source" }),
    ...attributeRules("bytes", { type: "asset/bytes" }),
    ...(future ? [queryRule()] : []),
  ];
}

function scriptRules(extension: string, language: string): RuleSetRule[] {
  const named = (prefix: string) => new RegExp(`\\.${prefix}${extension}$`, "i");
  const esm = { type: "javascript/esm", resolve: { byDependency: { esm: { fullySpecified: true } } } };
  const commonjs = { type: "javascript/dynamic" };
  return [
    { test: named("m"), ...esm },
    { test: named(""), descriptionData: { type: "module" }, ...esm },
    { test: named("c"), ...commonjs },
    { test: named(""), descriptionData: { type: "commonjs" }, ...commonjs },
    { mimetype: { or: [`text/${language}`, `application/${language}`] }, ...esm },
  ];
}

function wasmRules(type: string): RuleSetRule[] {
  const rules = [{ descriptionData: { type: "module" }, resolve: { fullySpecified: true } }];
  return [
    { test: /\.wasm$/i, type, rules },
    { mimetype: "application/wasm", type, rules },
  ];
}

/** Style sheets and pages hold URLs, which are complete and relative. */
const AS_URLS = { fullySpecified: true, preferRelative: true };

function cssRules(): RuleSetRule[] {
  const isModule = /\.module\.\w+$/i;
  const rules: RuleSetRule[] = [
    { test: /\.css$/i, type: "css/auto" },
    ...attributeRules("css", { type: "css/auto", parser: { exportType: "css-style-sheet" } }),
    { mimetype: "text/css+module", type: "css/module" },
    { mimetype: "text/css", type: "css" },
    { dependency: /css-import-local-module/, exclude: isModule, type: "css/module" },
    { dependency: /css-import-global-module/, exclude: isModule, type: "css/global" },
  ];
  return rules.map((rule) => ({ ...rule, resolve: AS_URLS }));
}

function htmlRules(): RuleSetRule[] {
  return [
    { test: /\.html$/i, type: "html", resolve: AS_URLS },
    { mimetype: "text/html", type: "html", resolve: AS_URLS },
  ];
}

function attributeRules(type: string, effects: RuleSetRule): RuleSetRule[] {
  return [
    { with: { type }, ...effects },
    { assert: { type }, ...effects },
  ];
}

function queryRule(): RuleSetRule {
  const types = {
    raw: "asset/source",
    url: "asset/resource",
    "no-inline": "asset/resource",
    inline: "asset/inline",
  };
  return {
    oneOf: Object.entries(types).map(([query, type]) => ({
      resourceQuery: new RegExp(`[?&]${query}(&|$)`),
      type,
    })),
  };
}
