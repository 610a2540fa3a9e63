import type { Compiler } from "@bundler/compiler";
import { DependencyTemplate, type TemplateContext } from "@bundler/dependency-templates";
import { filterRuntime } from "@bundler/module-graph";
import { isNeededIn, PureExpressionDependency } from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { useFactSyntax } from "./fact-syntax";

const NAME = "InnerGraphPlugin";

/** `optimization.innerGraph`: an import that only unused exports need counts as unused. */
export class InnerGraphPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, ({ dependencyTemplates }, { normalModuleFactory }) => {
      dependencyTemplates.set(PureExpressionDependency, new PureExpressionTemplate());
      useFactSyntax(normalModuleFactory, NAME, "inner-graph");
    });
  }
}

/** Keeps an unneeded expression from running, since what it imports may be missing. A minifier then removes it. */
class PureExpressionTemplate extends DependencyTemplate {
  override apply(
    { range, usedByExports }: PureExpressionDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const { module, moduleGraph, chunkGraph, runtime, runtimeTemplate, runtimeRequirements } = context;
    const needed = filterRuntime(runtime, (one) => isNeededIn(one, usedByExports, module, moduleGraph));
    if (needed === true) return;
    if (needed === false) {
      source.insert(range[0], "(/* unused pure expression or super */ null && (");
      source.insert(range[1], "))");
      return;
    }
    const test = runtimeTemplate.runtimeConditionExpression({
      chunkGraph,
      runtime,
      runtimeCondition: needed,
      runtimeRequirements,
    });
    source.insert(range[0], `(${test} ? (`);
    source.insert(range[1], ") : null)");
  }
}
