import Module, { createRequire } from "node:module";
import { LocalLoaders } from "@bundler/loaders";

export const localLoaders = new LocalLoaders();

let webpackFile: string | undefined;

/** Makes `require("webpack")` give what it gives on the main thread. */
export function redirectWebpack(file: string): void {
  if (webpackFile !== undefined) return;
  webpackFile = file;
  const internals = Module as typeof Module & {
    _resolveFilename(request: string, parent?: NodeJS.Module, ...rest: unknown[]): string;
  };
  const { _resolveFilename: resolve } = internals;
  internals._resolveFilename = (request, parent, ...rest) => {
    if (request === "webpack") return file;
    const own = request.startsWith("webpack/") && /[\\/]dist[\\/]index\.js$/.test(file);
    if (!own || parent?.filename === file) return resolve.call(Module, request, parent, ...rest);
    // A package finds itself by the name in its manifest, which in the release's tarball is "webpack".
    const load = createRequire(file);
    return load.resolve(request.replace("webpack", load("../package.json").name));
  };
}
