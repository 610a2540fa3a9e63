import { isDeepStrictEqual } from "node:util";
import { decode, encode } from "@bundler/codec";
import type { NormalModule } from "@bundler/compiler";

/** All that building adds to a module. The rest comes from its factory, which runs in every build. */
export type BuildResult = ReturnType<typeof resultOf>;

/** The lists are copied, since plugins add to them later, and will do so again in the next build. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the type is derived from this
export function resultOf(module: NormalModule) {
  return {
    source: module._source,
    dependencies: [...module.dependencies],
    blocks: [...module.blocks],
    edits: module.presentationalDependencies?.slice(),
    codeGenerationDependencies: module.codeGenerationDependencies?.slice(),
    buildMeta: module.buildMeta,
    buildInfo: module.buildInfo,
    warnings: module.getWarnings()?.slice(),
    useSourceMap: module.useSourceMap,
    useSimpleSourceMap: module.useSimpleSourceMap,
    hot: module.hot,
  };
}

export function adoptResult(module: NormalModule, result: BuildResult): void {
  module._source = result.source;
  module.dependencies = result.dependencies;
  module.blocks = result.blocks;
  module.presentationalDependencies = result.edits;
  module.codeGenerationDependencies = result.codeGenerationDependencies;
  module.buildMeta = result.buildMeta;
  module.buildInfo = result.buildInfo;
  module.useSourceMap = result.useSourceMap;
  module.useSimpleSourceMap = result.useSimpleSourceMap;
  module.hot = result.hot;
  if (result.warnings) for (const warning of result.warnings) module.addWarning(warning);
  if (result.edits) for (const edit of result.edits) edit.parentBlock = module;
}

/** The names of the parts in which two results differ. */
export function differingParts(first: BuildResult, second: BuildResult): string[] {
  const [a, b] = [first, second].map((result) => decode<BuildResult>(encode(result)));
  return (Object.keys(a) as (keyof BuildResult)[]).filter((part) => !isDeepStrictEqual(a[part], b[part]));
}
