import { Parser, type NormalModule, type ParserState } from "@bundler/compiler";

export type AssetForm = "file" | "url" | "text" | "bytes";

export interface AssetContext {
  filename: string;
  module: NormalModule;
}

export interface AssetParserOptions {
  dataUrlCondition?: { maxSize?: number } | ((source: string | Buffer, context: AssetContext) => boolean);
}

const DEFAULT_MAX_SIZE = 8096;

export class AssetParser extends Parser {
  constructor(
    private readonly form: AssetForm | undefined,
    private readonly options: AssetParserOptions,
  ) {
    super();
  }

  override parse(source: string | Buffer, state: ParserState): ParserState {
    const { module } = state;
    module.buildInfo.strict = true;
    module.buildInfo.dataUrl = this.form ? this.form === "url" : this.isSmall(source, module);
    module.buildMeta.exportsType = "default";
    module.buildMeta.defaultObject = false;
    // `import "./robots.txt"` is written to get the file into the output.
    const makesFile = this.form ? this.form === "file" : !module.buildInfo.dataUrl;
    module.buildMeta.sideEffectFree = !makesFile || state.options.experiments.futureDefaults === true;
    return state;
  }

  private isSmall(source: string | Buffer, module: NormalModule): boolean {
    const condition = this.options.dataUrlCondition;
    if (typeof condition === "function")
      return Boolean(condition(source, { filename: module.getResource(), module }));
    return Buffer.byteLength(source) <= (condition?.maxSize ?? DEFAULT_MAX_SIZE);
  }
}
