"use strict";

/** Logs the name of each module as it starts to run. */
module.exports = class WrapModulesPlugin {
  apply(compiler) {
    const { ConcatSource } = compiler.webpack.sources;
    compiler.hooks.compilation.tap("WrapModulesPlugin", (compilation) => {
      // `source` is the module's factory function, so the wrapper is a function too.
      compilation.moduleTemplates.javascript.hooks.render.tap("WrapModulesPlugin", (source, module) => {
        const message = JSON.stringify(`running ${module.readableIdentifier(compilation.requestShortener)}`);
        return new ConcatSource(
          `function () { console.log(${message}); return (`,
          source,
          ").apply(this, arguments); }",
        );
      });
    });
  }
};
