// The parser and generator of assets, with webpack's constructors.
import { assetClasses } from "@bundler/assets";
import type { ModuleGraph } from "@bundler/module-graph";

type Condition = ConstructorParameters<typeof assetClasses.AssetParser>[1]["dataUrlCondition"];
type Options = ConstructorParameters<typeof assetClasses.AssetGenerator>[2];

export class AssetParser extends assetClasses.AssetParser {
  constructor(inline: boolean | Condition) {
    const isFixed = typeof inline === "boolean";
    super(isFixed ? (inline ? "url" : "file") : undefined, isFixed ? {} : { dataUrlCondition: inline });
  }
}

export class AssetGenerator extends assetClasses.AssetGenerator {
  constructor(
    moduleGraph: ModuleGraph,
    dataUrl?: Options["dataUrl"],
    filename?: Options["filename"],
    publicPath?: Options["publicPath"],
    outputPath?: Options["outputPath"],
    emit?: boolean,
  ) {
    super(moduleGraph, undefined, { dataUrl, filename, publicPath, outputPath, emit });
  }
}
