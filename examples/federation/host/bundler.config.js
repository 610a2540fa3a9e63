"use strict";

const path = require("node:path");
const { ModuleFederationPlugin } = require("webpack").container;

module.exports = ({ shop = "http://localhost:3001/" }) => ({
  context: __dirname,
  entry: "./index.html",
  output: { path: path.join(__dirname, "dist"), uniqueName: "host" },
  devServer: { port: 3000 },
  plugins: [
    new ModuleFederationPlugin({
      remotes: { shop: `shop@${shop}container.js` },
      shared: { react: { singleton: true } },
    }),
  ],
});
