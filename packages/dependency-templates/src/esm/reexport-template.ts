import { RuntimeGlobals, propertyAccess, propertyName } from "@bundler/module-graph";
import { type HarmonyExportImportedSpecifierDependency as Reexport, starExports } from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";
import { DependencyTemplate } from "../core/dependency-templates";
import { InitFragment } from "../core/init-fragment";
import type { TemplateContext } from "../core/template-context";
import { addExport } from "./export-getters";
import { evaluateTarget, referToTarget } from "./module-imports";

export class HarmonyExportImportedSpecifierTemplate extends DependencyTemplate {
  override apply(dependency: Reexport, _source: ReplaceSource, context: TemplateContext): void {
    const { moduleGraph, concatenationScope: scope } = context;
    if (context.module.buildMeta.strictHarmonyModule && dependency.isUnresolvable(moduleGraph)) {
      const message = JSON.stringify(`The export "${dependency.name}" is ambiguous or circular`);
      const refusal = `throw new SyntaxError(${message});\n`;
      context.initFragments.push(new InitFragment(refusal, InitFragment.STAGE_HARMONY_EXPORTS, 3));
    }
    if (!evaluateTarget(dependency, context)) return;
    const { known, possible, everything } = dependency.getUsedReexports(moduleGraph, context.runtime);
    for (const name of scope ? [] : known) {
      const ids = dependency.name === null ? [name] : dependency.getIds(moduleGraph);
      addExport(context, name, referToTarget(dependency, { ids, asiSafe: true }, context));
    }
    if ((!everything && possible.length === 0) || scope?.leavesStarExports) return;

    const target = referToTarget(dependency, { moduleExportsAccess: true }, context);
    const inCycle = moduleGraph.getCycleStart(context.module) !== Infinity;
    const code = inCycle
      ? followExports(target, context)
      : everything
        ? copyAllExports(target, context)
        : possible.map((name) => copyExportIfPresent(target, name, context)).join("");
    context.runtimeRequirements.add(RuntimeGlobals.exports).add(RuntimeGlobals.definePropertyGetters);
    const waits = moduleGraph.isAsync(context.module);
    const stage = waits ? InitFragment.STAGE_ASYNC_HARMONY_IMPORTS : InitFragment.STAGE_HARMONY_IMPORTS;
    context.initFragments.push(new InitFragment(code, stage, dependency.sourceOrder));
  }
}

function skippedNames({ module, moduleGraph }: TemplateContext): string[] {
  return ["default", ...starExports(moduleGraph, module).ambiguous.keys()];
}

function followExports(target: string, context: TemplateContext): string {
  context.runtimeRequirements.add(RuntimeGlobals.followExports);
  const skipped = JSON.stringify(skippedNames(context));
  return `${RuntimeGlobals.followExports}(${context.module.exportsArgument}, ${target}, ${skipped});\n`;
}

/** Names that the module has already are left alone by the runtime's `d`. */
function copyAllExports(target: string, context: TemplateContext): string {
  const { module, runtimeTemplate } = context;
  const key = "__webpack_key__";
  const getters = "__webpack_reexports__";
  const test = skippedNames(context)
    .map((name) => `${key} !== ${JSON.stringify(name)}`)
    .join(" && ");
  const getter = runtimeTemplate.supportsConst()
    ? runtimeTemplate.returningFunction(`${target}[${key}]`)
    : `function(${key}) { return ${target}[${key}]; }.bind(0, ${key})`;
  return (
    `var ${getters} = {};\n` +
    `for (${runtimeTemplate.renderConst()} ${key} in ${target}) if (${test}) ${getters}[${key}] = ${getter};\n` +
    `${RuntimeGlobals.definePropertyGetters}(${module.exportsArgument}, ${getters});\n`
  );
}

function copyExportIfPresent(target: string, name: string, context: TemplateContext): string {
  const { module, moduleGraph, runtime, runtimeTemplate, runtimeRequirements } = context;
  runtimeRequirements.add(RuntimeGlobals.hasOwnProperty);
  const usedName = moduleGraph.getExportsInfo(module).getUsedName(name, runtime) || name;
  const getter = `${propertyName(usedName)}: ${runtimeTemplate.returningFunction(target + propertyAccess([name]))}`;
  const present = `${RuntimeGlobals.hasOwnProperty}(${target}, ${JSON.stringify(name)})`;
  return `if (${present}) ${RuntimeGlobals.definePropertyGetters}(${module.exportsArgument}, { ${getter} });\n`;
}
