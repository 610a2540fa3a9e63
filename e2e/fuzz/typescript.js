"use strict";

// Compares generated TypeScript programs, compiled as a whole by tsc, with their bundles.
//   node e2e/fuzz/typescript.js [--from batch] [--batches n] [--size programs]
// The programs of a batch share their settings, one run of tsc and one build. A batch that differs keeps its folder.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { inspect, parseArgs } = require("node:util");
const webpack = require("../../packages/webpack");
const { createRandom } = require("./random");
const { generateProgram, generateSettings } = require("./typescript-program");

const TSC = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");

/** Every way of making an element gives the same shape, with the name of the package that was asked. */
const jsxPackage = (name) => {
  const code = `exports.Fragment = "${name} fragment";
const element = (by, tag, { key, children, __self, __source, ...props }) => ({ by, tag, key, props, children });
exports.jsx = exports.jsxs = exports.jsxDEV = (tag, props, key) => element("${name}", tag, { key, ...props });
exports.createElement = (tag, props, ...children) =>
  element("${name} classic", tag, { ...props, children: children.length > 1 ? children : children[0] });`;
  return ["index", "jsx-runtime", "jsx-dev-runtime"].map((file) => [`node_modules/${name}/${file}.js`, code]);
};

function writeBatch(folder, programs, compilerOptions) {
  const tsconfig = { ...compilerOptions, target: "es2022", module: "commonjs", noCheck: true, types: [] };
  const loaders = programs.map((_, index) => `() => require("./p${index}/main")`);
  const files = [
    ["tsconfig.json", JSON.stringify({ compilerOptions: { ...tsconfig, rootDir: ".", outDir: "judged" } })],
    ["index.ts", `(globalThis as any).programs = [${loaders}];`],
    ...["react", "other", "third", "factory"].flatMap(jsxPackage),
    ...programs.flatMap((own, index) =>
      Object.entries(own).map(([name, text]) => [`p${index}/${name}`, text]),
    ),
  ];
  for (const [name, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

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

/** What each program of a batch logs. */
async function trace(file) {
  let lines;
  let tasks;
  const log = (...values) => void lines.push(inspect(values, { depth: 9, breakLength: Infinity }));
  Object.assign(globalThis, {
    log,
    step: (value) => (log("step", value), value),
    later: (task) => tasks.push(task),
    KEYS: new Proxy({}, { get: (_, key) => `key-${key}` }),
    mark: (name) => (_target, key, detail) =>
      log(name, key?.name ?? key, detail?.toFixed ? detail : typeof detail),
  });
  Reflect.metadata = (key, value) => () =>
    log(
      key,
      [value].flat().map((type) => type?.name),
    );

  require(file);
  const traces = [];
  for (const program of globalThis.programs) {
    [lines, tasks] = [[], []];
    try {
      program();
      for (const task of tasks) await task();
    } catch (error) {
      lines.push(`threw ${error}`);
    }
    traces.push(lines);
  }
  return traces;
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
      return actual[index].at(-1)?.startsWith("threw") ? [`${place}: both ${actual[index].at(-1)}`] : [];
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
