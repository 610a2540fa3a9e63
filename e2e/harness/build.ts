import * as fs from "node:fs";
import * as path from "node:path";
import { project, run } from "./project";

export type BuildResult = Awaited<ReturnType<typeof build>>;

/**
 * Builds a folder, or files that are first written to a temporary one. Unless `config` says otherwise, it is a
 * development build of `./index.js` for Node, into `dist/main.js`. It resolves even if the build has errors.
 */
export async function build(source: string | Record<string, string | Buffer>, config: any = {}) {
  const context = typeof source === "string" ? source : project(source);
  const outputPath: string = config.output?.path ?? path.join(context, "dist");
  const defaults = { mode: "development", target: "node", devtool: false, entry: "./index.js", context };
  const options = { ...defaults, ...config, output: { ...config.output, path: outputPath } };
  const stats: any = await new Promise((resolve, reject) => {
    require("@bundler/webpack")(options, (error: Error, result: unknown) =>
      error ? reject(error) : resolve(result),
    );
  });
  return {
    context,
    outputPath,
    stats,
    compilation: stats.compilation,
    errors: stats.compilation.getErrors() as any[],
    warnings: stats.compilation.getWarnings() as any[],
    /** The names of the assets, sorted. */
    files: Object.keys(stats.compilation.assets).sort(),
    read: (file = "main.js") => fs.readFileSync(path.join(outputPath, file), "utf8"),
    /** Runs an output file, and returns what it printed. Throws if the build had errors. */
    run(file = "main.js", nodeFlags: string[] = []) {
      if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
      return run(path.join(outputPath, file), nodeFlags);
    },
  };
}
