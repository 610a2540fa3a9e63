import type { ChunkGraph } from "@bundler/chunks";
import { type Module, type ModuleGraph, RuntimeGlobals, type RuntimeSpec } from "@bundler/module-graph";
import type { RuntimeTemplate } from "../commonjs";
import { type Fragment, InitFragment } from "../core/init-fragment";
import { accessExport, namespaceArguments, placeAccess } from "./export-access";

export interface ImportStatementOptions {
  /** Assigns variables that exist already, as after a hot update. */
  update?: boolean;
  module: Module | null | undefined;
  originModule: Module;
  moduleGraph?: ModuleGraph;
  chunkGraph: ChunkGraph;
  runtimeRequirements: Set<string>;
  importVar: string;
  request?: string;
  weak?: boolean;
}

/** The statement that evaluates a module into `importVar`, and the one that prepares its default export. */
export function importStatement(
  template: RuntimeTemplate,
  options: ImportStatementOptions,
): [string, string] {
  const { module, importVar, runtimeRequirements, moduleGraph = template.compilation.moduleGraph } = options;
  if (!module) return [template.missingModuleStatement(options), ""];
  const keyword = options.update ? "" : "var ";
  const statement = `${keyword}${importVar} = ${template.moduleRaw({ ...options, module })};\n`;
  const type = module.getExportsType(moduleGraph, options.originModule.buildMeta?.strictHarmonyModule);
  return [
    statement,
    type === "dynamic" ? keyword + defaultGetterAssignment(importVar, runtimeRequirements) : "",
  ];
}

export function defaultGetterAssignment(importVar: string, runtimeRequirements: Set<string>): string {
  runtimeRequirements.add(RuntimeGlobals.compatGetDefaultExport);
  return `${importVar}_default = /*#__PURE__*/${RuntimeGlobals.compatGetDefaultExport}(${importVar});\n`;
}

/** An expression that makes a namespace for the value in `importVar` when it is first needed, and keeps it. */
export function cachedNamespace(
  importVar: string,
  withNames: boolean,
  { initFragments, runtimeRequirements }: { initFragments: Fragment[]; runtimeRequirements: Set<string> },
): string {
  const cache = `${importVar}_namespace_cache`;
  runtimeRequirements.add(RuntimeGlobals.createFakeNamespaceObject);
  initFragments.push(new InitFragment(`var ${cache};\n`, InitFragment.STAGE_CONSTANTS, -1, cache));
  const make = `/*#__PURE__*/${RuntimeGlobals.createFakeNamespaceObject}(${namespaceArguments(importVar, withNames)})`;
  return `(${cache} || (${cache} = ${make}))`;
}

export interface ExportFromImportOptions {
  moduleGraph: ModuleGraph;
  module: Module | null | undefined;
  originModule: Module;
  request?: string;
  exportName: string | string[] | null;
  asiSafe?: boolean;
  isCall?: boolean;
  /** Whether a call keeps the exports object as `this`. */
  callContext?: boolean | null;
  /** Whether `default` of a module that is no ES module means its whole value. */
  defaultInterop?: boolean;
  importVar: string;
  initFragments: Fragment[];
  runtime: RuntimeSpec;
  runtimeRequirements: Set<string>;
}

/** The code that reads an export from the variables that `importStatement` declares. */
export function exportFromImport(template: RuntimeTemplate, options: ExportFromImportOptions): string {
  const { moduleGraph, module, importVar, exportName } = options;
  if (!module) return template.missingModule(options);
  const access = accessExport(
    {
      exports: () => importVar,
      defaultGetter: () => `${importVar}_default`,
      madeNamespace: (withNames) => cachedNamespace(importVar, withNames, options),
    },
    options.defaultInterop
      ? module.getExportsType(moduleGraph, options.originModule.buildMeta?.strictHarmonyModule)
      : "namespace",
    typeof exportName === "string" ? [exportName] : (exportName ?? []),
    moduleGraph.getExportsInfo(module),
    options.runtime,
  );
  const { isCall: call, callContext, asiSafe } = options;
  return placeAccess(access, { call, directImport: callContext === false, asiSafe });
}
