"use strict";

/** Adds a file that lists the others. */
module.exports = class FileListPlugin {
  apply(compiler) {
    compiler.hooks.emit.tapAsync("FileListPlugin", (compilation, callback) => {
      const list = Object.keys(compilation.assets)
        .map((name) => `- ${name}\n`)
        .join("");
      compilation.assets["files.md"] = { source: () => list, size: () => list.length };
      callback();
    });
  }
};
