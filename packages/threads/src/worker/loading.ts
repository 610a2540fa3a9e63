import Module, { createRequire } from "node:module";

let webpackFile: string | undefined;

/** Makes `require("webpack")` give what it gives on the main thread. */
export function redirectWebpack(file: string): void {
  if (webpackFile !== undefined) return;
  webpackFile = file;
  const internals = Module as typeof Module & {
    _resolveFilename(request: string, ...rest: unknown[]): string;
  };
  const { _resolveFilename: resolve } = internals;
  internals._resolveFilename = (request, ...rest) => {
    if (request === "webpack") return file;
    const own = request.startsWith("webpack/") && /[\\/]dist[\\/]index\.js$/.test(file);
    return own ? createRequire(file).resolve(`@bundler/${request}`) : resolve.call(Module, request, ...rest);
  };
}

/** Has the changed files loaded again, and the project's files that require them. */
export function forgetChanged(paths: string[]): void {
  const stale = new Set(paths.filter((path) => path in require.cache));
  for (const path of stale) {
    for (const [file, loaded] of Object.entries(require.cache)) {
      if (!/[\\/]node_modules[\\/]/.test(file) && loaded?.children.some(({ filename }) => filename === path))
        stale.add(file);
    }
  }
  for (const path of stale) delete require.cache[path];
}
