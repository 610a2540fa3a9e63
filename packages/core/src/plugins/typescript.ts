import {
  type Compilation,
  type Compiler,
  NormalModule,
  type NormalModuleFactory,
  type Plugin,
} from "@bundler/compiler";
import { enginesOf, type Options } from "@bundler/config";
import { perFolder } from "@bundler/hooks";
import type { ScriptTranslator, TranslatorSettings, Tsconfigs } from "@bundler/typescript";
import { isHot } from "./is-hot";

const NAME = "TypeScriptPlugin";
const LANGUAGES = [".ts", ".tsx", ".mts", ".cts", ".jsx", "text/typescript", "application/typescript"];

const TRANSLATED = /\.(?:[cm]?ts|[jt]sx)$/;
const BARE_REQUEST = /^[^./!:][^!:]*$/;

let loaded: typeof import("@bundler/typescript") | undefined;
const typescript = () => (loaded ??= require("@bundler/typescript") as typeof import("@bundler/typescript"));

/** TypeScript and JSX. The package loads when the first such file is met. */
export function typescriptPlugins({ experiments, module }: Options): Plugin[] {
  return experiments.typescript && module.parser.javascript?.typescript !== false ? [translateScripts] : [];
}

function translateScripts(compiler: Compiler): void {
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    const settings = settingsOf(compilation);
    const version = JSON.stringify(settings);
    compilation.valueCacheVersions.set(NAME, version);

    let tsconfigs: Tsconfigs | undefined;
    const configs = (): Tsconfigs => (tsconfigs ??= new (typescript().Tsconfigs)());
    if (compiler.options.resolve.tsconfig === undefined) mapPaths(normalModuleFactory, configs);

    let translator: ScriptTranslator | undefined;
    const { translate, translationMap } = NormalModule.getCompilationHooks(compilation);
    translationMap.tap(NAME, (module) =>
      module.buildInfo?.untranslated ? typescript().lateMapOf(module) : undefined,
    );
    const translatorFor = (module: NormalModule): ScriptTranslator | undefined => {
      if ((module.parserOptions as { typescript?: boolean } | undefined)?.typescript === false)
        return undefined;
      (module.buildInfo.valueDependencies ??= new Map()).set(NAME, version);
      return (translator ??= new (typescript().ScriptTranslator)(compiler.context, configs(), settings));
    };
    const tap = { name: NAME, portable: (module: NormalModule) => translatorFor(module)?.portable(module) };
    for (const language of LANGUAGES) {
      translate.for(language).tapAsync(tap, (result, module, done) => {
        const chosen = translatorFor(module);
        if (chosen) chosen.translate(module, result, done);
        else done();
      });
    }
    normalModuleFactory.hooks.resolveForScheme
      .for("bundler")
      .tap(NAME, (found, data) => typescript().resolveOwnModule(found, data));
  });
}

function mapPaths(factory: NormalModuleFactory, configs: () => Tsconfigs): void {
  factory.hooks.resolve.tapAsync(perFolder(NAME, -1), (data, done) => {
    if (!TRANSLATED.test(data.contextInfo.issuer) || !BARE_REQUEST.test(data.request)) return done();
    data.dependsOnIssuer = true;
    new (typescript().PathMapper)(factory, configs()).map(data, done);
  });
}

function settingsOf({ compiler, options }: Compilation): TranslatorSettings {
  const development = options.mode === "development";
  return {
    engines: enginesOf(options.target, options.context),
    development,
    refresh: development && isHot(compiler) && compiler.platform.browser !== false,
    stepsAside: options.experiments.typescript === "auto",
  };
}
