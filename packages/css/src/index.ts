import { chunkHasCss, cssFilenameTemplate } from "./output/files";
import { cssHooksOf } from "./output/hooks";

export { CssModule } from "./css-module";
export { CssGenerator } from "./generate/generator";
export { minifyCss, minifyCssAssets, type CssMinifyOptions as MinifyOptions } from "@bundler/minify";
export { addCssDependencies, createCssGenerator, createCssModule, type ModuleSettings } from "./modules";
export { addCssOutput, type OutputSettings } from "./output";
export { CssLoadingRuntimeModule } from "./output/loading";
export { CssParser } from "./parser";
export type { ScanOptions, SheetFacts } from "./syntax/facts";
export { scanSheet } from "./syntax/scan";

/** What plugins reach the output of style sheets through. */
export const CssModulesPlugin = {
  getCompilationHooks: cssHooksOf,
  getChunkFilenameTemplate: cssFilenameTemplate,
  chunkHasCss,
};
