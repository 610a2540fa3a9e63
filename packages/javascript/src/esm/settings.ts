import type { Compilation } from "@bundler/compiler";
import {
  type EsmSettings,
  exportPresenceModeOf,
  type ImportMetaSettings,
  type PathMode,
} from "@bundler/parser";

type Presence = false | "auto" | "error" | "warn";
type NodeOptions = false | { __dirname?: boolean | string; __filename?: boolean | string };

/** The options of `module.parser.javascript` that concern ES modules. */
export interface ParserOptions {
  harmony?: boolean;
  esm?: boolean;
  deferImport?: boolean;
  exportsPresence?: Presence;
  importExportsPresence?: Presence;
  reexportExportsPresence?: Presence;
  strictExportPresence?: boolean;
  strictThisContextOnImports?: boolean;
  anonymousDefaultExportName?: boolean;
  importMeta?: boolean | "preserve-unknown" | Record<string, boolean | undefined>;
  node?: NodeOptions;
}

export function esmSettings(options: ParserOptions): EsmSettings {
  const general = options.exportsPresence ?? (options.strictExportPresence ? "error" : "auto");
  return {
    importPresence: exportPresenceModeOf(options.importExportsPresence ?? general),
    reexportPresence: exportPresenceModeOf(options.reexportExportsPresence ?? general),
    strictThisContext: Boolean(options.strictThisContextOnImports),
    namesDefaultExport: options.anonymousDefaultExportName !== false,
  };
}

export function importMetaSettings(options: ParserOptions, compilation: Compilation): ImportMetaSettings {
  const { importMeta = true } = options;
  const { outputOptions } = compilation;
  const general = compilation.options.node as NodeOptions;
  const node = options.node === false ? {} : { ...(general || {}), ...options.node };
  const byName = typeof importMeta === "object" ? importMeta : {};
  return {
    name: outputOptions.importMetaName ?? "import.meta",
    kept: importMeta === false || Object.keys(byName).filter((name) => byName[name] === false),
    keepsUnknown:
      importMeta === "preserve-unknown" || (typeof importMeta === "object" && Boolean(outputOptions.module)),
    context: compilation.compiler.context,
    dirname: pathMode(node.__dirname),
    filename: pathMode(node.__filename),
    moduleOutput: Boolean(outputOptions.module),
    builtinPrefix: outputOptions.environment.nodePrefixForCoreModules ? "node:" : "",
    pathSource: pathSourceOf(compilation),
  };
}

export function pathSourceOf({ outputOptions, compiler }: Compilation): ImportMetaSettings["pathSource"] {
  if (outputOptions.environment.importMetaDirnameAndFilename) return "meta";
  return compiler.platform.node ? "node" : "any";
}

function pathMode(option: boolean | string | undefined): PathMode {
  if (option === true) return "source";
  return option === "mock" || option === "warn-mock" ? option : "runtime";
}
