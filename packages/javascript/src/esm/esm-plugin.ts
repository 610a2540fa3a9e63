import type { Compilation, Compiler, NormalModuleFactory } from "@bundler/compiler";
import {
  ConstDependencyTemplate,
  DependencyTemplate,
  HarmonyCompatibilityTemplate,
  HarmonyEvaluatedImportSpecifierTemplate,
  HarmonyExportExpressionTemplate,
  HarmonyExportImportedSpecifierTemplate,
  HarmonyExportSpecifierTemplate,
  HarmonyImportSpecifierTemplate,
  HarmonyImportTemplate,
} from "@bundler/dependency-templates";
import { ConstDependency, RuntimeGlobals } from "@bundler/module-graph";
import {
  HarmonyCompatibilityDependency,
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyExportExpressionDependency,
  HarmonyExportImportedSpecifierDependency,
  HarmonyExportSpecifierDependency,
  HarmonyImportSideEffectDependency,
  HarmonyImportSpecifierDependency,
  type JavascriptParser,
  StarExportsDependency,
} from "@bundler/parser";
import { type ParserOptions, esmSettings, importMetaSettings } from "./settings";

const NAME = "EsmPlugin";

/** ES modules: `import`, `export`, top-level `await` and `import.meta`. */
export class EsmPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      registerDependencies(compilation, normalModuleFactory);
      // Messages about imports name modules as the rest of the build does.
      compilation.moduleGraph.getMeta(compilation.moduleGraph).requestShortener =
        compilation.requestShortener;

      for (const type of ["javascript/auto", "javascript/esm"]) {
        normalModuleFactory.hooks.parser.for(type).tap(NAME, (anyParser, anyOptions) => {
          const parser = anyParser as JavascriptParser;
          const options = anyOptions as ParserOptions;
          if (options.harmony !== false) parser.use("esm", esmSettings(options));
          parser.use("import-meta", importMetaSettings(options, compilation));
        });
      }

      compilation.hooks.runtimeRequirementInTree
        .for(RuntimeGlobals.asyncModule)
        .tap(NAME, (chunk, requirements) => {
          const { AsyncModuleRuntimeModule } = require("./async-runtime") as typeof import("./async-runtime");
          requirements.add(RuntimeGlobals.requireScope);
          compilation.addRuntimeModule(chunk, new AsyncModuleRuntimeModule());
          return true;
        });
    });
  }
}

function registerDependencies(
  { dependencyFactories, dependencyTemplates }: Compilation,
  factory: NormalModuleFactory,
): void {
  for (const [dependencyClass, template] of [
    [HarmonyImportSideEffectDependency, new HarmonyImportTemplate()],
    [HarmonyImportSpecifierDependency, new HarmonyImportSpecifierTemplate()],
    [HarmonyEvaluatedImportSpecifierDependency, new HarmonyEvaluatedImportSpecifierTemplate()],
    [HarmonyExportImportedSpecifierDependency, new HarmonyExportImportedSpecifierTemplate()],
  ] as const) {
    dependencyFactories.set(dependencyClass, factory);
    dependencyTemplates.set(dependencyClass, template);
  }
  dependencyTemplates.set(ConstDependency, new ConstDependencyTemplate());
  dependencyTemplates.set(HarmonyCompatibilityDependency, new HarmonyCompatibilityTemplate());
  dependencyTemplates.set(HarmonyExportSpecifierDependency, new HarmonyExportSpecifierTemplate());
  dependencyTemplates.set(HarmonyExportExpressionDependency, new HarmonyExportExpressionTemplate());
  dependencyTemplates.set(StarExportsDependency, new DependencyTemplate());
}
