"use strict";

// Builds hosts, remotes and DLLs with Bundler and with webpack, and runs each pair together.

const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { entryOf, installPeers } = require("../peers");

const counter = (version) => ({
  "package.json": JSON.stringify({ dependencies: { counter: "^1.0.0" } }),
  "node_modules/counter/package.json": JSON.stringify({ name: "counter", version }),
  "node_modules/counter/index.js": `let count = 0; export const next = () => "${version}#" + ++count;`,
});

/** Each check builds a provider and a user in one folder, and gives the file to run and what it must print. */
const CHECKS = {
  "remote with the newer package": federation({ versions: ["1.5.0", "1.2.0"] }),
  "host with the newer package": federation({ versions: ["1.2.0", "1.5.0"] }),
  "remote as an ES module": federation({ versions: ["1.5.0", "1.2.0"], module: true }),
  DLL: dll,
};

function federation({ versions: [ofRemote, ofHost], module = false }) {
  const library = { type: module ? "module" : "commonjs-module" };
  const extension = module ? "mjs" : "js";
  const common = { output: { module }, experiments: { outputModule: module } };
  const shared = { counter: { singleton: true } };
  return async (folder, provider, user) => {
    const exposes = { "./Widget": "./widget.js" };
    const widget = `import { next } from "counter"; export default () => next();`;
    await build(
      provider,
      `${folder}/shop`,
      { ...counter(ofRemote), "widget.js": widget },
      {
        ...common,
        entry: {},
        plugins: [new provider.container.ModuleFederationPlugin({ name: "shop", library, exposes, shared })],
      },
    );
    const container = path.join(folder, `shop/dist/shop.${extension}`);
    const remotes = { shop: module ? pathToFileURL(container).href : container };
    const files = {
      ...counter(ofHost),
      "index.js": `import("./app.js");`,
      "app.js": `import { next } from "counter"; import widget from "shop/Widget";
        import("shop/Gone").catch((error) => console.log(next(), widget(), /Gone/.test(error.message)));`,
    };
    await build(user, `${folder}/host`, files, {
      ...common,
      plugins: [new user.container.ModuleFederationPlugin({ library, remotes, shared })],
    });
    return [`host/dist/main.${extension}`, "1.5.0#1 1.5.0#2 true"];
  };
}

async function dll(folder, provider, user) {
  const manifest = path.join(folder, "dist/manifest.json");
  const vendor = {
    "esm.js": `export default "default"; export const named = "named";`,
    "cjs.js": `exports.old = "old";`,
  };
  await build(provider, folder, vendor, {
    entry: { vendor: ["./esm.js", "./cjs.js"] },
    output: { library: { type: "commonjs2" } },
    plugins: [new provider.DllPlugin({ path: manifest, name: "./vendor.js", type: "commonjs2" })],
  });
  // The sources are emptied, so their values can come only from the DLL.
  const index = `import first, { named } from "./esm.js"; import { old } from "./cjs.js"; console.log(first, named, old);`;
  await build(
    user,
    folder,
    { "esm.js": "", "cjs.js": "", "index.js": index },
    { plugins: [new user.DllReferencePlugin({ manifest })] },
  );
  return ["dist/main.js", "default named old"];
}

async function build(tool, context, files, config) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(context, name)), { recursive: true });
    fs.writeFileSync(path.join(context, name), text);
  }
  const output = { ...config.output, path: path.join(context, "dist") };
  const stats = await new Promise((resolve, reject) => {
    const options = { mode: "production", target: "node20", entry: "./index.js", ...config, context, output };
    tool(options, (error, result) => (error ? reject(error) : resolve(result)));
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
}

async function main() {
  installPeers();
  console.log(`webpack ${require(entryOf("webpack")).version}`);
  for (const [name, check] of Object.entries(CHECKS)) {
    for (const tools of [
      ["bundler", "webpack"],
      ["webpack", "bundler"],
    ]) {
      const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-federation-")));
      try {
        const [file, expected] = await check(folder, ...tools.map((tool) => require(entryOf(tool))));
        const printed = execFileSync(process.execPath, [file], { cwd: folder, encoding: "utf8" }).trim();
        const verdict = printed === expected ? "ok" : `WRONG: printed "${printed}", not "${expected}"`;
        console.log(`${name}, built by ${tools[0]}, used by ${tools[1]}: ${verdict}`);
        if (printed !== expected) process.exitCode = 1;
      } finally {
        fs.rmSync(folder, { recursive: true, force: true });
      }
    }
  }
}

main();
