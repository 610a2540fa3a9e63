import { dirname, isAbsolute } from "node:path";
import type { CompilerOptions } from "@bundler/typescript";
import type { Declined, LoaderUse } from "../stand-in";
import { IMPORT_EQUALS } from "./guards";
import { declineUnknown, type Plan } from "./plan";
import { findUp, readTsconfig } from "./tsconfig-files";

const KNOWN_OPTIONS =
  "transpileOnly happyPackMode configFile compilerOptions context instance silent logLevel logInfoToStdOut colors " +
  "errorFormatter ignoreDiagnostics reportFiles onlyCompileBundledFiles experimentalWatchApi experimentalFileCaching " +
  "useCaseSensitiveFileNames allowTsInNodeModules";

const MAGIC_COMMENT = {
  pattern: /\bwebpack[A-Z]/,
  reason: "the file has a magic comment, which tsc removes",
};
const ODD_COMPILER_OPTIONS = ["rewriteRelativeImportExtensions", "importsNotUsedAsValues", "noEmitHelpers"];

/** ts-loader without type checks is what the built-in translation does, with the `target` of the tsconfig.json. */
export function planTsLoader(use: LoaderUse): Plan | Declined {
  const { options, path } = use;
  if (!options.happyPackMode && !(options.transpileOnly ?? leavesChecksToPlugin(use)))
    return { declined: "it checks types" };
  if (!/(?<!\.d)\.(?:tsx?|mts)$/.test(path)) return { declined: "the file is not .ts, .tsx or .mts" };
  const compilerOptions = declineUnknown(options, KNOWN_OPTIONS) ?? compilerOptionsOf(use);
  if ("declined" in compilerOptions) return compilerOptions;

  const { module = "es6", target = "es5", jsx = "preserve", removeComments } = lowerCase(compilerOptions);
  if (/^es[35]$/.test(target)) return { declined: "its target is ES5, or is not set" };
  if (!/^(?:es|preserve)/.test(module)) return { declined: `its tsconfig.json has "module": "${module}"` };
  if (path.endsWith("x") && !/^react(?:-jsx|-jsxdev)?$/.test(jsx))
    return { declined: "it leaves JSX to another loader" };
  const odd = ODD_COMPILER_OPTIONS.find((name) => compilerOptions[name as keyof CompilerOptions]);
  if (odd) return { declined: `its tsconfig.json sets ${odd}` };

  const targets = [target === "es6" ? "es2015" : target];
  return {
    typescript: { compilerOptions, targets, development: jsx === "react-jsxdev" },
    guards: removeComments ? [IMPORT_EQUALS, MAGIC_COMMENT] : [IMPORT_EQUALS],
  };
}

/** Since 9.3, ts-loader doesn't check types if the config has a plugin that does. */
function leavesChecksToPlugin({ compilation, version }: LoaderUse): boolean {
  const isChecker = (plugin: object): boolean => plugin.constructor?.name === "ForkTsCheckerWebpackPlugin";
  return (
    !/^9\.[012]\./.test(version) && compilation.options.plugins.some((plugin) => plugin && isChecker(plugin))
  );
}

/** ts-loader looks upwards from whichever file it meets first, and uses what it finds for all. */
function compilerOptionsOf(use: LoaderUse): CompilerOptions | Declined {
  const { compilation, options } = use;
  const name = String(options.configFile ?? "tsconfig.json");
  if (/^\.\.?[\\/]/.test(name)) return { declined: "its configFile is relative to the entry" };
  const path = isAbsolute(name) ? name : findUp(compilation, dirname(use.path), name);
  if (!path || (!isAbsolute(name) && path !== findUp(compilation, compilation.options.context, name)))
    return { declined: `the ${name} of the file is not that of the project` };
  const found = readTsconfig(path, use);
  return found
    ? { ...found, ...(options.compilerOptions as object) }
    : { declined: `its ${name} doesn't load` };
}

function lowerCase(options: CompilerOptions): Partial<Record<string, string>> {
  return Object.fromEntries(
    Object.entries(options).flatMap(([key, value]) => (value ? [[key, String(value).toLowerCase()]] : [])),
  );
}
