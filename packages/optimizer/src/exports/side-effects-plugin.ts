import type { Compiler } from "@bundler/compiler";
import { incremental, perFolder } from "@bundler/hooks";
import { formatLocation } from "@bundler/diagnostics";
import type { Module, ModuleGraph } from "@bundler/module-graph";
import type { SideEffect } from "@bundler/parser";
import { droppedStyleWarnings } from "./dropped-styles";
import { useFactSyntax } from "./fact-syntax";
import { hasFlaggedSideEffects } from "./side-effects-flag";
import { skipReexports } from "./skip-reexports";

const NAME = "SideEffectsFlagPlugin";

/** What the module factory has learnt of a file from its package and from the rules. */
interface ModuleOrigin {
  resourceResolveData?: {
    descriptionFileData?: { sideEffects?: unknown };
    descriptionFilePath?: string;
    relativePath?: string;
  };
  settings?: { sideEffects?: boolean };
}

/** `optimization.sideEffects`: leaves out modules whose exports are unused and whose evaluation cannot be observed. */
export class SideEffectsFlagPlugin {
  /** Without `analyseSource`, only packages' flags and the rules tell which those are. */
  constructor(readonly analyseSource = true) {}

  static moduleHasSideEffects(relativePath: string, flag: unknown): boolean {
    return hasFlaggedSideEffects(relativePath, flag) ?? true;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      const { moduleGraph } = compilation;
      normalModuleFactory.hooks.module.tap(perFolder(NAME), (module, origin) => {
        applyFlag(module, origin as ModuleOrigin);
        return module;
      });
      if (this.analyseSource) useFactSyntax(normalModuleFactory, NAME, "side-effects");

      compilation.hooks.optimizeDependencies.tap(incremental(NAME, -10), () => {
        const { modules, modulesToLink, rebuild } = compilation;
        if (!skipReexports(modules, moduleGraph, modulesToLink)) rebuild?.requireFullLink();
        for (const module of modulesToLink) recordReason(module, moduleGraph);
      });
      compilation.hooks.afterOptimizeDependencies.tap(incremental(NAME), (modules) => {
        for (const warning of droppedStyleWarnings(modules, moduleGraph)) compilation.warnings.push(warning);
      });
    });
  }
}

function applyFlag(module: Module, { resourceResolveData, settings }: ModuleOrigin): void {
  if (typeof settings?.sideEffects === "boolean") {
    module.factoryMeta = { ...module.factoryMeta, sideEffectFree: !settings.sideEffects };
    return;
  }
  const { descriptionFileData, descriptionFilePath, relativePath } = resourceResolveData ?? {};
  // For a file that is in no package, the resolver names the importer's.
  const flagged =
    relativePath && !/^(?:\.\/)?\.\.\//.test(relativePath)
      ? hasFlaggedSideEffects(relativePath, descriptionFileData?.sideEffects)
      : undefined;
  if (flagged === undefined) return;
  module.factoryMeta = {
    ...module.factoryMeta,
    sideEffectFree: !flagged,
    sideEffectsFlagIn: descriptionFilePath,
  };
}

function recordReason(module: Module, moduleGraph: ModuleGraph): void {
  const { sideEffectFree, sideEffectsFlagIn } = module.factoryMeta ?? {};
  const effect = module.buildInfo?.sideEffect as SideEffect | undefined;
  if (sideEffectFree !== undefined) {
    moduleGraph.addReason(module, {
      code: "side-effects-flag",
      sideEffects: !sideEffectFree,
      manifest: sideEffectsFlagIn,
    });
  } else if (effect) {
    moduleGraph.addReason(module, { code: "side-effect", ...effect });
    moduleGraph.getOptimizationBailout(module).push(() => {
      return `Statement (${effect.type}) with side effects in source code at ${formatLocation(module.locate(effect.range))}`;
    });
  }
}
