import type { Chunk } from "@bundler/chunks";
import { Compilation, type Compiler } from "@bundler/compiler";
import { matchObject, type MatchOptions } from "@bundler/module-graph";
import { ConcatSource } from "webpack-sources";
import { checkOptions } from "./check-options";

const MATCHER = "string regexp function array";

type Banner = string | ((data: { hash?: string; chunk: Chunk; filename: string }) => string);

export interface BannerPluginOptions extends MatchOptions {
  /** It may hold the placeholders of a file name, such as `[name]`. */
  banner: Banner;
  entryOnly?: boolean;
  footer?: boolean;
  /** The banner is code, and is not wrapped in a comment. */
  raw?: boolean;
  stage?: number;
}

/** Adds text to the top or the bottom of each chunk's files. */
export class BannerPlugin {
  readonly options: BannerPluginOptions;

  constructor(options: Banner | BannerPluginOptions) {
    this.options =
      typeof options === "string" || typeof options === "function" ? { banner: options } : options;
    checkOptions("BannerPlugin", this.options, {
      test: MATCHER,
      include: MATCHER,
      exclude: MATCHER,
      banner: "string function!",
      entryOnly: "boolean",
      footer: "boolean",
      raw: "boolean",
      stage: "number",
    });
  }

  apply(compiler: Compiler): void {
    const { entryOnly, stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS } = this.options;
    compiler.hooks.compilation.tap("BannerPlugin", (compilation) => {
      compilation.hooks.processAssets.tap({ name: "BannerPlugin", stage }, () => {
        for (const chunk of compilation.chunks) {
          if (entryOnly && !chunk.canBeInitial()) continue;
          for (const file of chunk.files)
            if (matchObject(this.options, file)) this.addTo(file, chunk, compilation);
        }
      });
    });
  }

  private addTo(filename: string, chunk: Chunk, compilation: Compilation): void {
    const { banner, raw, footer } = this.options;
    const data = { hash: compilation.hash, chunk, filename };
    const filled = compilation.getPath(typeof banner === "function" ? banner(data) : banner, data);
    const text = raw ? filled : toComment(filled);
    compilation.updateAsset(filename, (source) =>
      footer ? new ConcatSource(source, "\n", text) : new ConcatSource(text, "\n", source),
    );
  }
}

/** `/*!` marks a comment that minifiers keep. */
function toComment(text: string): string {
  const lines = text.replaceAll("*/", "* /").split(/\r?\n/);
  if (lines.length === 1) return text ? `/*! ${lines[0]} */` : "";
  return ["/*!", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n");
}
