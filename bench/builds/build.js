"use strict";

// The process that is measured: node build.js <tool> <its entry> <kind> <project> <scratch folder>
// Prints its peak memory, and for "rebuild" the time of each edit.

const fs = require("node:fs");
const Module = require("node:module");
const path = require("node:path");

const EDITS = 11;
const [tool, entry, kind, context, scratch] = process.argv.slice(2);
const workload = path.basename(context);
if (tool.startsWith("bundler")) answerForWebpack();
const api = require(entry);

/** The real webpack is installed beside the loaders and plugins, and they must get Bundler. */
function answerForWebpack() {
  const { _resolveFilename: resolve } = Module;
  const own = Module.createRequire(entry);
  Module._resolveFilename = (request, ...rest) =>
    /^webpack(?:\/|$)/.test(request)
      ? own.resolve(`@bundler/${request}`)
      : resolve.call(Module, request, ...rest);
}

function configure() {
  const config = {
    context,
    entry: "./index.js",
    target: "node",
    mode: "development",
    devtool: false,
    cache: false,
    performance: false,
    output: { path: path.join(scratch, "dist"), library: { type: "commonjs2" } },
    ...(tool.startsWith("bundler") && { native: tool === "bundler-native" }),
    ...(workload === "tsx1k" && require("./typed-app").TYPED_APP_CONFIGS[tool]()),
    ...(workload === "usual1k" && require("./usual-app").usualConfig(api, kind === "prod")),
  };
  const directory = path.join(scratch, "cache");
  const onDisk = {
    rspack: { type: "persistent", storage: { type: "filesystem", directory } },
  }[tool] ?? { type: "filesystem", cacheDirectory: directory };
  if (kind === "prod") return { ...config, mode: "production", devtool: "source-map" };
  if (kind === "warm") return { ...config, cache: onDisk };
  if (kind === "rebuild")
    return {
      ...config,
      cache: true,
      plugins: [...(config.plugins ?? []), new api.HotModuleReplacementPlugin()],
    };
  return config;
}

function check(error, stats) {
  if (!error && !stats.hasErrors()) return;
  console.error(error ?? stats.toString("errors-only"));
  process.exit(1);
}

function finish(edits) {
  console.log(JSON.stringify({ megabytes: process.resourceUsage().maxRSS / 1024, edits }));
}

/** Each edit is timed from the write to the end of the build whose hot update has the new text. */
function editAndRebuild(compiler) {
  const EDITED = require("./workloads")[workload === "usual1k" ? "EDITED_IN_USUAL" : "EDITED"];
  const file = path.join(context, EDITED.file);
  const original = fs.readFileSync(file, "utf8");
  const edits = [];
  let pending;
  const edit = () => {
    pending = { text: `has had edit ${edits.length}.`, since: performance.now() };
    fs.writeFileSync(file, original.replace(EDITED.text, pending.text));
  };
  const hasText = (name) =>
    name.endsWith(".hot-update.js") &&
    fs.readFileSync(path.join(compiler.outputPath, name), "utf8").includes(pending.text);
  // The first wait lets the watchers start, and the files grow older than the file system's clock can confuse.
  let firstEdit;
  const watching = compiler.watch({ aggregateTimeout: 0 }, (error, stats) => {
    const now = performance.now();
    check(error, stats);
    firstEdit ??= setTimeout(edit, 3000);
    if (!pending || !Object.keys(stats.compilation.assets).some(hasText)) return;
    edits.push(now - pending.since);
    pending = undefined;
    if (edits.length < EDITS) return void setTimeout(edit, 400);
    watching.close(() => {
      fs.writeFileSync(file, original);
      finish(edits);
    });
  });
}

const compiler = api(configure());
if (kind === "rebuild") editAndRebuild(compiler);
else {
  compiler.run((error, stats) => {
    check(error, stats);
    compiler.close(() => finish());
  });
}
