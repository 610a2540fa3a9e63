"use strict";

module.exports = {
  context: __dirname,
  target: "node",
  output: { path: `${__dirname}/dist` },
};
