import type { Callback, NormalModule, PortableTranslation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { LoaderResult } from "@bundler/loaders";
import { type Module, parseResource } from "@bundler/module-graph";
import { loadTranspiler } from "./oxc";
import {
  type FileSettings,
  type SourceFile,
  translateFile,
  translateText,
  type Translation,
} from "./translate-file";
import type { Tsconfigs } from "./tsconfigs";

export interface TranslatorSettings extends Pick<FileSettings, "engines" | "development" | "refresh"> {
  /** Whether a file is left alone once a rule has given it a loader. */
  stepsAside: boolean;
}

/** Translates the TypeScript and JSX modules of one build. */
export class ScriptTranslator {
  /** Without and with a source map. */
  private readonly fileSettings: FileSettings[];

  constructor(
    context: string,
    private readonly tsconfigs: Tsconfigs,
    private readonly settings: TranslatorSettings,
  ) {
    this.fileSettings = [false, true].map((sourceMap) => ({ ...settings, context, sourceMap }));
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

  /** The same as `translate`, for another thread to do. */
  portable(module: NormalModule): PortableTranslation<Translation> | undefined {
    if (this.settings.stepsAside && hasRuleLoaders(module)) return undefined;
    return {
      file: require.resolve("./translate-file"),
      settings: this.fileSettings[Number(module.useSourceMap)],
      subject: { path: parseResource(module.getResource()).path, resource: module.resource },
      apply: (translation) => applyTranslation(module, translation),
    };
  }

  private translated(module: NormalModule, [content, map]: LoaderResult): LoaderResult | undefined {
    const job = this.portable(module);
    const file = { ...(job?.subject as SourceFile), text: content.toString(), map: map ?? undefined };
    return job?.apply(translateFile(file, job.settings as FileSettings, this.tsconfigs));
  }
}

/** Notes on the module what its translation found, and throws the first error. */
export function applyTranslation(module: NormalModule, translation: Translation): LoaderResult {
  const { buildInfo } = module;
  for (const file of translation.fileDependencies) buildInfo.fileDependencies?.add(file);
  for (const file of translation.missingDependencies) (buildInfo.missingDependencies ??= new Set()).add(file);

  const errors = translation.errors.map(({ message, ...fields }) => new Diagnostic(message, fields));
  for (const error of errors.slice(1)) module.addError(error);
  if (errors.length > 0) throw errors[0];
  for (const { message, ...fields } of translation.warnings)
    module.addWarning(new Diagnostic(message, fields));
  if (translation.untranslated) buildInfo.untranslated = translation.untranslated;
  return [translation.code, translation.map];
}

/** Translates a module again for its map. Few builds have a message that needs one, and maps double the cost. */
export function lateMapOf(module: Module): object | undefined {
  const { text, options } = module.buildInfo.untranslated as NonNullable<Translation["untranslated"]>;
  const source = module.nameForCondition() ?? options.filename;
  return translateText(text, { ...options, sourceMap: true }, source).map;
}

function hasRuleLoaders({ loaders, request, userRequest }: NormalModule): boolean {
  return loaders.length > 0 && !userRequest.endsWith(request);
}
