import type { Compilation } from "@bundler/compiler";
import { getJavascriptHooks } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import type { MatchOptions, Matcher, ModuleFilenameTemplate } from "./module-filenames";

export interface SourceMapOptions extends MatchOptions {
  /** The comment that points at the map. `[url]` is its address, and `false` writes none. */
  append?: string | false | null | ((pathData: never, info?: never) => string);
  columns?: boolean;
  debugIds?: boolean;
  /** For a module whose first choice of name is taken. */
  fallbackModuleFilenameTemplate?: ModuleFilenameTemplate;
  /** The folder that `[file]` is made relative to. */
  fileContext?: string;
  /** The map's name. Without one, the map is put inline. */
  filename?: string | false | null;
  /** The sources that debuggers should step over. */
  ignoreList?: Matcher;
  /** With `false`, the map leads to what the loaders gave, not to their input. */
  module?: boolean;
  moduleFilenameTemplate?: ModuleFilenameTemplate;
  namespace?: string;
  noSources?: boolean;
  publicPath?: string;
  sourceRoot?: string;
}

/** Makes modules keep track of where their code came from. */
export function trackOrigins(compilation: Compilation, name: string, options: SourceMapOptions): void {
  const flag = options.module === false ? "useSimpleSourceMap" : "useSourceMap";
  const mark = (module: Module): void => void (module[flag] = true);
  compilation.hooks.buildModule.tap(name, mark);
  compilation.hooks.runtimeModule.tap(name, mark);
  getJavascriptHooks(compilation).useSourceMap.tap(name, () => true);
}

/** The same, for a devtool plugin of another's. It is applied to a compilation. */
export class SourceMapDevToolModuleOptionsPlugin {
  constructor(readonly options: SourceMapOptions = {}) {}

  apply(compilation: Compilation): void {
    trackOrigins(compilation, "SourceMapDevToolModuleOptionsPlugin", this.options);
  }
}

/** What of the options shapes the output, as text for a hash. */
export function describeOptions(options: object): string {
  return JSON.stringify(options, (_key, value: unknown) =>
    typeof value === "function" || value instanceof RegExp ? String(value) : value,
  );
}
