"use strict";

/** Logs before and after an entry's file runs. */
module.exports = class WrapEntryPlugin {
  apply(compiler) {
    const { ConcatSource } = compiler.webpack.sources;
    compiler.hooks.compilation.tap("WrapEntryPlugin", (compilation) => {
      compilation.mainTemplate.hooks.renderWithEntry.tap("WrapEntryPlugin", (source, chunk) => {
        const log = (when) => `console.log(${JSON.stringify(`${when} ${chunk.name}`)});`;
        return new ConcatSource(log("before"), "\n", source, "\n;", log("after"));
      });
    });
  }
};
