import type { Compilation } from "@bundler/compiler";
import type { JavascriptParserOptions } from "@bundler/config";
import type { CreateRequireSettings, ImportCallSettings, RequestSettings } from "@bundler/parser";

const EVERY_FILE = /^\.\/.*$/;

export function requestSettings(options: JavascriptParserOptions, compilation: Compilation): RequestSettings {
  const { usedExports, mangleExports } = compilation.options.optimization;
  const pattern = (given: RegExp | boolean = false) => (given === true ? EVERY_FILE : given);
  return {
    expressionContext: {
      request: options.exprContextRequest ?? ".",
      regExp: pattern(options.exprContextRegExp),
      recursive: options.exprContextRecursive ?? true,
      critical: options.exprContextCritical ?? true,
    },
    unknownContext: {
      request: options.unknownContextRequest ?? ".",
      regExp: pattern(options.unknownContextRegExp),
      recursive: options.unknownContextRecursive ?? true,
      critical: options.unknownContextCritical ?? true,
    },
    wrappedContext: {
      regExp: options.wrappedContextRegExp ?? /.*/,
      recursive: options.wrappedContextRecursive ?? true,
      critical: options.wrappedContextCritical ?? false,
    },
    tracksUses: Boolean(usedExports || mangleExports),
    strictThis: Boolean(options.strictThisContextOnImports),
    requireComments: Boolean(options.commonjsMagicComments),
    browserify: options.browserify !== false,
  };
}

export function importCallSettings(
  options: JavascriptParserOptions,
  compilation: Compilation,
): ImportCallSettings {
  return {
    ...requestSettings(options, compilation),
    mode: options.dynamicImportMode ?? "lazy",
    prefetch: options.dynamicImportPrefetch ?? false,
    preload: options.dynamicImportPreload ?? false,
    fetchPriority: options.dynamicImportFetchPriority ?? false,
  };
}

/** `option` is `true`, or a text such as "createRequire from module". */
export function createRequireSettings(
  option: true | string,
  settings: RequestSettings,
): CreateRequireSettings {
  if (option === true)
    return { ...settings, exportName: "createRequire", sources: ["module", "node:module"] };
  const [, exportName, source] = /^(\S+) from (\S+)$/.exec(option) ?? [];
  if (!source)
    throw new Error(`The parser option createRequire must read "name from request", not "${option}".`);
  return { ...settings, exportName, sources: [source] };
}
