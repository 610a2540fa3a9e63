import { Diagnostic } from "@bundler/diagnostics";
import type { DependenciesBlock, Dependency, Module } from "@bundler/module-graph";
import { ReplaceSource, type Source } from "webpack-sources";
import { type Fragment, InitFragment } from "./init-fragment";
import type { GenerateContext, TemplateContext } from "./template-context";

/** Generates a module's code: its source with the edits and the init fragments of all its dependencies. */
export function applyTemplates(module: Module, original: Source, generateContext: GenerateContext): Source {
  const source = new ReplaceSource(original);
  const context = new ModuleTemplateContext(module, generateContext);
  applyEach(module.dependencies, source, context);
  if (module.presentationalDependencies) applyEach(module.presentationalDependencies, source, context);
  for (const block of module.blocks) applyBlock(block, source, context);
  if (context.closings) for (const [offset, code] of context.closings) source.insert(offset, code);
  context.concatenationScope?.renameBindings(source);
  return InitFragment.addToSource(source, context.initFragments, generateContext);
}

function applyBlock(block: DependenciesBlock, source: ReplaceSource, context: TemplateContext): void {
  applyEach(block.dependencies, source, context);
  for (const inner of block.blocks) applyBlock(inner, source, context);
}

function applyEach(
  dependencies: readonly Dependency[],
  source: ReplaceSource,
  context: TemplateContext,
): void {
  for (const dependency of dependencies) {
    const template = context.dependencyTemplates.get(dependency.constructor);
    if (!template) {
      throw new Diagnostic(`No template is registered for the dependency ${dependency.constructor.name}.`, {
        code: "missing-template",
        hint: "The plugin that adds it must call compilation.dependencyTemplates.set(Class, template).",
      });
    }
    template.apply(dependency, source, context);
  }
}

class ModuleTemplateContext implements TemplateContext {
  dependencyTemplates;
  runtimeTemplate;
  moduleGraph;
  chunkGraph;
  runtimeRequirements;
  runtime;
  concatenationScope;
  codeGenerationResults;
  getData;
  initFragments: Fragment[] = [];
  closings: TemplateContext["closings"] = undefined;
  imports: TemplateContext["imports"] = undefined;
  exports: TemplateContext["exports"] = undefined;

  constructor(
    public module: Module,
    context: GenerateContext,
  ) {
    this.dependencyTemplates = context.dependencyTemplates;
    this.runtimeTemplate = context.runtimeTemplate;
    this.moduleGraph = context.moduleGraph;
    this.chunkGraph = context.chunkGraph;
    this.runtimeRequirements = context.runtimeRequirements;
    this.runtime = context.runtime;
    this.concatenationScope = context.concatenationScope;
    this.codeGenerationResults = context.codeGenerationResults;
    this.getData = context.getData;
  }

  get chunkInitFragments(): Fragment[] {
    const data = this.getData?.();
    if (!data) return [];
    if (!data.has("chunkInitFragments")) data.set("chunkInitFragments", []);
    return data.get("chunkInitFragments") as Fragment[];
  }
}
