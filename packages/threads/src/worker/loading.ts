import Module, { createRequire } from "node:module";
import { LocalLoaders } from "@bundler/loaders";

export const localLoaders = new LocalLoaders();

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
