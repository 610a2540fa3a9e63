"use strict";

/** Replaces a text in every file of every chunk. */
module.exports = class ReplaceTextPlugin {
  constructor(text, replacement) {
    this.text = text;
    this.replacement = replacement;
  }

  apply(compiler) {
    const { RawSource } = compiler.webpack.sources;
    compiler.hooks.compilation.tap("ReplaceTextPlugin", (compilation) => {
      compilation.hooks.optimizeChunkAssets.tapAsync("ReplaceTextPlugin", (chunks, callback) => {
        chunks.forEach((chunk) => {
          chunk.files.forEach((file) => {
            const code = compilation.assets[file].source().toString();
            compilation.assets[file] = new RawSource(code.replaceAll(this.text, this.replacement));
          });
        });
        callback();
      });
    });
  }
};
