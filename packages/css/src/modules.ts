import {
  type Compilation,
  type CreateData,
  EmbeddedUrlDependency,
  type ResolveData,
} from "@bundler/compiler";
import { type CssMinifyOptions, minifyCss, optionsAfterLoaders } from "@bundler/minify";
import { CssModule } from "./css-module";
import { CssImportDependency } from "./dependencies";
import type { Source } from "webpack-sources";
import { CssGenerator, type CssGeneratorOptions } from "./generate/generator";
import type { CssParser } from "./parser";

export interface ModuleSettings {
  /** Gives the comment with the source map of a sheet that a script holds. */
  mapComment?(sheet: Source): string;
  isHot: boolean;
  /** How sheets that go into scripts are minified, if they are. */
  minify: CssMinifyOptions | undefined;
}

/** Lets a compilation follow what sheets ask for. */
export function addCssDependencies({ dependencyFactories, params }: Compilation): void {
  dependencyFactories.set(CssImportDependency, params.normalModuleFactory);
  dependencyFactories.set(EmbeddedUrlDependency, params.normalModuleFactory);
}

export function createCssModule(data: CreateData, { dependencies: [dependency] }: ResolveData): CssModule {
  if (dependency instanceof CssImportDependency) return new CssModule(data, dependency.setting);
  const exportType =
    (data.parser as CssParser).options.exportType ?? (data.generator as CssGenerator).options.exportType;
  return new CssModule(data, { exportType: exportType ?? "link", conditions: [] });
}

export function createCssGenerator(
  options: CssGeneratorOptions,
  compilation: Compilation,
  settings: ModuleSettings,
): CssGenerator {
  const embed = (sheet: Source, isPlain: boolean): string => {
    const text = sheet.source().toString();
    return settings.minify
      ? minifyCss(text, isPlain ? settings.minify : optionsAfterLoaders(settings.minify)).code
      : text + (settings.mapComment?.(sheet) ?? "");
  };
  const {
    moduleGraph,
    outputOptions,
    options: { context },
  } = compilation;
  return new CssGenerator(options, {
    context,
    uniqueName: outputOptions.uniqueName,
    moduleGraph,
    isHot: settings.isHot,
    embed,
  });
}
