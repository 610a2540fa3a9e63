import { Generator } from "@bundler/compiler";
import { applyTemplates, type GenerateContext } from "@bundler/dependency-templates";
import { JAVASCRIPT_TYPES, type Module } from "@bundler/module-graph";
import { RawSource, type Source } from "webpack-sources";

const NO_SOURCE = 'throw new Error("This module has no source");';

/** Generates a JavaScript module: its own source, with the edits that its dependencies ask for. */
export class JavascriptGenerator extends Generator {
  override getTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override getSize(module: Module): number {
    return module.originalSource()?.size() ?? NO_SOURCE.length;
  }

  override getConcatenationBailoutReason({ buildMeta, buildInfo }: Module): string | undefined {
    if (buildMeta.exportsType !== "namespace") return "Module is not an ECMAScript module";
    return buildInfo.moduleConcatenationBailout && `Module uses ${buildInfo.moduleConcatenationBailout}`;
  }

  override generate(module: Module, context: GenerateContext): Source {
    const source = module.originalSource();
    if (!source) return new RawSource(NO_SOURCE);
    const edited = applyTemplates(module, source, context);
    if (module.useSourceMap || module.useSimpleSourceMap || context.concatenationScope) return edited;
    // Only a map needs the edits. As bytes, the code is ready to hash and write, and the collector never moves it.
    return new RawSource(Buffer.from(edited.source()), true);
  }
}
