"use strict";
// Preloaded into a framework's processes, to show that it built with Bundler and not with a webpack that it carries.

const fs = require("node:fs");

const main = require.resolve("webpack", { paths: [process.env.BUNDLER_PROJECT] });
process.on(
  "exit",
  () => require.cache[main] && fs.writeFileSync(`${process.env.BUNDLER_PROJECT}/loaded`, ""),
);
