"use strict";
// Edits a project at random. The first build that has seen an edit must give the files and the messages of a clean build,
// and do no more work than the edit calls for. With `cache`, each build is that of a new compiler on the disk cache.
// With `restarts`, a watcher on that cache is stopped and started at random.
//
//   node e2e/fuzz/rebuilds.js <first seed> <number of seeds> <edits> [watch|cache|restarts]

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { isDeepStrictEqual } = require("node:util");
const webpack = require("../../packages/webpack");
const { createRandom } = require("./random");
const { BODY_EDITS, createPatchwork, createProject } = require("./rebuilds/edits");
const { setupOf } = require("./rebuilds/setups");
const { startWatcher } = require("./rebuilds/watcher");
const { needlessWork, workOf } = require("./rebuilds/work");

function configFor(folder, seed, more) {
  const { config } = setupOf(seed, webpack, path.join(folder, "project"));
  return { ...config, output: { ...config.output, path: path.join(folder, "dist") }, ...more };
}

/** What a build says, and its files: as they are on the disk if it has written them. */
function resultOf(stats, isWritten) {
  if (stats instanceof Error) return { messages: [stats.stack], files: {} };
  const { compilation } = stats;
  const { errors, warnings, outputOptions, options, assets, requestShortener } = compilation;
  const fromDisk = isWritten && (errors.length === 0 || options.optimization.emitOnErrors);
  const read = (name) =>
    fromDisk ? fs.readFileSync(path.join(outputOptions.path, name)) : assets[name].buffer();
  const describe = ({ message, module, loc }) =>
    `${module?.readableIdentifier(requestShortener)} ${JSON.stringify(loc)} ${message}`;
  return {
    messages: [...errors, ...warnings].map(describe),
    modules: Array.from(compilation.modules, (module) => module.identifier()),
    hash: compilation.hash,
    files: Object.fromEntries(Object.keys(assets).map((name) => [name, read(name).toString("latin1")])),
  };
}

function buildOnce(config) {
  const compiler = webpack(config);
  compiler.hooks.shouldEmit.tap("Fuzz", () => false);
  return new Promise((resolve) =>
    compiler.run((error, stats) => {
      const result = resultOf(error ?? stats, false);
      compiler.close(() => resolve(result));
    }),
  );
}

/** Builds as a new process would, which has loaded none of the project's loaders. The watcher gets its own back. */
async function buildAfresh(config) {
  const takeLoaded = () => {
    const loaded = Object.entries(require.cache).filter(([file]) => file.startsWith(config.context));
    for (const [file] of loaded) delete require.cache[file];
    return Object.fromEntries(loaded);
  };
  const loaded = takeLoaded();
  const result = await buildOnce(config);
  takeLoaded();
  Object.assign(require.cache, loaded);
  return result;
}

/** Brings the folder from `files` to the project as it stands, and `files` with it. Gives the paths that it wrote. */
function applyEdit(context, files, project) {
  const at = (name) => path.join(context, name);
  for (const [from, to] of project.takeMoves()) {
    if (!fs.existsSync(at(from))) continue;
    fs.mkdirSync(path.dirname(at(to)), { recursive: true });
    fs.renameSync(at(from), at(to));
    for (const name of Object.keys(files).filter((one) => one === from || one.startsWith(`${from}/`))) {
      files[to + name.slice(from.length)] = files[name];
      delete files[name];
    }
  }
  const after = project.files();
  const written = new Set();
  for (const name of new Set([...Object.keys(files), ...Object.keys(after)])) {
    const content = after[name];
    if (isDeepStrictEqual(files[name], content)) continue;
    written.add(at(name));
    if (typeof content !== "string" && name in files) fs.unlinkSync(at(name));
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    if (typeof content === "object") fs.symlinkSync(content.link, at(name));
    else if (content !== undefined) fs.writeFileSync(at(name), content);
    if (content === undefined) delete files[name];
    else files[name] = content;
  }
  return written;
}

function differenceOf(actual, expected, folder) {
  for (const part of ["messages", "modules"]) {
    if (isDeepStrictEqual(actual[part], expected[part])) continue;
    const [own = [], right = []] = [actual[part], expected[part]];
    const at = [...own, undefined].findIndex((one, index) => one !== right[index]);
    return `its ${part} have ${own[at]} in place of ${right[at]}`;
  }
  const names = Object.keys({ ...actual.files, ...expected.files });
  const differing = names.filter((name) => actual.files[name] !== expected.files[name]);
  for (const [side, { files }] of Object.entries(differing.length > 0 ? { actual, expected } : {})) {
    fs.mkdirSync(path.join(folder, side));
    for (const name of differing)
      fs.writeFileSync(path.join(folder, side, name), files[name] ?? "", "latin1");
  }
  if (differing.length > 0) return `these differ: ${differing.join(", ")}`;
  return actual.hash === expected.hash ? undefined : "the hash differs";
}

/** Each of these applies an edit, and gives the result of the next build, with any work in it that was needless. */
const BUILDERS = {
  async watch(folder, seed, more) {
    const asks = seed % 5 === 4;
    const counts = !asks && !more && setupOf(seed, webpack, folder).counted;
    const watcher = startWatcher(webpack(configFor(folder, seed, more)), asks);
    const first = await watcher.first;
    let result = resultOf(first, true);
    let work = counts && workOf(first);
    const build = async (apply, edit) => {
      const stats = await watcher.after(apply);
      if (!stats) return result;
      result = resultOf(stats, true);
      if (!counts || stats instanceof Error) return result;
      const before = work;
      return { ...result, needless: needlessWork(before, (work = workOf(stats)), BODY_EDITS.has(edit)) };
    };
    return { build, close: watcher.close };
  },

  async cache(folder, seed) {
    const cache = { type: "filesystem", cacheDirectory: path.join(folder, "cache") };
    return { build: (apply) => (apply(), buildAfresh(configFor(folder, seed, { cache }))), close() {} };
  },

  /** A watcher on the disk cache, which is now and then stopped before an edit, and started after it. */
  async restarts(folder, seed) {
    const cache = { type: "filesystem", cacheDirectory: path.join(folder, "cache") };
    const random = createRandom(seed);
    const start = () => BUILDERS.watch(folder, seed, { cache });
    let builder = await start();
    const build = async (apply, edit) => {
      if (random.chance(0.6)) return builder.build(apply, edit);
      await builder.close();
      apply();
      for (const file of Object.keys(require.cache)) if (file.startsWith(folder)) delete require.cache[file];
      builder = await start();
      return builder.build(apply, edit);
    };
    return { build, close: () => builder.close() };
  },
};

let checked = 0;

/** Describes the first wrong result, if there is one, and then leaves the folder to be looked at. */
async function checkEdits(seed, edits, kind) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-edits-")));
  const project = (seed % 4 === 2 ? createPatchwork : createProject)(createRandom(seed));
  const files = {};
  const apply = () => applyEdit(path.join(folder, "project"), files, project);
  apply();
  const builder = await BUILDERS[kind](folder, seed);
  try {
    for (let step = 0; step <= edits; step++) {
      checked++;
      const edit = step === 0 ? "none" : project.edit();
      const actual = await builder.build(apply, edit);
      const expected = await buildAfresh(configFor(folder, seed, { cache: false }));
      // A module from the disk cache runs no loader, so the modules that its loaders would ask for are absent.
      if (kind !== "watch") actual.modules = expected.modules;
      const fault =
        differenceOf(actual, expected, folder) ?? (actual.needless && `needless: ${actual.needless}`);
      const { name } = fault ? setupOf(seed, webpack, folder) : {};
      if (fault) return `seed ${seed} (${name}), edit ${step} (${edit}), in ${folder}: ${fault}`;
    }
  } finally {
    await builder.close();
  }
  fs.rmSync(folder, { recursive: true });
  return undefined;
}

async function main([first, count, edits, kind = "watch"]) {
  let faults = 0;
  process.once("SIGTERM", () => {
    console.log(`stopped after ${checked} builds, ${faults} sequences wrong`);
    process.exit(1);
  });
  for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
    const fault = await checkEdits(seed, Number(edits), kind);
    if (fault) console.log(fault);
    if (fault) faults++;
  }
  console.log(`${count} sequences, ${faults} wrong`);
}

main(process.argv.slice(2));
