"use strict";
// Edits a project many times under a watcher. Prints how many of the earlier compilations are still in memory, and the
// size of the heap after a tenth of the edits and after all of them.
//
//   node --expose-gc e2e/fuzz/memory.js <folder> <edits> [modules]

const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { setTimeout: pause } = require("node:timers/promises");
const webpack = require("../../packages/webpack");
const { startWatcher } = require("./rebuilds/watcher");

const published = createRequire(path.join(__dirname, "../ecosystem/package.json"));
const [folder, edits, parts = 20] = process.argv.slice(2);
const context = fs.realpathSync(folder);
const at = (name) => path.join(context, name);

function write(files) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at(name), text);
  return new Set(Object.keys(files).map(at));
}

const part = (index, text) => ({ [`part${index % parts}.js`]: `import "./shared.js"; ${text}` });

/** Each takes the edit's number, and gives the files to write. */
const EDITS = [
  (n) => part(n, `export default ${n};`),
  (n) => ({ "page.css": `a { order: ${n}; }` }),
  (n) => part(n, `export const extra${n} = 1;`),
  (n) => ({ ...part(0, `import "./new${n}.js";`), [`new${n}.js`]: `console.log(${n});` }),
  (n) => part(n, "const = ;"),
  (n) => part(n - 1, `export default ${n};`),
  (n) => ({ ...part(1, `import("./lazy${n}.js");`), [`lazy${n}.js`]: `export default ${n};` }),
];

async function heapSize() {
  await pause(0);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function main() {
  const numbers = Array.from({ length: Number(parts) }, (_, index) => index);
  const load = (index) => (index % 10 === 0 ? `import("./part${index}.js");` : `import "./part${index}.js";`);
  write({
    "index.js": `import "./page.css";${numbers.map(load).join("\n")}`,
    "page.css": "",
    "shared.js": "",
  });
  for (const index of numbers) write(part(index, "export default 0;"));

  const Extract = published("mini-css-extract-plugin");
  const compiler = webpack({
    mode: "development",
    context,
    entry: "./index.js",
    output: { path: at("dist") },
    module: { rules: [{ test: /\.css$/, use: [Extract.loader, published.resolve("css-loader")] }] },
    plugins: [
      new webpack.HotModuleReplacementPlugin(),
      new Extract(),
      new (published("html-webpack-plugin"))(),
    ],
  });
  const compilations = [];
  compiler.hooks.done.tap("Memory", ({ compilation }) => void compilations.push(new WeakRef(compilation)));
  const watcher = startWatcher(compiler, false);
  await watcher.first;
  let early;
  for (let edit = 1; edit <= Number(edits); edit++) {
    await watcher.after(() => write(EDITS[edit % EDITS.length](edit)));
    if (edit === Math.ceil(edits / 10)) early = await heapSize();
  }
  const late = await heapSize();
  const kept = compilations.filter((compilation) => compilation.deref()).length;
  console.log(JSON.stringify({ kept, early, late }));
  await watcher.close();
}

main();
