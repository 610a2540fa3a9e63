import { fork } from "node:child_process";
import { once } from "node:events";
import * as path from "node:path";
import { HotModuleReplacementPlugin } from "@bundler/hmr";
import { project, write } from "@bundler/testing";

const CONTROL = `
  const hot = import.meta.webpackHot;
  globalThis.log = [];
  process.on("message", async (code) => {
    const run = new Function("hot", "return " + code);
    process.send(await (async () => run(hot))().then((value) => ({ value }), (error) => ({ error: error.message })));
  });
  setImmediate(() => process.send({}));`;

const cleanups: (() => unknown)[] = [];
afterEach(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())));

/** Builds a program with hot updates and starts it. It has a global `log` to push to. */
export async function running(files: Record<string, string>, config: any = {}) {
  const context = project({ "control.mjs": CONTROL, ...files });
  const compiler = require("@bundler/webpack")({
    mode: "development",
    target: "node",
    devtool: false,
    context,
    entry: ["./control.mjs", "./index.js"],
    ...config,
    output: { path: path.join(context, "dist"), ...config.output },
    plugins: [new HotModuleReplacementPlugin(), ...(config.plugins ?? [])],
  });
  let onBuilt;
  const built = () =>
    new Promise<any>(
      (resolve, reject) => (onBuilt = (error, stats) => (error ? reject(error) : resolve(stats))),
    );
  // The test says what changed, so that it never waits for the file system's events.
  let changes = new Set<string>();
  const getInfo = () => ({
    changes,
    removals: new Set(),
    fileTimeInfoEntries: new Map(),
    contextTimeInfoEntries: new Map(),
  });
  compiler.watchFileSystem = { watch: () => ({ pause() {}, close() {}, getInfo }) };
  const first = built();
  const watching = compiler.watch({}, (error, stats) => onBuilt(error, stats));
  cleanups.push(() => new Promise((resolve) => watching.close(() => compiler.close(resolve))));
  const stats = await first;
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));

  const child = fork(path.join(context, "dist", compiler.options.output.filename.replace("[name]", "main")), {
    execArgv: [],
  });
  cleanups.push(() => child.kill());
  await once(child, "message");

  async function evaluate(code: string) {
    child.send(code);
    const [{ value, error }] = await once(child, "message");
    if (error) throw new Error(error);
    return value;
  }
  async function edit(edited: Record<string, string>) {
    await new Promise(setImmediate);
    write(context, edited);
    changes = new Set(Object.keys(edited).map((name) => path.join(context, name)));
    compiler.purgeInputFileSystem();
    const next = built();
    watching.invalidate();
    return next;
  }
  return {
    stats,
    built,
    evaluate,
    edit,
    /** Edits, applies the update, and returns what was logged since the last time. */
    async update(edited: Record<string, string>, options = "true") {
      await edit(edited);
      return evaluate(`hot.check(${options}).then(() => log.splice(0))`);
    },
    logged: () => evaluate("log.splice(0)"),
  };
}
