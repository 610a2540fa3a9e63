import { DependencyTemplate, InitFragment, type TemplateContext } from "@bundler/dependency-templates";
import { type ExportsInfo, propertyAccess, type RuntimeSpec, UsageState } from "@bundler/module-graph";
import type {
  ExportsInfoDependency,
  SetupCodeDependency,
  ProvidedDependency,
  WebpackIsIncludedDependency,
} from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";

export class SetupCodeTemplate extends DependencyTemplate {
  override apply(
    { statements, level }: SetupCodeDependency,
    _source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const fragments = level === "chunk" ? context.chunkInitFragments : context.initFragments;
    for (const code of statements)
      fragments.push(new InitFragment(`${code}\n`, InitFragment.STAGE_CONSTANTS, 0, code));
  }
}

export class ProvidedTemplate extends DependencyTemplate {
  override apply(dependency: ProvidedDependency, source: ReplaceSource, context: TemplateContext): void {
    const { moduleGraph, chunkGraph, runtimeTemplate, runtimeRequirements, concatenationScope } = context;
    const { request, identifier, ids, uses } = dependency;
    const module = moduleGraph.getModule(dependency);
    const exports = runtimeTemplate.moduleExports({ module, chunkGraph, request, runtimeRequirements });
    const path = (module && moduleGraph.getExportsInfo(module).getUsedName(ids, context.runtime)) || ids;
    const name = concatenationScope?.declareName(identifier) ?? identifier;
    const code = `/* provided dependency */ var ${name} = ${exports}${propertyAccess(path)};\n`;
    context.initFragments.push(new InitFragment(code, InitFragment.STAGE_PROVIDES, 1));
    for (const [start, end, prefix] of uses) source.replace(start, end - 1, prefix + name);
  }
}

export class IsIncludedTemplate extends DependencyTemplate {
  override apply(
    dependency: WebpackIsIncludedDependency,
    source: ReplaceSource,
    context: TemplateContext,
  ): void {
    const module = context.moduleGraph.getModule(dependency);
    const included = module !== null && context.chunkGraph.isModuleInAnyChunk(module);
    source.replace(dependency.range[0], dependency.range[1] - 1, String(included));
  }
}

export class ExportsInfoTemplate extends DependencyTemplate {
  override apply(dependency: ExportsInfoDependency, source: ReplaceSource, context: TemplateContext): void {
    const { range, exportName, property } = dependency;
    const value = describe(
      context.moduleGraph.getExportsInfo(context.module),
      exportName,
      property,
      context.runtime,
    );
    source.replace(range[0], range[1] - 1, JSON.stringify(value) ?? "undefined");
  }
}

const USE_INFO = {
  [UsageState.Unused]: false,
  [UsageState.OnlyPropertiesUsed]: true,
  [UsageState.NoInfo]: undefined,
  [UsageState.Unknown]: null,
  [UsageState.Used]: true,
};

function describe(exports: ExportsInfo, path: string[], property: string, runtime: RuntimeSpec): unknown {
  if (path.length === 0) {
    if (property !== "usedExports") return undefined;
    const used = exports.getUsedExports(runtime);
    return typeof used === "object" && used !== null ? [...used].sort() : used;
  }
  switch (property) {
    case "used":
      return exports.getUsed(path, runtime) !== UsageState.Unused;
    case "useInfo":
      return USE_INFO[exports.getUsed(path, runtime)];
    case "provideInfo":
      return exports.isExportProvided(path);
    case "canMangle":
      return (exports.getReadOnlyExportInfoRecursive(path) ?? exports.otherExportsInfo).canMangle;
    default:
      return undefined;
  }
}
