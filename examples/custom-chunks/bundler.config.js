const { twoChunks } = require("./two-chunks");

module.exports = {
  target: "node",
  plugins: [
    (compiler) => {
      compiler.parts.buildChunkGraph = twoChunks;
    },
  ],
};
