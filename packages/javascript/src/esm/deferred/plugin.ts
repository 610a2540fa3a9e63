import type { Compilation, NormalModuleFactory } from "@bundler/compiler";
import { perFolder } from "@bundler/hooks";
import { type Module, type ModuleDependency, RuntimeGlobals } from "@bundler/module-graph";
import { DeferredModule, DeferredTargetDependency } from "./deferred-module";
import { DeferredNamespaceRuntimeModule } from "./runtime";

const NAME = "DeferredImports";

/** Answers each deferred import with a module that stands between the importer and what it asks for. */
export function enableDeferredImports(compilation: Compilation, factory: NormalModuleFactory): void {
  compilation.dependencyFactories.set(DeferredTargetDependency, factory);
  // Output that is an ES module leaves its externals to the engine, phase and all.
  const stage = compilation.outputOptions.module ? 10 : -10;
  factory.hooks.factorize.tap(perFolder(NAME, stage), ({ request, context, contextInfo, dependencies }) => {
    const { attributes: all, parentBlock } = dependencies[0] as ModuleDependency;
    if (all?._phase !== "defer") return undefined;
    const { _phase, ...attributes } = all;
    const strict =
      (parentBlock?.getRootBlock() as Module | undefined)?.buildMeta.strictHarmonyModule === true;
    const { issuer, issuerLayer = null } = contextInfo;
    return new DeferredModule({ request, attributes, issuer, strict }, context, issuerLayer);
  });
  compilation.hooks.runtimeRequirementInTree
    .for(RuntimeGlobals.makeDeferredNamespaceObject)
    .tap(NAME, (chunk, requirements) => {
      requirements.add(RuntimeGlobals.moduleCache).add(RuntimeGlobals.moduleLoaded);
      compilation.addRuntimeModule(chunk, new DeferredNamespaceRuntimeModule());
      return true;
    });
}
