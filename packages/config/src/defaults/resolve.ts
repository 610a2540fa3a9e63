import { join } from "node:path";
import { mergeOptions } from "@bundler/resolver";
import type { ResolveOptions } from "../options/resolve";
import type { Facts } from "./facts";

/** TypeScript has imports name the file that it would write. */
export const TYPESCRIPT_REQUESTS: ResolveOptions = {
  extensionAlias: {
    ".js": [".js", ".ts", ".tsx"],
    ".jsx": [".jsx", ".tsx"],
    ".cjs": [".cjs", ".cts"],
    ".mjs": [".mjs", ".mts"],
  },
};

export function withResolveDefaults(given: ResolveOptions, facts: Facts, cache: boolean): ResolveOptions {
  const { target, experiments, context } = facts;
  const mode = facts.development ? "development" : "production";
  const platforms = [
    target.webworker && "worker",
    target.deno && "deno",
    target.bun && "bun",
    target.node && "node",
    target.web && "browser",
    target.electron && "electron",
    target.nwjs && "nwjs",
  ].filter((name) => typeof name === "string");
  const hasPages = facts.entries.some((entry) =>
    (entry.import as string[]).some((request) => request.endsWith(".html")),
  );
  const defaults: ResolveOptions = {
    cache,
    modules: ["node_modules"],
    conditionNames: ["webpack", mode, ...platforms],
    mainFiles: ["index"],
    extensions: [],
    aliasFields: [],
    exportsFields: ["exports"],
    importsFields: ["imports"],
    // In a site, a path from the root may also mean the folder that a dev server serves as it is.
    roots: hasPages ? [context, join(context, "public")] : [context],
    mainFields: ["main"],
    byDependency: {
      ...scriptRequests(facts),
      ...(experiments.css && styleRequests(mode)),
      url: { preferRelative: true },
    },
    ...(experiments.typescript === true && TYPESCRIPT_REQUESTS),
  };
  return mergeOptions(defaults, given);
}

export function withLoaderResolveDefaults(given: ResolveOptions, cache: boolean): ResolveOptions {
  const defaults: ResolveOptions = {
    cache,
    conditionNames: ["loader", "require", "node"],
    exportsFields: ["exports"],
    mainFields: ["loader", "main"],
    extensions: [".js"],
    mainFiles: ["index"],
  };
  return mergeOptions(defaults, given);
}

function scriptRequests({ target, experiments }: Facts): Record<string, ResolveOptions> {
  const browser = target.web && (!target.node || target.electronRenderer);
  const request = (...conditions: string[]): ResolveOptions => ({
    aliasFields: browser ? ["browser"] : [],
    mainFields: browser ? ["browser", "module", "..."] : ["module", "..."],
    conditionNames: [
      ...(experiments.typescript === true ? ["typescript"] : []),
      ...conditions,
      "module-sync",
      "module",
      "...",
    ],
    extensions: scriptExtensions(experiments.typescript),
  });
  return {
    esm: request("import"),
    wasm: request("import"),
    loaderImport: request("import"),
    worker: { ...request("worker", "import"), preferRelative: true },
    commonjs: request("require"),
    amd: request("require"),
    loader: request("require"),
    unknown: request("require"),
    undefined: request("require"),
  };
}

/** Unless TypeScript was asked for, a request that finds a file without it finds the same file with it. */
function scriptExtensions(typescript: boolean | "auto"): string[] {
  const [plain, translated] = [
    [".js", ".json", ".wasm"],
    [".ts", ".tsx", ".jsx"],
  ];
  if (!typescript) return plain;
  return typescript === "auto" ? [...plain, ...translated] : [...translated, ...plain];
}

function styleRequests(mode: string): Record<string, ResolveOptions> {
  const request = (): ResolveOptions => ({
    conditionNames: ["webpack", mode, "style"],
    mainFields: ["style", "..."],
    mainFiles: [],
    extensions: [".css"],
    fullySpecified: true,
    preferRelative: true,
  });
  return {
    "css-import": request(),
    "css-import-local-module": request(),
    "css-import-global-module": request(),
  };
}
