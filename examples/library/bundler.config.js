"use strict";

const common = { mode: "production", context: __dirname, entry: "./src/index.js", externals: ["dayjs"] };

module.exports = [
  { ...common, output: { filename: "countdown.mjs", library: { type: "module" } } },
  {
    ...common,
    output: {
      filename: "countdown.js",
      library: { type: "umd", name: "Countdown" },
      globalObject: "globalThis",
    },
  },
];
