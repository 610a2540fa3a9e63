// Node loads this first in each process of a trial. It notes what each compiler does, and may swap webpack for Bundler.
import { appendFileSync, existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { join, sep } from "node:path";
import type { Compiler, Stats } from "@bundler/webpack";
import { type CompilerRun, type ProbeSettings, SETTINGS_VARIABLE } from "./record";

interface LoadingModule extends NodeJS.Module {
  load(file: string): void;
}

type Resolve = (request: string, parent?: NodeJS.Module, ...rest: unknown[]) => string;

const IN_WEBPACK = /^(.*[\\/]node_modules[\\/]webpack)[\\/](.*)/;
const FACADE = require.resolve("@bundler/webpack/package.json");
const MAIN = require.resolve("@bundler/webpack");
const requireFromFacade = createRequire(FACADE);

const settings: ProbeSettings = JSON.parse(process.env[SETTINGS_VARIABLE] as string);
const prototype = Module.prototype as LoadingModule;
const { load } = prototype;
const observed = new WeakSet<Compiler>();

if (settings.useBundler) useBundler();
else {
  prototype.load = function (file) {
    load.call(this, file);
    if (/^lib[\\/]Compiler\.js$/.test(IN_WEBPACK.exec(file)?.[2] ?? "")) observe(this.exports.prototype);
  };
}

function useBundler(): void {
  const ours = (path: string): string => requireFromFacade.resolve(requireFromFacade(FACADE).name + path);
  const internals = Module as typeof Module & { _resolveFilename: Resolve };
  const { _resolveFilename: resolve } = internals;
  internals._resolveFilename = (request, parent, ...rest) => {
    const isWebpack =
      /^webpack($|\/)/.test(request) && parent?.filename !== FACADE && parent?.filename !== MAIN;
    return isWebpack ? ours(request.slice("webpack".length)) : resolve.call(Module, request, parent, ...rest);
  };
  prototype.load = function (file) {
    const [, folder, path] = IN_WEBPACK.exec(file) ?? [];
    // The `webpack` command and an ES module's imports come here without having asked for a name.
    if (folder && join(folder, "package.json") !== FACADE && /^(lib|bin)[\\/]/.test(path)) {
      this.exports = requireFromFacade(ours(`/${path.replaceAll(sep, "/")}`));
      return;
    }
    // Our command loads the compiler in a way of its own, which doesn't come by here.
    if (/[\\/]cli[\\/]bin[\\/]bundler\.js$/.test(file)) requireFromFacade(MAIN);
    load.call(this, file);
    if (file === MAIN) observe(this.exports.Compiler.prototype);
  };
}

function observe(compilers: Compiler): void {
  if (observed.has(compilers)) return;
  observed.add(compilers);
  const { run } = compilers;
  compilers.run = function (callback) {
    keepOutputInScratch(this);
    recordRun(this);
    return run.call(this, callback);
  };
  compilers.watch = () => {
    console.error("The script starts a watcher, which never ends. Name one that builds once with --script.");
    process.exit(1);
  };
}

function keepOutputInScratch(compiler: Compiler): void {
  const { outputPath } = compiler;
  const isOutside = !outputPath.startsWith(settings.scratch + sep);
  const isOnDisk = (compiler.outputFileSystem as { existsSync?: typeof existsSync })?.existsSync?.(
    settings.scratch,
  );
  if (!isOutside || isOnDisk === false) return;
  const moved = join(settings.scratch, "moved", outputPath.replace(":", ""));
  compiler.outputPath = compiler.options.output.path = moved;
}

function recordRun(compiler: Compiler): void {
  const start = Date.now();
  const tracer = settings.trace
    ? new (require("@bundler/inspect") as typeof import("@bundler/inspect")).Tracer(compiler)
    : undefined;
  compiler.hooks.done.tap({ name: "Migrate", stage: -Infinity }, (stats: Stats) => {
    const { compilation } = stats;
    const { loaders = [], plugins = [] } = tracer?.stop(compilation) ?? {};
    const counts = stats.toJson({ all: false, errorsCount: true, warningsCount: true });
    const folder = compilation.getPath(compiler.outputPath, {});
    const record: CompilerRun = {
      start,
      end: Date.now(),
      files: compilation.getAssets().map(({ name }) => join(folder, name.replace(/\?.*/, ""))),
      errors: counts.errorsCount ?? 0,
      warnings: counts.warningsCount ?? 0,
      costs: [...loaders, ...plugins].map(({ name, time }) => ({ name, time })),
    };
    appendFileSync(settings.log, `${JSON.stringify(record)}\n`);
  });
}
