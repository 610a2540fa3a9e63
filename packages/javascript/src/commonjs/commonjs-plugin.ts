import type { Compilation, Compiler, ModuleFactory } from "@bundler/compiler";
import type { JavascriptParserOptions } from "@bundler/config";
import {
  ChunkLoadTemplate,
  CommonJsExportRequireTemplate,
  CommonJsExportsTemplate,
  CommonJsRequireTemplate,
  CommonJsSelfReferenceTemplate,
  ContextTemplate,
  DependencyTemplate,
  ModuleIdTemplate,
  PreludeTemplate,
  TopLevelThisTemplate,
} from "@bundler/dependency-templates";
import type { Module } from "@bundler/module-graph";
import {
  ChunkLoadDependency,
  CommonJsExportRequireDependency,
  CommonJsExportsDependency,
  CommonJsRequireDependency,
  CommonJsSelfReferenceDependency,
  ContextDependency,
  ContextElementDependency,
  type JavascriptParser,
  PreludeDependency,
  RequireEnsureItemDependency,
  RequireIncludeDependency,
  RequireResolveDependency,
  TopLevelThisDependency,
} from "@bundler/parser";
import { onJavascriptParser } from "../modules/parsers";
import { createRequireSettings, requestSettings } from "./settings";

const NAME = "CommonJsPlugin";

/** Answers a module's references to its own exports. */
const SELF_FACTORY: ModuleFactory = {
  create: ({ dependencies }, callback) =>
    callback(null, { module: dependencies[0].parentBlock?.getRootBlock() as Module }),
};

/** `require` with all its members, `module` and `exports`, and the contexts that stand for sets of files. */
export class CommonJsPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory, contextModuleFactory }) => {
      const { dependencyFactories, dependencyTemplates } = compilation;
      for (const [dependencyClass, template, factory] of [
        [CommonJsRequireDependency, new CommonJsRequireTemplate(), normalModuleFactory],
        [CommonJsExportRequireDependency, new CommonJsExportRequireTemplate(), normalModuleFactory],
        [RequireResolveDependency, new ModuleIdTemplate(), normalModuleFactory],
        [RequireEnsureItemDependency, new DependencyTemplate(), normalModuleFactory],
        [RequireIncludeDependency, new DependencyTemplate(), normalModuleFactory],
        [ContextElementDependency, new DependencyTemplate(), normalModuleFactory],
        [ContextDependency, new ContextTemplate(), contextModuleFactory],
        [CommonJsSelfReferenceDependency, new CommonJsSelfReferenceTemplate(), SELF_FACTORY],
        [CommonJsExportsDependency, new CommonJsExportsTemplate()],
        [TopLevelThisDependency, new TopLevelThisTemplate()],
        [ChunkLoadDependency, new ChunkLoadTemplate()],
        [PreludeDependency, new PreludeTemplate()],
      ] as const) {
        dependencyTemplates.set(dependencyClass, template);
        if (factory) dependencyFactories.set(dependencyClass, factory);
      }
      onJavascriptParser(normalModuleFactory, NAME, (parser, options) =>
        useCommonJs(parser, options, compilation),
      );
    });
  }
}

function useCommonJs(
  parser: JavascriptParser,
  options: JavascriptParserOptions,
  compilation: Compilation,
): void {
  const settings = requestSettings(options, compilation);
  if (settings.tracksUses) parser.use("follow-uses", { strictThis: settings.strictThis });
  if (parser.sourceType !== "script") {
    const { importMeta = true, importMetaContext = true } = options;
    const understands = (name: string, otherwise: boolean) =>
      importMeta !== false && ((typeof importMeta === "object" ? importMeta[name] : undefined) ?? otherwise);
    if (understands("webpackContext", importMetaContext)) parser.use("webpack-context");
    if (understands("glob", true)) parser.use("glob");
    if (options.createRequire)
      parser.use("create-require", createRequireSettings(options.createRequire, settings));
  }
  // An ES module by Node's rules has no `require`.
  if (parser.sourceType === "module") return;
  if (options.commonjs !== false)
    parser.use("require", settings).use("commonjs-exports", settings).use("module-object");
  if (options.requireContext !== false) parser.use("require-context");
  if (options.requireEnsure !== false) parser.use("require-ensure");
  if (options.requireInclude !== false) parser.use("require-include", { warns: !options.requireInclude });
}
