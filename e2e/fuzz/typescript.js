"use strict";

// Compares generated TypeScript programs, compiled as a whole by tsc, with their bundles.
//   node e2e/fuzz/typescript.js [--from batch] [--batches n] [--size programs]
// The programs of a batch share their settings, one run of tsc and one build. A batch that differs keeps its folder.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const webpack = require("../../packages/webpack");
const { createRandom } = require("./random");
const { trace, writeBatch } = require("./typescript-batch");
const { generateProgram, generateSettings } = require("./typescript-program");

const TSC = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");

function bundle(context, { mode, target }) {
  const output = { path: path.join(context, "bundled") };
  const optimization = { minimize: false };
  const config = { context, mode, entry: "./index.ts", target: ["node", ...target], devtool: false };
  return new Promise((resolve, reject) => {
    webpack({ ...config, output, optimization }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings())
        reject(error ?? new Error(stats.toString("errors-warnings")));
      else resolve(path.join(output.path, "main.js"));
    });
  });
}

/** Returns a line for each program that differs. Those that tsc itself breaks go into `unjudged`. */
async function checkBatch(seed, size, folder, unjudged) {
  const random = createRandom(seed);
  const settings = generateSettings(random);
  const programs = Array.from({ length: size }, () => generateProgram(random, settings.compilerOptions));
  writeBatch(folder, programs, settings.compilerOptions);

  const tsc = spawnSync(process.execPath, [TSC, "-p", folder], { encoding: "utf8" });
  if (tsc.status !== 0) throw new Error(`tsc refused the batch: ${tsc.stdout}${tsc.stderr}`);
  const expected = await trace(path.join(folder, "judged/index.js"));
  const actual = await trace(await bundle(folder, settings));
  return expected.flatMap((lines, index) => {
    const place = `${folder}/p${index} (${[settings.mode, ...settings.target].join(", ")})`;
    // No program throws, so that is a fault of tsc's own, such as a temporary variable that it didn't declare.
    if (lines.at(-1)?.startsWith("threw")) {
      unjudged.push(place);
      return [];
    }
    const at = [...lines, undefined].findIndex((line, position) => line !== actual[index][position]);
    return at < 0 ? [] : [`${place}\n  tsc:    ${lines[at]}\n  bundle: ${actual[index][at]}`];
  });
}

async function main() {
  const number = (value) => ({ type: "string", default: String(value) });
  const { values } = parseArgs({ options: { from: number(1), batches: number(50), size: number(40) } });
  const [from, batches, size] = [values.from, values.batches, values.size].map(Number);
  const unjudged = [];
  let differed = 0;
  for (let seed = from; seed < from + batches; seed++) {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `fuzz-typescript-${seed}-`)));
    const differences = await checkBatch(seed, size, folder, unjudged).catch((error) => [
      `${folder}: ${error.message}`,
    ]);
    for (const difference of differences) console.log(difference);
    if (differences.length === 0) fs.rmSync(folder, { recursive: true });
    differed += differences.length;
  }
  console.log(`${batches * size - unjudged.length} programs from batch ${from}, ${differed} differed`);
  process.exitCode = differed > 0 ? 1 : 0;
}

main();
