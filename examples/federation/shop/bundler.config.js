"use strict";

const path = require("node:path");
const { ModuleFederationPlugin } = require("webpack").container;

module.exports = {
  context: __dirname,
  entry: {},
  output: { path: path.join(__dirname, "dist"), uniqueName: "shop" },
  // The host's page is at another port, and a script from here must be allowed on it.
  devServer: { port: 3001, headers: { "Access-Control-Allow-Origin": "http://localhost:3000" } },
  plugins: [
    new ModuleFederationPlugin({
      name: "shop",
      filename: "container.js",
      exposes: { "./Cart": "./Cart.jsx" },
      shared: { react: { singleton: true } },
    }),
  ],
};
