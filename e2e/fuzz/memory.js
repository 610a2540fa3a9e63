"use strict";
// Edits a project many times under a watcher, and prints how many of the earlier compilations are still in memory.
//
//   node --expose-gc e2e/fuzz/memory.js <folder> <edits>

const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: pause } = require("node:timers/promises");
const webpack = require("../../packages/webpack");

const PARTS = 10;
const [context, edits] = process.argv.slice(2);
const write = (name, text) => fs.writeFileSync(path.join(context, name), text);

async function main() {
  const parts = Array.from({ length: PARTS }, (_, index) => `part${index}.js`);
  write("index.js", `import "./page.css";${parts.map((part) => `import("./${part}");`).join("")}`);
  write("page.css", "a { order: 0; }");
  for (const part of parts) write(part, "export default 0;");

  const compilations = [];
  const plugins = [new webpack.HotModuleReplacementPlugin()];
  const compiler = webpack({ mode: "development", context, entry: "./index.js", plugins });
  compiler.hooks.done.tap("Memory", ({ compilation }) => void compilations.push(new WeakRef(compilation)));
  const watching = compiler.watch({ aggregateTimeout: 60_000 }, (error) => error && console.log(error));
  for (let edit = 1; edit <= Number(edits); edit++) {
    // A run of patches, and then a run of builds that make new graphs.
    const extra = edit % 40 >= 30 ? `export const extra${edit} = 1;` : "";
    if (edit % 7 === 0) write("page.css", `a { order: ${edit}; }`);
    else write(parts[edit % PARTS], `export default ${edit};${extra}`);
    await new Promise((resolve) => watching.invalidate(resolve));
  }
  await pause(0);
  globalThis.gc();
  console.log(compilations.filter((compilation) => compilation.deref()).length);
  compiler.close();
}

main();
