"use strict";

// Builds generated TypeScript programs with a real loader and with its stand-in, and compares what they do.
//   node e2e/fuzz/stand-ins.js [--from batch] [--batches n] [--size programs]
// The batches take the set-ups below in turn. A batch that differs keeps its folder.

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const webpack = require("../../packages/webpack");
const { createRandom } = require("./random");
const { trace, writeBatch } = require("./typescript-batch");
const { generateProgram, generateSettings } = require("./typescript-program");

const installed = (name) => require.resolve(name, { paths: [path.join(__dirname, "../native")] });
const EDITIONS = ["es2022", "es2020", "es2017", "es2015"];

function babel(random, lowersFields) {
  const loose = random.chance(0.4);
  const plugins = lowersFields ? [[installed("@babel/plugin-transform-class-properties"), { loose }]] : [];
  const targets = random.pick(["chrome 120", "chrome 90, safari 14.1", "chrome 70", "chrome 54", undefined]);
  const presets = [
    [installed("@babel/preset-env"), { targets, loose }],
    [installed("@babel/preset-react"), { runtime: random.pick(["classic", "automatic"]) }],
    [installed("@babel/preset-typescript"), { allowDeclareFields: random.chance(0.5) }],
  ];
  return ["babel-loader", { presets, plugins }];
}

const SETUPS = [
  (random) => babel(random, false),
  (random) => babel(random, true),
  () => {
    const presets = [[installed("babel-preset-react-app"), { runtime: "automatic" }]];
    return ["babel-loader", { presets, targets: "chrome 100" }];
  },
  (random) => ["ts-loader", { transpileOnly: true, compilerOptions: { target: random.pick(EDITIONS) } }],
  (random) => {
    const transform = {
      react: { runtime: random.pick(["classic", "automatic"]) },
      useDefineForClassFields: random.pick([undefined, undefined, true, false]),
    };
    const jsc = { parser: { syntax: "typescript", tsx: true, decorators: true }, transform };
    const byEdition = { jsc: { ...jsc, target: random.pick(EDITIONS) } };
    return ["swc-loader", random.pick([byEdition, byEdition, { jsc, env: { targets: "chrome 70" } }])];
  },
  (random) => ["esbuild-loader", { target: random.pick(EDITIONS) }],
];

function bundle(context, [loader, options], native) {
  const config = {
    context,
    native,
    mode: "development",
    entry: "./index.ts",
    target: "node",
    devtool: false,
    resolve: { extensions: [".tsx", ".ts", ".js"] },
    module: { rules: [{ test: /\.tsx?$/, loader: installed(loader), options }] },
    output: { path: path.join(context, native ? "stand-in" : "real") },
    infrastructureLogging: { level: "none" },
  };
  return new Promise((resolve, reject) => {
    webpack(config, (error, stats) => {
      if (error) return reject(error);
      const isReplaced = ({ buildInfo }) => buildInfo.standIns?.every(({ declined }) => !declined);
      const replaced = [...stats.compilation.modules].filter(isReplaced).length;
      resolve({ file: path.join(config.output.path, "main.js"), replaced });
    });
  });
}

/** esbuild renames a class whose static fields it lowers. */
const withoutFaults = (line) => line?.replace("'_C", "'C");

/** Returns a line for each program that differs. Those that the real tool refuses or breaks have no judge. */
async function checkBatch(seed, size, folder, counts) {
  const random = createRandom(seed);
  const { compilerOptions } = generateSettings(random);
  const setup = SETUPS[seed % SETUPS.length](random);
  const programs = Array.from({ length: size }, () => generateProgram(random, compilerOptions));
  // Without an option, Babel refuses `declare` before a field, and the program would have no judge.
  if (setup[0] === "babel-loader" && !JSON.stringify(setup).includes('"allowDeclareFields":true')) {
    for (const files of programs) files["main.tsx"] = files["main.tsx"].replaceAll(/declare (?!const)/g, "");
  }
  writeBatch(folder, programs, { ...compilerOptions, module: "esnext" });

  const expected = await trace((await bundle(folder, setup, false)).file);
  const { file, replaced } = await bundle(folder, setup, true);
  const actual = await trace(file);
  if (replaced === 0) return [`${folder}: nothing stood in for ${setup[0]}`];
  counts.replaced += replaced;
  return expected.flatMap((lines, index) => {
    if (lines.at(-1)?.startsWith("threw")) return [];
    counts.judged++;
    const at = [...lines, undefined].findIndex(
      (line, position) => withoutFaults(line) !== withoutFaults(actual[index][position]),
    );
    const place = `${folder}/p${index} ${JSON.stringify(setup).replaceAll(/"\/[^"]*node_modules\//g, '"')}`;
    return at < 0 ? [] : [`${place}\n  real:     ${lines[at]}\n  stand-in: ${actual[index][at]}`];
  });
}

async function main() {
  const number = (value) => ({ type: "string", default: String(value) });
  const { values } = parseArgs({ options: { from: number(1), batches: number(60), size: number(40) } });
  const [from, batches, size] = [values.from, values.batches, values.size].map(Number);
  process.env.NODE_ENV = "production";
  const counts = { judged: 0, replaced: 0, differed: 0 };
  for (let seed = from; seed < from + batches; seed++) {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `fuzz-stand-ins-${seed}-`)));
    const differences = await checkBatch(seed, size, folder, counts);
    for (const difference of differences) console.log(difference);
    if (differences.length === 0) fs.rmSync(folder, { recursive: true });
    counts.differed += differences.length;
  }
  console.log(
    `${counts.judged} programs, ${counts.replaced} files through stand-ins, ${counts.differed} differed`,
  );
  process.exitCode = counts.differed > 0 ? 1 : 0;
}

main();
