import { isAbsolute, relative } from "node:path";
import type { Callback, NormalModule } from "@bundler/compiler";
import type { Engines } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import type { LoaderResult } from "@bundler/loaders";
import { type Module, parseResource } from "@bundler/module-graph";

import { SourceMapSource } from "webpack-sources";
import { usesReact, withRefresh } from "./refresh";
import { loadTranspiler, transpile, type Transpiled, type TranspileOptions } from "./transpile";
import { type CompilerOptions, TsconfigError, type Tsconfigs } from "./tsconfigs";

export interface TranslatorSettings {
  /** The oldest engines that the output must run on. */
  engines: Engines;
  development: boolean;
  /** Whether React components keep their state across hot updates. */
  refresh: boolean;
  /** Whether a file is left alone once a rule has given it a loader. */
  stepsAside: boolean;
}

const OXC_ENGINES = new Set(["es", "node", "chrome", "edge", "firefox", "safari", "ios", "opera", "samsung"]);

/** Translates the TypeScript and JSX modules of one build. */
export class ScriptTranslator {
  private readonly targets: string[] | undefined;

  constructor(
    private readonly context: string,
    private readonly tsconfigs: Tsconfigs,
    private readonly settings: TranslatorSettings,
  ) {
    this.targets = targetsOf(settings.engines);
  }

  translate(module: NormalModule, given: LoaderResult, done: Callback<LoaderResult>): void {
    const loading = loadTranspiler();
    // A fault in what follows must not end up in the promise.
    const resume = (): void => process.nextTick(() => this.translate(module, given, done));
    if (loading) return void loading.then(resume, (error) => process.nextTick(done, error));
    let result;
    try {
      result = this.translated(module, given);
    } catch (error) {
      return done(error as Error);
    }
    done(null, result);
  }

  private translated(module: NormalModule, given: LoaderResult): LoaderResult | undefined {
    const { development, refresh, stepsAside } = this.settings;
    const text = given[0].toString();
    const { path } = parseResource(module.getResource());
    const isFile = isAbsolute(path);

    if (stepsAside && hasRuleLoaders(module)) return undefined;

    const compilerOptions = isFile ? this.compilerOptionsOf(module, path) : {};
    const refreshes = refresh && usesReact(compilerOptions) && !/[\\/]node_modules[\\/]/.test(path);
    const filename = isFile ? relative(this.context, path).replaceAll("\\", "/") : "data.ts";
    const options = { filename, compilerOptions, targets: this.targets, development, refresh: refreshes };
    const result = translation(text, { ...options, sourceMap: module.useSourceMap }, module.resource);
    this.report(module, result, text);
    if (!module.useSourceMap) module.buildInfo.untranslated = { text, options };
    const { code, map: ownMap } = result;
    if (!ownMap || !given[1]) return [code, ownMap];
    return [
      code,
      new SourceMapSource(code, module.resource, ownMap as never, text, given[1] as string, true).map(),
    ];
  }

  private compilerOptionsOf({ buildInfo }: NormalModule, path: string): CompilerOptions {
    try {
      const { compilerOptions, files, missing } = this.tsconfigs.settingsFor(path);
      for (const file of files) buildInfo.fileDependencies?.add(file);
      for (const file of missing) (buildInfo.missingDependencies ??= new Set()).add(file);
      return compilerOptions;
    } catch (error) {
      if (!(error instanceof TsconfigError)) throw error;
      for (const file of error.files) buildInfo.fileDependencies?.add(file);
      throw new Diagnostic(error.message, { code: error.code });
    }
  }

  /** The module's source will be the translation, so a warning can't point into the original by an offset. */
  private report(module: NormalModule, { errors, warnings }: Transpiled, text: string): void {
    for (const error of errors.slice(1)) module.addError(error);
    if (errors.length > 0) throw errors[0];
    for (const { message, code, hint, range } of warnings) {
      const line = range ? ` (line ${text.slice(0, range[0]).split("\n").length})` : "";
      module.addWarning(new Diagnostic(message + line, { code, hint }));
    }
    if (this.settings.engines.es !== "5") return;
    module.addWarning(
      new Diagnostic("The target is ES5, but TypeScript and JSX are lowered only as far as ES2015.", {
        code: "typescript-target",
        hint: "Give these files to swc-loader or babel-loader.",
      }),
    );
  }
}

function translation(text: string, options: TranspileOptions, source: string): Transpiled {
  const result = transpile(text, options);
  const { code, map } = options.refresh ? withRefresh(result) : result;
  return { ...result, code, map: map && { ...map, sources: [source], sourcesContent: [text] } };
}

/** Translates a module again for its map. Few builds have a message that needs one, and maps double the cost. */
export function lateMapOf(module: Module): object | undefined {
  const { text, options } = module.buildInfo.untranslated as { text: string; options: TranspileOptions };
  return translation(text, { ...options, sourceMap: true }, module.nameForCondition() ?? options.filename)
    .map;
}

function targetsOf(engines: Engines): string[] | undefined {
  const targets = Object.entries(engines)
    .filter(([engine]) => OXC_ENGINES.has(engine))
    .map(([engine, version]) => (engine === "es" && version === "5" ? "es2015" : engine + version));
  return targets.length > 0 ? targets : undefined;
}

function hasRuleLoaders({ loaders, request, userRequest }: NormalModule): boolean {
  return loaders.length > 0 && !userRequest.endsWith(request);
}
