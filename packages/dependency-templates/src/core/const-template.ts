import type { ConstDependency } from "@bundler/module-graph";
import type { ReplaceSource } from "webpack-sources";
import { DependencyTemplate } from "./dependency-templates";
import type { TemplateContext } from "./template-context";

/** Replaces a range with fixed text, or inserts the text at an offset. */
export class ConstDependencyTemplate extends DependencyTemplate {
  override apply(dependency: ConstDependency, source: ReplaceSource, context: TemplateContext): void {
    const { expression, runtimeRequirements } = dependency;
    const range = dependency.range as number | [number, number];
    if (runtimeRequirements) for (const name of runtimeRequirements) context.runtimeRequirements.add(name);
    if (typeof range === "number") source.insert(range, expression);
    else source.replace(range[0], range[1] - 1, expression);
  }
}
