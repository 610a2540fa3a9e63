import { build } from "@bundler/testing";

const { keepMappings, recordBuild, REPORT_FORMAT } = require("@bundler/inspect");

const manifest = (name, version) => JSON.stringify({ name, version });

export const SHOP = {
  "index.js": [
    'import { price } from "./shop/index.js";',
    'import left from "left";',
    'import tool from "tool";',
    "console.log(price(1), left, tool);",
    'import("./cart.js").then((cart) => cart.total());',
  ].join("\n"),
  "shop/index.js": 'export * from "./money.js";\nexport * from "./unused.js";',
  "shop/money.js":
    "export const price = (n) => n * Date.now();\nexport const tax = () => 3;\nglobalThis.loaded = true;",
  "shop/unused.js": "export const nothing = () => 1;",
  "cart.js": `import { price } from "./shop/money.js";\nimport { label } from "./label.js";\nexport const total = () => label(price(2));`,
  "label.js": `export const label = (n) => n + "${"long text ".repeat(100)}";`,
  "node_modules/left/package.json": manifest("left", "2.0.0"),
  "node_modules/left/index.js": "module.exports = 2;",
  "node_modules/tool/package.json": manifest("tool", "1.0.0"),
  "node_modules/tool/index.js": 'module.exports = require("left");',
  "node_modules/tool/node_modules/left/package.json": manifest("left", "1.0.0"),
  "node_modules/tool/node_modules/left/index.js": "module.exports = 1;",
};

export async function reportOf(files, config = {}) {
  const output = { filename: "[name].[contenthash:8].js" };
  const { compilation } = await build(files, {
    mode: "production",
    output,
    plugins: [keepMappings],
    ...config,
  });
  return JSON.parse(JSON.stringify({ format: REPORT_FORMAT, builds: [recordBuild(compilation)] }));
}
