import { dirname, extname, resolve } from "node:path";
import { type CompilerOptions, findEs5Engine, withFieldsLowered, type OxcOptions } from "@bundler/typescript";
import type { Declined, LoaderUse } from "../stand-in";
import { IMPORT_EQUALS, JSX_PRAGMA, JSX_WHITE_SPACE } from "./guards";
import { declineUnknown, type Plan } from "./plan";
import { findUp, readTsconfig } from "./tsconfig-files";

interface EsbuildOptions {
  loader?: string;
  target?: string | string[];
  tsconfig?: string;
  tsconfigRaw?: { compilerOptions?: CompilerOptions };
  jsx?: string;
  jsxFactory?: string;
  jsxFragment?: string;
  jsxImportSource?: string;
  jsxDev?: boolean;
}

const KNOWN_OPTIONS =
  "loader target tsconfig tsconfigRaw jsx jsxFactory jsxFragment jsxImportSource jsxDev charset";
const TARGET = /^(es|node|chrome|edge|firefox|safari|ios|opera)(next|[\d.]+)$/;

export function planEsbuild(use: LoaderUse): Plan | Declined {
  const options = use.options as EsbuildOptions;
  const tsconfig = declineUnknown(options, KNOWN_OPTIONS) ?? compilerOptionsOf(options, use);
  if ("declined" in tsconfig) return tsconfig;

  const { loader = "default" } = options;
  const lang = loader === "default" ? extname(use.path).replace(/^\.[cm]?/, "") : loader;
  if (lang !== "js" && lang !== "jsx" && lang !== "ts" && lang !== "tsx")
    return { declined: "the file is not a script" };
  const targets = [options.target ?? "es2015"]
    .flat()
    .map((name) => name.toLowerCase().replace(/^es6$/, "es2015"));
  const engines = targets.map((name) => TARGET.exec(name)?.slice(1));
  if (engines.includes(undefined) || findEs5Engine(Object.fromEntries(engines as string[][])))
    return { declined: "its target is older than ES2015, or is not known" };
  const jsx = lang.endsWith("x") ? jsxOf(options, tsconfig) : {};
  if (!jsx)
    return { declined: "its options and the tsconfig.json differ on JSX, or leave it to another loader" };
  if (tsconfig.importsNotUsedAsValues || tsconfig.preserveValueImports)
    return { declined: "its tsconfig.json keeps unused imports in an old way" };

  const isOld = /^es(?:[356]|201\d|202[01])$/i.test(tsconfig.target ?? "");
  const assignsFields = lang.startsWith("ts") && !(tsconfig.useDefineForClassFields ?? !isOld);
  return {
    oxc: {
      lang,
      target: assignsFields ? withFieldsLowered(targets) : targets,
      assumptions: { setPublicClassFields: assignsFields },
      jsx,
      typescript: {
        jsxPragma: jsx.pragma,
        jsxPragmaFrag: jsx.pragmaFrag,
        onlyRemoveTypeImports: tsconfig.verbatimModuleSyntax,
        removeClassFieldsWithoutInitializer: assignsFields,
        optimizeConstEnums: true,
      },
    },
    guards: [IMPORT_EQUALS, ...(lang.endsWith("x") ? [JSX_PRAGMA, ...JSX_WHITE_SPACE] : [])],
  };
}

function compilerOptionsOf(options: EsbuildOptions, use: LoaderUse): CompilerOptions | Declined {
  if ("tsconfigRaw" in options) {
    if (typeof options.tsconfigRaw === "string") return { declined: "its tsconfigRaw is text" };
    return options.tsconfigRaw?.compilerOptions ?? {};
  }
  const isInstalled = /[\\/]node_modules[\\/]/.test(use.path);
  if (isInstalled && !/\.(?:[cm]?ts|tsx)$/.test(use.path)) return {};
  const path =
    options.tsconfig && !isInstalled
      ? resolve(options.tsconfig)
      : findUp(use.compilation, dirname(use.path), "tsconfig.json");
  return path ? (readTsconfig(path, use) ?? { declined: "its tsconfig.json doesn't load" }) : {};
}

function jsxOf(options: EsbuildOptions, tsconfig: CompilerOptions): Exclude<OxcOptions["jsx"], string> {
  const mode = { react: "transform", "react-jsx": "automatic", "react-jsxdev": "automatic" }[
    String(tsconfig.jsx)
  ];
  const pairs = [
    [options.jsx, mode],
    [options.jsxFactory, tsconfig.jsxFactory],
    [options.jsxFragment, tsconfig.jsxFragmentFactory],
    [options.jsxImportSource, tsconfig.jsxImportSource],
  ];
  if (pairs.some(([own, other]) => own && other && own !== other)) return undefined;
  const [runtime = "transform", pragma, pragmaFrag, importSource] = pairs.map(([own, other]) => own ?? other);
  if (runtime === "transform") return { runtime: "classic", pragma, pragmaFrag, throwIfNamespace: false };
  if (runtime !== "automatic") return undefined;
  const development = options.jsxDev || tsconfig.jsx === "react-jsxdev";
  return { runtime, importSource, development, throwIfNamespace: false };
}
