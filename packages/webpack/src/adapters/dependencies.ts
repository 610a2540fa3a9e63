// In webpack each dependency class holds its template as `Template`. Here the two are on different floors.
import { registerClass } from "@bundler/codec";
import * as templates from "@bundler/dependency-templates";
import type { Range } from "@bundler/diagnostics";
import * as graph from "@bundler/module-graph";
import * as parser from "@bundler/parser";
import type { ReplaceSource } from "webpack-sources";

const { DependencyTemplate } = templates;

function withTemplate<C extends object, T>(Class: C, Template: T): C & { Template: T } {
  return Object.assign(Class, { Template });
}

class NullDependencyTemplate extends DependencyTemplate {
  override apply(
    _dependency: graph.Dependency,
    _source: ReplaceSource,
    _context: templates.TemplateContext,
  ): void {}
}

export const NullDependency = withTemplate(graph.NullDependency, NullDependencyTemplate);
export type NullDependency = graph.NullDependency;

export const ModuleDependency = withTemplate(graph.ModuleDependency, DependencyTemplate);
export type ModuleDependency = graph.ModuleDependency;

export const ConstDependency = withTemplate(graph.ConstDependency, templates.ConstDependencyTemplate);
export type ConstDependency = graph.ConstDependency;

export const HarmonyImportDependency = withTemplate(
  parser.HarmonyImportDependency,
  templates.HarmonyImportTemplate,
);
export type HarmonyImportDependency = parser.HarmonyImportDependency;

export const HarmonyImportSideEffectDependency = withTemplate(
  parser.HarmonyImportSideEffectDependency,
  templates.HarmonyImportTemplate,
);
export type HarmonyImportSideEffectDependency = parser.HarmonyImportSideEffectDependency;

export const HarmonyImportSpecifierDependency = withTemplate(
  parser.HarmonyImportSpecifierDependency,
  templates.HarmonyImportSpecifierTemplate,
);
export type HarmonyImportSpecifierDependency = parser.HarmonyImportSpecifierDependency;

export const HarmonyExportImportedSpecifierDependency = withTemplate(
  parser.HarmonyExportImportedSpecifierDependency,
  templates.HarmonyExportImportedSpecifierTemplate,
);
export type HarmonyExportImportedSpecifierDependency = parser.HarmonyExportImportedSpecifierDependency;

export const HarmonyExportSpecifierDependency = withTemplate(
  parser.HarmonyExportSpecifierDependency,
  templates.HarmonyExportSpecifierTemplate,
);
export type HarmonyExportSpecifierDependency = parser.HarmonyExportSpecifierDependency;

export const HarmonyExportExpressionDependency = withTemplate(
  parser.HarmonyExportExpressionDependency,
  templates.HarmonyExportExpressionTemplate,
);
export type HarmonyExportExpressionDependency = parser.HarmonyExportExpressionDependency;

/** Asks for pieces of the runtime, and edits nothing. */
export class RuntimeRequirementsDependency extends graph.ConstDependency {
  static readonly Template = templates.ConstDependencyTemplate;

  constructor(runtimeRequirements: string[]) {
    super("", 0, runtimeRequirements);
  }
}

registerClass(RuntimeRequirementsDependency, "RuntimeRequirementsDependency");

/** A template that replaces a dependency's range with code for its target. */
function replacingWith(method: "moduleId" | "moduleExports"): typeof DependencyTemplate {
  return class extends DependencyTemplate {
    override apply(
      dependency: graph.ModuleDependency,
      source: ReplaceSource,
      context: templates.TemplateContext,
    ): void {
      if (!dependency.range) return;
      const [start, end]: Range = dependency.range;
      const { request, weak } = dependency;
      const { moduleGraph, chunkGraph, runtimeRequirements, runtimeTemplate } = context;
      const target = {
        module: moduleGraph.getModule(dependency),
        chunkGraph,
        request,
        weak,
        runtimeRequirements,
      };
      source.replace(start, end - 1, runtimeTemplate[method](target));
    }
  };
}

export const ModuleDependencyTemplateAsId = replacingWith("moduleId");
export const ModuleDependencyTemplateAsRequireId = replacingWith("moduleExports");
