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
  usesGenerator,
} from "@bundler/dependency-templates";
import { Diagnostic } from "@bundler/diagnostics";
import { repeatable } from "@bundler/hooks";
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

      let defers = false;
      const allowDeferring = (): void => {
        if (!defers)
          (require("./deferred/plugin") as typeof import("./deferred/plugin")).enableDeferredImports(
            compilation,
            normalModuleFactory,
          );
        defers = true;
      };
      // Modules from the cache need this too, and no parser is made for those.
      if (compilation.options.experiments.deferImport) allowDeferring();

      for (const type of ["javascript/auto", "javascript/esm"]) {
        normalModuleFactory.hooks.parser.for(type).tap(NAME, (anyParser, anyOptions) => {
          const parser = anyParser as JavascriptParser;
          const options = anyOptions as ParserOptions;
          if ((options.esm ?? options.harmony) !== false) parser.use("esm", esmSettings(options));
          parser.use("defer", { enabled: options.deferImport === true });
          if (options.deferImport) allowDeferring();
          parser.use("import-meta", importMetaSettings(options, compilation));
        });
      }

      for (const [requirement, className] of [
        [RuntimeGlobals.asyncModule, "AsyncModuleRuntimeModule"],
        [RuntimeGlobals.asyncModuleGenerator, "AsyncGeneratorRuntimeModule"],
      ] as const) {
        compilation.hooks.runtimeRequirementInTree.for(requirement).tap(NAME, (chunk, requirements) => {
          const classes = require("./async-runtime") as typeof import("./async-runtime");
          requirements.add(RuntimeGlobals.requireScope);
          compilation.addRuntimeModule(chunk, new classes[className]());
          return true;
        });
      }
      if (!compilation.runtimeTemplate.supportsAsyncFunction())
        compilation.hooks.finishModules.tap(repeatable(NAME), () => warnOfAsyncSyntax(compilation));
    });
  }
}

function warnOfAsyncSyntax({ modules, runtimeTemplate, warnings }: Compilation): void {
  for (const module of modules) {
    if (!module.buildMeta?.async) continue;
    // A module that imports nothing and has no `await` is a plain promise, which generators can wait for.
    const isPromise =
      !module.buildInfo.esmSyntax && module.dependencies.every((use) => use.getResourceIdentifier() === null);
    if (isPromise ? runtimeTemplate.supportsGenerator() : usesGenerator(module, runtimeTemplate)) continue;
    warnings.push(
      new Diagnostic(
        "This module loads asynchronously, which needs async functions, and the target has none.",
        {
          code: "async-unsupported",
          hint: "Raise the target, or set output.environment.asyncFunction if it does have them.",
          module,
        },
      ),
    );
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
