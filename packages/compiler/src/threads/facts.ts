import type { AsyncDependenciesBlock, BuildInfo, BuildMeta, Dependency, Module } from "@bundler/module-graph";

/** All that reading and parsing a file adds to its module. */
export interface ModuleFacts {
  text: string;
  dependencies: Dependency[];
  blocks: AsyncDependenciesBlock[];
  presentationalDependencies: Dependency[] | undefined;
  codeGenerationDependencies: Dependency[] | undefined;
  buildInfo: BuildInfo;
  buildMeta: BuildMeta;
  warnings: Error[] | undefined;
  errors: Error[] | undefined;
}

export function factsOf(module: Module, text: string): ModuleFacts {
  const {
    dependencies,
    blocks,
    presentationalDependencies,
    codeGenerationDependencies,
    buildInfo,
    buildMeta,
  } = module;
  const [warnings, errors] = [module.getWarnings(), module.getErrors()];
  return {
    text,
    dependencies,
    blocks,
    presentationalDependencies,
    codeGenerationDependencies,
    buildInfo,
    buildMeta,
    warnings,
    errors,
  };
}

export function adoptFacts(module: Module, facts: ModuleFacts): void {
  module.dependencies = facts.dependencies;
  module.blocks = facts.blocks;
  module.presentationalDependencies = facts.presentationalDependencies;
  module.codeGenerationDependencies = facts.codeGenerationDependencies;
  module.buildMeta = facts.buildMeta;
  Object.assign(module.buildInfo, facts.buildInfo);
  facts.presentationalDependencies?.forEach((dependency) => (dependency.parentBlock = module));
  facts.warnings?.forEach((warning) => module.addWarning(warning));
  facts.errors?.forEach((error) => module.addError(error));
}
