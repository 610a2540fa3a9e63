import type { Compiler } from "@bundler/compiler";
import type { Module, ModuleGraph } from "@bundler/module-graph";
import {
  HarmonyEvaluatedImportSpecifierDependency,
  HarmonyImportSpecifierDependency,
  type HoistingNotes,
  ExportsInfoDependency,
  exportTable,
  resolveExport,
} from "@bundler/parser";

/** Writes short constants in place of the imports that read them, so that their modules may not be needed at all. */
export class InlineExportsPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("InlineExportsPlugin", (compilation) => {
      // Before usage is worked out, to which an inlined import adds nothing.
      compilation.hooks.optimizeDependencies.tap({ name: "InlineExportsPlugin", stage: -100 }, (modules) => {
        inlineConstants(modules, compilation.moduleGraph);
      });
    });
  }
}

function inlineConstants(modules: Iterable<Module>, moduleGraph: ModuleGraph): void {
  for (const importer of modules) {
    const { buildInfo } = importer;
    if (!buildInfo.esmSyntax || (buildInfo as HoistingNotes).writesImport) continue;
    // A module that uses `module.hot` may accept a new value.
    if (buildInfo.moduleConcatenationBailout) continue;
    for (const dependency of importer.dependencies) {
      if (!(dependency instanceof HarmonyImportSpecifierDependency)) continue;
      if (dependency instanceof HarmonyEvaluatedImportSpecifierDependency) continue;
      const target = moduleGraph.getResolvedModule(dependency);
      const end = target && exportTable(target) && resolveExport(moduleGraph, target, dependency.ids);
      const code = end?.local?.constant;
      if (!end || code === undefined) continue;
      if (asksAboutUsage(end.module)) continue;
      // In a cycle the import may be read before the constant is set, which must throw.
      if (moduleGraph.getCycleStart(end.module) !== Infinity) continue;
      dependency.setInlined(moduleGraph, { name: end.ids[0], code, memberCount: end.ids.length - 1 });
    }
  }
}

/** To `__webpack_exports_info__`, an inlined export would seem unused. */
function asksAboutUsage({ presentationalDependencies }: Module): boolean {
  return (
    presentationalDependencies?.some((dependency) => dependency instanceof ExportsInfoDependency) ?? false
  );
}
