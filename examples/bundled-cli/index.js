"use strict";

// A config's `require("webpack")` goes through Node, and must get the classes that are in this bundle.
const packages = require.context("./node_modules/@bundler", true, /^\.\/[\w-]+\/dist\/index\.js$/);
for (const key of packages.keys()) {
  const filename = __non_webpack_require__.resolve(`@bundler/${key.split("/")[1]}`);
  __non_webpack_require__.cache[filename] = {
    filename,
    loaded: true,
    get exports() {
      return packages(key);
    },
  };
}

require("@bundler/cli").runAsProcess(process.argv.slice(2));
