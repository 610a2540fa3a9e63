import type { AsyncDependenciesBlock, BuildInfo, BuildMeta, Dependency, Module } from "@bundler/module-graph";

/** All that parsing adds to a module. */
export interface ModuleFacts {
  dependencies: Dependency[];
  blocks: AsyncDependenciesBlock[];
  presentationalDependencies: Dependency[] | undefined;
  codeGenerationDependencies: Dependency[] | undefined;
  buildInfo: BuildInfo;
  buildMeta: BuildMeta;
  warnings: Error[] | undefined;
  errors: Error[] | undefined;
}

/** Adds to what the loaders and plugins have put there. */
export function adoptFacts(module: Module, facts: ModuleFacts): void {
  const { valueDependencies } = module.buildInfo;
  module.dependencies = joined(module.dependencies, facts.dependencies) ?? [];
  module.blocks = joined(module.blocks, facts.blocks) ?? [];
  module.presentationalDependencies = joined(
    module.presentationalDependencies,
    facts.presentationalDependencies,
  );
  module.codeGenerationDependencies = joined(
    module.codeGenerationDependencies,
    facts.codeGenerationDependencies,
  );
  Object.assign(module.buildMeta, facts.buildMeta);
  Object.assign(module.buildInfo, facts.buildInfo);
  if (valueDependencies && facts.buildInfo.valueDependencies)
    module.buildInfo.valueDependencies = new Map([
      ...valueDependencies,
      ...facts.buildInfo.valueDependencies,
    ]);
  facts.presentationalDependencies?.forEach((dependency) => (dependency.parentBlock = module));
  facts.warnings?.forEach((warning) => module.addWarning(warning));
  facts.errors?.forEach((error) => module.addError(error));
}

function joined<T>(own: T[] | undefined, parsed: T[] | undefined): T[] | undefined {
  return own?.length ? own.concat(parsed ?? []) : parsed;
}
