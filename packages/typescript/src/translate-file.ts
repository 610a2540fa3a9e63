import { isAbsolute, relative } from "node:path";
import type { Engines } from "@bundler/config";
import type { DiagnosticFields } from "@bundler/diagnostics";
import { chainMaps } from "./chain-maps";
import { loadTranspiler } from "./oxc";
import { usesReact, withRefresh } from "./refresh";
import { findEs5Engine, targetsOf } from "./targets";
import { transpile, type Transpiled, type TranspileOptions } from "./transpile";
import { type Settings, TsconfigError, Tsconfigs } from "./tsconfigs";

// A worker thread loads this file alone, so nothing here may lead to the compiler.

export interface SourceFile {
  text: string;
  /** Gives the language and the `tsconfig.json`. Text that is in no file has a name that is not absolute. */
  path: string;
  /** What a source map calls the file. */
  resource: string;
  /** The map of the text, if a loader made it. */
  map?: object | string;
}

export interface FileSettings {
  context: string;
  /** The oldest engines that the output must run on. */
  engines: Engines;
  development: boolean;
  /** Whether React components keep their state across hot updates. */
  refresh: boolean;
  sourceMap: boolean;
}

export type Problem = { message: string } & Pick<DiagnosticFields, "code" | "hint" | "range">;

/** Plain data, like the arguments that it is made from. */
export interface Translation {
  code: string;
  map?: object;
  /** With an error, there is no code. */
  errors: Problem[];
  warnings: Problem[];
  fileDependencies: readonly string[];
  missingDependencies: readonly string[];
  /** Without a map: what `lateMapOf` makes one from. */
  untranslated?: { text: string; options: TranspileOptions };
}

/** Translates a file by its `tsconfig.json`. Give all the files of one build the same `tsconfigs`. */
export function translateFile(
  { text, path, resource, map: mapOfText }: SourceFile,
  { context, engines, development, refresh, sourceMap }: FileSettings,
  tsconfigs = new Tsconfigs(),
): Translation {
  let found: Settings = { compilerOptions: {}, files: [], missing: [] };
  try {
    if (isAbsolute(path)) found = tsconfigs.settingsFor(path);
  } catch (error) {
    if (!(error instanceof TsconfigError)) throw error;
    const errors = [{ message: error.message, code: error.code }];
    return { code: "", errors, warnings: [], fileDependencies: error.files, missingDependencies: [] };
  }

  const options = {
    filename: isAbsolute(path) ? relative(context, path).replaceAll("\\", "/") : "data.ts",
    compilerOptions: found.compilerOptions,
    targets: targetsOf(engines),
    development,
    refresh: refresh && usesReact(found.compilerOptions) && !/[\\/]node_modules[\\/]/.test(path),
  };
  const { code, map, errors, warnings } = translateText(text, { ...options, sourceMap }, resource);
  return {
    code,
    map: map && mapOfText ? chainMaps(code, map, text, mapOfText) : map,
    errors: errors.map(({ message, code: name, hint, range }) => ({ message, code: name, hint, range })),
    warnings: [...warnings.map((warning) => withLine(warning, text)), ...es5Warnings(engines)],
    fileDependencies: found.files,
    missingDependencies: found.missing,
    untranslated: sourceMap ? undefined : { text, options },
  };
}

const tsconfigsByBuild = new WeakMap<object, Tsconfigs>();

/** What `@bundler/threads` calls. */
export function translateInThread(
  {
    text,
    map,
    subject,
  }: { text: string; map?: SourceFile["map"]; subject: Pick<SourceFile, "path" | "resource"> },
  settings: FileSettings,
  build: object,
): Translation | Promise<Translation> {
  if (!tsconfigsByBuild.has(build)) tsconfigsByBuild.set(build, new Tsconfigs());
  const translate = (): Translation =>
    translateFile({ ...subject, text, map: map ?? undefined }, settings, tsconfigsByBuild.get(build));
  return loadTranspiler()?.then(translate) ?? translate();
}

export function translateText(text: string, options: TranspileOptions, source: string): Transpiled {
  const result = transpile(text, options);
  const { code, map } = options.refresh ? withRefresh(result) : result;
  return { ...result, code, map: map && { ...map, sources: [source], sourcesContent: [text] } };
}

/** The module's source will be the translation, so a warning can't point into the original by an offset. */
function withLine({ message, code, hint, range }: Problem, text: string): Problem {
  const line = range ? ` (line ${text.slice(0, range[0]).split("\n").length})` : "";
  return { message: message + line, code, hint };
}

function es5Warnings(engines: Engines): Problem[] {
  const engine = findEs5Engine(engines);
  if (!engine) return [];
  const target = engine === "es 5" ? "ES5" : `ES5 (${engine})`;
  const message = `The target is ${target}, but TypeScript and JSX are lowered only as far as ES2015.`;
  return [{ message, code: "typescript-target", hint: "Give these files to swc-loader or babel-loader." }];
}
