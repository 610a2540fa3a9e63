import type { Compiler } from "@bundler/compiler";
import { applyChunkFormat, type ChunkFormat } from "./chunk-format";

const FORMATS: Record<string, () => ChunkFormat> = {
  "array-push": () => (require("./array-push") as typeof import("./array-push")).arrayPushFormat,
  commonjs: () => (require("./commonjs") as typeof import("./commonjs")).commonjsFormat,
  module: () => (require("./module") as typeof import("./module")).moduleFormat,
};

/** Writes chunks in one of the formats of `output.chunkFormat`. */
export class ChunkFormatPlugin {
  constructor(readonly format: string) {}

  apply(compiler: Compiler): void {
    if (!Object.hasOwn(FORMATS, this.format)) {
      throw new Error(
        `There is no chunk format "${this.format}". Use one of ${Object.keys(FORMATS).join(", ")}, ` +
          "or set output.chunkFormat to false and add a plugin that renders chunks.",
      );
    }
    applyChunkFormat(compiler, FORMATS[this.format]());
  }
}
