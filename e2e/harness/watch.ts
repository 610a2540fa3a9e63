import * as fs from "node:fs";
import * as path from "node:path";
import { project, run, write } from "./project";

const compilers: any[] = [];

afterEach(() => Promise.all(compilers.splice(0).map((one) => new Promise((resolve) => one.close(resolve)))));

/** Watches a new project, with the defaults of `build`, until the test ends. Resolves after the first build. */
export async function watch(files: Record<string, string>, config: any = {}, watchOptions: any = {}) {
  const context = project(files);
  // A watcher reports the files that are about as new as its start, for fear of a coarse clock.
  const longAgo = new Date(Date.now() - 60_000);
  for (const name of ["", ...fs.readdirSync(context, { recursive: true, encoding: "utf8" })])
    fs.utimesSync(path.join(context, name), longAgo, longAgo);
  const outputPath = path.join(context, "dist");
  const defaults = { mode: "development", target: "node", devtool: false, entry: "./index.js", context };
  const compiler = require("@bundler/webpack")({
    ...defaults,
    ...(typeof config === "function" ? config(context) : config),
    output: { ...config.output, path: outputPath },
  });
  compilers.push(compiler);

  const unread: any[] = [];
  let wake = () => {};
  const watching = compiler.watch({ aggregateTimeout: 5, ...watchOptions }, (error: Error, stats: any) => {
    unread.push(error ? { error, errors: [error] } : describe(stats));
    wake();
  });

  /** The next build that passes a test. One edit may lead to several builds. */
  async function until(accept: (build: any) => unknown = () => true) {
    for (;;) {
      while (unread.length > 0) {
        const build = unread.shift();
        if (accept(build)) return build;
      }
      await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  const read = (file = "main.js") => fs.readFileSync(path.join(outputPath, file), "utf8");
  return {
    context,
    compiler,
    watching,
    first: await until(),
    until,
    read,
    /** Builds until nothing is left to build, so that the next build shows the work of the next edit alone. */
    async settle() {
      do {
        unread.length = 0;
        watching.invalidate();
      } while ((await until()).built.length > 0);
    },
    /** The next build whose scripts hold some text. */
    holding: (text: string) => until((build) => build.code?.includes(text)),
    edit: (changed: Record<string, string>) => write(context, changed),
    run: (file = "main.js") => run(path.join(outputPath, file)),
  };
}

/** Taken at once, since the next build adopts the graphs. */
function describe(stats: any) {
  const { compilation } = stats;
  const modules = [...compilation.modules].filter((module: any) => module.type !== "runtime");
  const namesIn = (set: WeakSet<object>) =>
    modules
      .filter((module) => set.has(module))
      .map((module) => module.readableIdentifier(compilation.requestShortener))
      .sort();
  const { modifiedFiles = [], removedFiles = [] } = compilation.compiler;
  return {
    stats,
    errors: compilation.getErrors(),
    warnings: compilation.getWarnings(),
    built: namesIn(compilation.builtModules),
    generated: namesIn(compilation.codeGeneratedModules),
    rendered: [...compilation.chunks].filter((chunk) => chunk.rendered).map((chunk) => chunk.id),
    emitted: [...compilation.emittedAssets].sort(),
    modified: [...modifiedFiles],
    removed: [...removedFiles],
    log: (compilation.logging.get("Bundler.Rebuild") ?? []).map(({ args }: any) => args.join(" ")).join("\n"),
    code: Object.values(compilation.assets)
      .map((source: any) => source.source())
      .join("\n"),
  };
}
