"use strict";

const HtmlWebpackPlugin = require("html-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { VueLoaderPlugin } = require("vue-loader");
const { DefinePlugin } = require("webpack");

module.exports = (mode) => ({
  mode,
  context: __dirname,
  output: { filename: "[name].[contenthash].js" },
  module: {
    rules: [
      { test: /\.vue$/, loader: "vue-loader" },
      {
        test: /\.js$/,
        exclude: /node_modules/,
        loader: "babel-loader",
        options: { presets: [["@babel/preset-env", { targets: "chrome 70" }]] },
      },
      {
        test: /\.css$/,
        use: [mode === "production" ? MiniCssExtractPlugin.loader : "style-loader", "css-loader"],
      },
      { test: /\.svg$/, type: "asset/resource" },
    ],
  },
  plugins: [
    new VueLoaderPlugin(),
    new HtmlWebpackPlugin({ template: "./src/index.html", title: "Counter" }),
    new MiniCssExtractPlugin({ filename: "[name].[contenthash].css" }),
    new DefinePlugin({
      __VUE_OPTIONS_API__: false,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
    }),
  ],
});
