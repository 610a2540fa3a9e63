import type { Compilation, Compiler } from "@bundler/compiler";
import type { JavascriptParserOptions } from "@bundler/config";
import {
  ExportsInfoDependency,
  type JavascriptParser,
  type NodeGlobalSettings,
  SetupCodeDependency,
  type PrologueSettings,
  type RuntimeVariableSettings,
  WebpackIsIncludedDependency,
} from "@bundler/parser";
import { pathSourceOf } from "../esm/settings";
import { onJavascriptParser } from "../modules/parsers";
import { ExportsInfoTemplate, IsIncludedTemplate, SetupCodeTemplate } from "./templates";

const NAME = "ConstantsPlugin";

/** What is known at build time: dead branches, "use strict", the `__webpack_*__` variables and Node's globals. */
export class ConstantsPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      const { dependencyFactories, dependencyTemplates } = compilation;
      dependencyTemplates.set(SetupCodeDependency, new SetupCodeTemplate());
      dependencyTemplates.set(ExportsInfoDependency, new ExportsInfoTemplate());
      dependencyTemplates.set(WebpackIsIncludedDependency, new IsIncludedTemplate());
      // A module that doesn't exist is simply not included.
      dependencyFactories.set(WebpackIsIncludedDependency, {
        create: (data, callback) =>
          normalModuleFactory.create(data, (_error, result) => callback(null, result)),
      });
      onJavascriptParser(normalModuleFactory, NAME, (parser, options) =>
        useConstants(parser, options, compilation),
      );
    });
  }
}

function useConstants(
  parser: JavascriptParser,
  options: JavascriptParserOptions,
  compilation: Compilation,
): void {
  const { module, importMetaName = "import.meta", environment } = compilation.outputOptions;
  const runtime: RuntimeVariableSettings = {
    importMeta: module ? importMetaName : undefined,
    builtinPrefix: environment.nodePrefixForCoreModules ? "node:" : "",
    mayRunInNode: compilation.compiler.platform.node !== false,
  };
  parser.use("prologue", { overrideStrict: options.overrideStrict } satisfies PrologueSettings);
  const severity = options.strictModeViolations ?? "warn";
  if (module && severity && parser.sourceType !== "module") parser.use("strict-violations", { severity });
  parser.use("dead-branches");
  parser.use("reserved-names");
  parser.use("runtime-variables", runtime);

  const { node } = compilation.options;
  if (node === false || options.node === false) return;
  const globals: NodeGlobalSettings = {
    ...runtime,
    ...node,
    ...options.node,
    context: compilation.compiler.context,
    hasGlobalThis: Boolean(environment.globalThis),
    pathSource: pathSourceOf(compilation),
  };
  // An ES module by Node's rules has no such variables.
  if (parser.sourceType === "module") globals.__dirname = globals.__filename = false;
  parser.use("node-globals", globals);
}
