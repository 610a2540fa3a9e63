import Module, { createRequire } from "node:module";
import { relative } from "node:path";

interface ModuleInternals {
  _resolveFilename(request: string, parent?: NodeJS.Module, ...rest: unknown[]): string;
}

let installed = false;

/** From this file, our `webpack` package is found by its own name, wherever and however it is installed. */
export const FACADE = require.resolve("@bundler/webpack/package.json");
export const requireFromFacade = createRequire(FACADE);

/** The request to make from `FACADE` in place of one for webpack, if it is one. */
export function redirected(request: string): string | undefined {
  if (request !== "webpack" && !request.startsWith("webpack/")) return undefined;
  return request.replace("webpack", requireFromFacade(FACADE).name);
}

/**
 * Makes `require("webpack")` give the copy that runs the build, whether webpack is installed or not. A plugin from any
 * other copy would not recognise our compiler.
 */
export function redirectWebpackRequires(): void {
  if (installed) return;
  installed = true;
  const internals = Module as typeof Module & ModuleInternals;
  const { _resolveFilename: resolve } = internals;
  internals._resolveFilename = (request, parent, ...rest) => {
    const ours = parent?.filename !== FACADE && redirected(request);
    return ours ? requireFromFacade.resolve(ours) : resolve.call(Module, request, parent, ...rest);
  };
}

/** Whether a file is a part of Bundler. */
export function isOurs(file: string): boolean {
  return /^[^.\\/]+[\\/](dist|lib|hot)[\\/]/.test(relative(`${__dirname}/../../..`, file));
}
