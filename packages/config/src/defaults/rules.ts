import type { RuleSetRule } from "../options/rules";
import type { Facts } from "./facts";
import { TYPESCRIPT_REQUESTS } from "./resolve";

/** Later rules win, so a type that an import asks for comes after the types that file names imply. */
export function defaultRules({ experiments, future }: Facts): RuleSetRule[] {
  const wasmType = experiments.asyncWebAssembly ? "webassembly/async" : "webassembly/sync";
  return [
    { mimetype: "application/node", type: "javascript/auto" },
    { test: /\.json$/i, type: "json" },
    { mimetype: "application/json", type: "json" },
    ...scriptRules(),
    ...(experiments.asyncWebAssembly || experiments.syncWebAssembly ? wasmRules(wasmType) : []),
    ...(experiments.css ? cssRules() : []),
    ...(experiments.html ? htmlRules() : []),
    ...(experiments.typescript ? typescriptRules() : []),
    { dependency: "url", oneOf: [{ scheme: /^data$/, type: "asset/inline" }, { type: "asset/resource" }] },
    ...(experiments.html ? [webManifestRule()] : []),
    ...attributeRules("json", { type: "json", parser: { namedExports: false } }),
    ...attributeRules("text", { type: "asset/source" }),
    ...attributeRules("bytes", { type: "asset/bytes" }),
    ...(future ? [queryRule()] : []),
  ];
}

function scriptRules(): RuleSetRule[] {
  const esm = { type: "javascript/esm", resolve: { byDependency: { esm: { fullySpecified: true } } } };
  const commonjs = { type: "javascript/dynamic" };
  return [
    { test: /\.mjs$/i, ...esm },
    { test: /\.js$/i, descriptionData: { type: "module" }, ...esm },
    { test: /\.cjs$/i, ...commonjs },
    { test: /\.js$/i, descriptionData: { type: "commonjs" }, ...commonjs },
    { mimetype: { or: ["text/javascript", "application/javascript"] }, ...esm },
  ];
}

/** Only what these files import is resolved in TypeScript's way, so other builds pay nothing for it. */
function typescriptRules(): RuleSetRule[] {
  return [
    { test: /\.(?:[cm]?ts|[jt]sx)$/i, resolve: TYPESCRIPT_REQUESTS },
    { test: /\.mts$/i, type: "javascript/esm" },
  ];
}

function wasmRules(type: string): RuleSetRule[] {
  const rules = [{ descriptionData: { type: "module" }, resolve: { fullySpecified: true } }];
  return [
    { test: /\.wasm$/i, type, rules },
    { mimetype: "application/wasm", type, rules },
  ];
}

function cssRules(): RuleSetRule[] {
  const isModule = /\.modules?\.\w+$/i;
  return [
    { test: /\.css$/i, type: "css/auto" },
    ...attributeRules("css", { type: "css/auto", parser: { exportType: "css-style-sheet" } }),
    { mimetype: "text/css+module", type: "css/module" },
    { mimetype: "text/css", type: "css" },
    { dependency: /css-import-local-module/, exclude: isModule, type: "css/module" },
    { dependency: /css-import-global-module/, exclude: isModule, type: "css/global" },
  ];
}

function htmlRules(): RuleSetRule[] {
  return [
    { test: /\.html$/i, type: "html" },
    { mimetype: "text/html", type: "html" },
  ];
}

/** Only for a page's manifest: one that a script refers to stays as it is written. */
function webManifestRule(): RuleSetRule {
  return {
    dependency: "url",
    issuer: /\.html$/i,
    test: /(?:\.webmanifest|[\\/]manifest\.json)$/i,
    type: "asset/webmanifest",
  };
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
