"use strict";
// Edits a project at random. After each edit, a watcher and a new process on the disk cache must each give the files
// and the messages of a clean build.
//
//   node e2e/fuzz/rebuilds.js <first seed> <number of seeds> <edits> [watch|cache]

const { execFile } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { isDeepStrictEqual, promisify } = require("node:util");
const webpack = require("../../packages/webpack");
const { createPatchwork, createProject } = require("./edits");
const { createRandom } = require("./random");

const SETUPS = [
  { mode: "development", devtool: false },
  { mode: "production", devtool: "source-map", cache: true },
  { mode: "development", devtool: "source-map", output: { filename: "[name].[contenthash].js" } },
  {
    mode: "development",
    target: "web",
    optimization: { runtimeChunk: true, splitChunks: { chunks: "all" } },
  },
];

/** Longer than any build, since only a wrong result waits for it. */
const PATIENCE = 30_000;

function configFor(folder, seed, output, more) {
  const setup = SETUPS[seed % SETUPS.length];
  const context = path.join(folder, "project");
  const base = { context, entry: "./index.js", target: "node", ...setup, ...more };
  return { ...base, output: { ...setup.output, path: path.join(folder, output) } };
}

/** The messages of a build, and the files that it has left on the disk. */
function resultOf({ compilation }) {
  const { errors, warnings, outputOptions, options } = compilation;
  const written = errors.length === 0 || options.optimization.emitOnErrors;
  const read = (name) => [name, fs.readFileSync(path.join(outputOptions.path, name), "latin1")];
  return {
    messages: [...errors, ...warnings].map(({ message }) => message),
    files: written ? Object.fromEntries(Object.keys(compilation.assets).map(read)) : {},
  };
}

function buildOnce(config) {
  return new Promise((resolve, reject) =>
    webpack(config, (error, stats) => (error ? reject(error) : resolve(resultOf(stats)))),
  );
}

async function buildFromCache(folder, seed) {
  const args = [__filename, "--cached", folder, seed];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { maxBuffer: 2 ** 28 })).stdout);
}

function watcherOf(config) {
  let latest;
  let wake = () => {};
  const compiler = webpack(config);
  compiler.watch({ aggregateTimeout: 5 }, (error, stats) => {
    latest = error ? { messages: [error.stack], files: {} } : resultOf(stats);
    wake();
  });
  return {
    close: () => new Promise((resolve) => compiler.close(resolve)),
    /** An edit of several files may take several builds. Gives the last result, right or not. */
    reach: (expected) =>
      new Promise((resolve) => {
        const timer = setTimeout(() => resolve(latest), PATIENCE);
        wake = () => {
          if (!isDeepStrictEqual(latest, expected)) return;
          clearTimeout(timer);
          resolve(latest);
        };
        wake();
      }),
  };
}

function applyFiles(context, before, after) {
  for (const name of Object.keys(before)) if (!(name in after)) fs.rmSync(path.join(context, name));
  for (const [name, text] of Object.entries(after)) {
    if (before[name] === text) continue;
    fs.mkdirSync(path.dirname(path.join(context, name)), { recursive: true });
    fs.writeFileSync(path.join(context, name), text);
  }
  return after;
}

function differenceOf(actual = { files: {} }, expected) {
  if (!isDeepStrictEqual(actual.messages, expected.messages))
    return `the messages are ${JSON.stringify(actual.messages)}, not ${JSON.stringify(expected.messages)}`;
  const names = Object.keys({ ...actual.files, ...expected.files });
  const differing = names.filter((name) => actual.files[name] !== expected.files[name]);
  return differing.length > 0 ? `these differ: ${differing.join(", ")}` : undefined;
}

/** Describes the first wrong result, if there is one, and then leaves the folder to be looked at. */
async function checkEdits(seed, edits, only) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-edits-")));
  const project = (seed % 3 === 2 ? createPatchwork : createProject)(createRandom(seed));
  let files = applyFiles(path.join(folder, "project"), {}, project.files());
  const watcher = only === "cache" ? undefined : watcherOf(configFor(folder, seed, "watched"));
  try {
    for (let step = 0; step <= edits; step++) {
      const edit = step === 0 ? "none" : project.edit();
      files = applyFiles(path.join(folder, "project"), files, project.files());
      const expected = await buildOnce(configFor(folder, seed, "clean", { cache: false }));
      const faults = {
        watcher: watcher && differenceOf(await watcher.reach(expected), expected),
        cache: only !== "watch" && differenceOf(await buildFromCache(folder, seed), expected),
      };
      for (const [who, fault] of Object.entries(faults)) {
        if (fault) return `seed ${seed}, edit ${step} (${edit}), ${who} in ${folder}: ${fault}`;
      }
    }
  } finally {
    await watcher?.close();
  }
  fs.rmSync(folder, { recursive: true });
  return undefined;
}

async function main([first, ...rest]) {
  if (first === "--cached") {
    const [folder, seed] = rest;
    const cache = { type: "filesystem", cacheDirectory: path.join(folder, "cache") };
    return console.log(JSON.stringify(await buildOnce(configFor(folder, Number(seed), "cached", { cache }))));
  }
  const [count, edits, only] = rest;
  let faults = 0;
  for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
    const fault = await checkEdits(seed, Number(edits), only);
    if (fault) console.log(fault);
    if (fault) faults++;
  }
  console.log(`${count} sequences, ${faults} wrong`);
}

main(process.argv.slice(2));
