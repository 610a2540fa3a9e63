import { RuntimeGlobals, UsageState } from "@bundler/module-graph";
import {
  DEFAULT_BINDING,
  type HarmonyCompatibilityDependency,
  type HarmonyExportExpressionDependency,
  type HarmonyExportSpecifierDependency,
} from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { ConcatenationScope } from "../core/concatenation-scope";
import { DependencyTemplate } from "../core/dependency-templates";
import { InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";
import { turnAwaitsIntoYields, usesGenerator, wrapAsyncModule } from "./async-module";
import { addExport, sealNamespace } from "./export-getters";

export class HarmonyCompatibilityTemplate extends DependencyTemplate {
  override apply(
    { cuts, prelude, awaitRanges }: HarmonyCompatibilityDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const { module, moduleGraph, initFragments, runtimeRequirements } = context;
    for (let i = 0; i < cuts.length; i += 3) source.replace(cuts[i], cuts[i + 1] - 1, cuts[i + 2] ? ";" : "");
    if (prelude) initFragments.push(new InitFragment(prelude, InitFragment.STAGE_CONSTANTS, 0));
    if (context.concatenationScope) return;

    if (
      moduleGraph.getReadOnlyExportInfo(module, "__esModule").getUsed(context.runtime) !== UsageState.Unused
    ) {
      const { exportsArgument } = module;
      const flag = context.runtimeTemplate.defineEsModuleFlagStatement({
        exportsArgument,
        runtimeRequirements,
      });
      initFragments.push(
        new InitFragment(flag, InitFragment.STAGE_HARMONY_EXPORTS, 0, "harmony compatibility"),
      );
      const seal = sealNamespace(exportsArgument, module, context);
      if (seal) initFragments.push(new InitFragment(seal, InitFragment.STAGE_HARMONY_EXPORTS, 2));
    }
    if (moduleGraph.isAsync(module)) wrapAsyncModule(context);
    if (awaitRanges && usesGenerator(module, context.runtimeTemplate))
      turnAwaitsIntoYields(awaitRanges, source, context);
  }
}

export class HarmonyExportSpecifierTemplate extends DependencyTemplate {
  override apply(
    { id, name }: HarmonyExportSpecifierDependency,
    _: ReplaceSource,
    context: TemplateContext,
  ): void {
    if (!context.concatenationScope) addExport(context, name, id);
  }
}

export class HarmonyExportExpressionTemplate extends DependencyTemplate {
  override apply(
    dependency: HarmonyExportExpressionDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const { concatenationScope: scope, moduleGraph, module, runtime, runtimeTemplate } = context;
    const { form, keywordEnd, valueEnd, rangeStatement } = dependency;
    const replaceKeywords = (code: string) => source.replace(rangeStatement[0], keywordEnd - 1, code);
    const variable = scope?.finalName(DEFAULT_BINDING) ?? ConcatenationScope.DEFAULT_EXPORT;
    if (!scope) addExport(context, "default", form.kind === "named" ? form.id : variable);
    if (form.kind === "named") return replaceKeywords("");

    const used = moduleGraph.getReadOnlyExportInfo(module, "default").getUsed(runtime) !== UsageState.Unused;
    const setsName = dependency.setsName && used;
    if (form.kind === "function") {
      replaceKeywords("");
      source.insert(form.nameOffset, ` ${variable}`);
      // Engines from before ES2015 refuse to rename a function.
      if (setsName && runtimeTemplate.supportsConst()) {
        const { setAnonymousDefaultName } = RuntimeGlobals;
        // A hoisted scope hides no global, and may need no runtime at all.
        if (!scope) context.runtimeRequirements.add(setAnonymousDefaultName);
        const statement = `${scope ? setNameCall(variable, "default") : `${setAnonymousDefaultName}(${variable})`};\n`;
        context.initFragments.push(new InitFragment(statement, InitFragment.STAGE_HARMONY_EXPORTS, 2));
      }
      return;
    }

    // An anonymous function takes the name of the property that it is the value of.
    const wraps = setsName && (form.kind === "class" || form.anonymousFunction);
    replaceKeywords(`${runtimeTemplate.renderConst()} ${variable} =${wraps ? ' { "default":' : ""}`);
    const closing = (wraps ? ' }["default"]' : "") + (valueEnd === rangeStatement[1] ? ";" : "");
    if (closing) (context.closings ??= []).push([valueEnd, closing]);
  }
}

/** A call that sets a function's `name`. */
export function setNameCall(variable: string, name: string): string {
  return `Object.defineProperty(${variable}, "name", { value: ${JSON.stringify(name)} })`;
}
